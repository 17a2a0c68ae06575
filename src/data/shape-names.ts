// Apart from the shapes, so that the computing worker carries no messages.
import { msg, t, type Text } from '../i18n/translate.ts';
import { type Shape, SPIKY_MAX } from './shapes.ts';
import type { Axis } from './units.ts';

export const SHAPE_NAMES = {
  beta: msg('Beta(α, β)'),
  comb: msg('The paper’s comb'),
  humps: msg('Two humps'),
  spiky: msg('Round-number spikes'),
  drawn: msg('Drawn by hand'),
} satisfies Record<Shape['id'], Text>;

// Made once, so that charts can keep their ticks.
const axes = new Map<string, Axis>();

export function shapeAxis({ id }: Shape): Axis {
  const label = t('Value');
  const high = id === 'spiky' ? SPIKY_MAX : 1;
  const axis = axes.get(label + high) ?? { label, domain: [0, high], unit: { kind: 'number' } };
  axes.set(label + high, axis);
  return axis;
}
