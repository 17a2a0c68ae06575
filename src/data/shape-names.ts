// Apart from the shapes, so that the computing worker carries no messages.
import { msg, t, type Text } from '../i18n/translate.ts';
import { type Shape, SPIKY_MAX, TAIL_MAX } from './shapes.ts';
import type { Axis } from './units.ts';

export const SHAPE_NAMES = {
  beta: msg('Beta(α, β)'),
  comb: msg('The paper’s comb'),
  humps: msg('Two humps'),
  spiky: msg('Round-number spikes'),
  tail: msg('Heavy-tailed spends'),
  drawn: msg('Drawn by hand'),
} satisfies Record<Shape['id'], Text>;

function axisOf(shape: Shape): Axis {
  if (shape.id === 'tail')
    return {
      label: t('Spend'),
      domain: [0, TAIL_MAX],
      scale: shape.scale,
      unit: { kind: 'number', prefix: '$' },
    };
  return { label: t('Value'), domain: [0, shape.id === 'spiky' ? SPIKY_MAX : 1], unit: { kind: 'number' } };
}

// Each is kept, so that charts can keep their ticks.
const axes = new Map<string, Axis>();

export function shapeAxis(shape: Shape): Axis {
  const made = axisOf(shape);
  const key = JSON.stringify(made);
  const axis = axes.get(key) ?? made;
  axes.set(key, axis);
  return axis;
}
