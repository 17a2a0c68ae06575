import type { ReactNode } from 'react';
import { COMB_STRIPES, SPIKY_MULTIPLES } from '../../data/shapes.ts';
import { formatPercent } from '../../i18n/format.ts';
import { msg, t, type Text } from '../../i18n/translate.ts';
import type { Scale } from '../../ldp/scaling.ts';
import { Select } from '../../ui/controls/choices.tsx';
import { Slider } from '../../ui/controls/Slider.tsx';
import { linearSteps, logSteps } from '../../ui/controls/slider-stops.ts';
import type { DataId, Settings } from '../../settings/settings.ts';
import type { ViewProps } from '../workbench/view-props.ts';
import { DrawingControl } from './DrawingControl.tsx';

type NumericKey = { [Key in keyof Settings]: Settings[Key] extends number ? Key : never }[keyof Settings];

interface Parameter {
  key: NumericKey;
  label: Text;
  steps: number[];
  format?: (value: number) => string;
}

export const SCALE_NAMES: Record<Scale, Text> = { linear: msg('Linear'), log: msg('Logarithmic') };

const BETA_STEPS = logSteps(0.2, 20, [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8]);
const SHARES = linearSteps(0, 1, 0.05);

const PARAMETERS: Partial<Record<DataId, Parameter[]>> = {
  beta: [
    { key: 'alpha', label: () => 'α', steps: BETA_STEPS },
    { key: 'beta', label: () => 'β', steps: BETA_STEPS },
  ],
  comb: [
    {
      key: 'stripes',
      label: msg('Stripe width h'),
      steps: COMB_STRIPES,
      format: (stripes) => `1/${stripes}`,
    },
  ],
  humps: [
    { key: 'gap', label: msg('Gap', 'between two humps'), steps: linearSteps(0, 0.9, 0.05) },
    { key: 'width', label: msg('Width', 'of a hump'), steps: logSteps(0.005, 0.3, [1, 1.5, 2, 3, 5, 7]) },
    {
      key: 'left',
      label: msg('Left', 'share of people in the left hump'),
      steps: SHARES,
      format: formatPercent,
    },
  ],
  spiky: [
    {
      key: 'rounded',
      label: msg('Rounded', 'share of people who round'),
      steps: SHARES,
      format: formatPercent,
    },
    { key: 'multiple', label: msg('To nearest', 'multiple to round to'), steps: SPIKY_MULTIPLES },
  ],
  tail: [
    {
      key: 'zeros',
      label: msg('Spend nothing', 'share of people who do'),
      steps: SHARES,
      format: formatPercent,
    },
  ],
};

export const hasShapeControls = ({ data }: Settings): boolean => data === 'drawn' || data in PARAMETERS;

/** The controls of a made-up shape; nothing for real data. */
export function ShapeControls(props: ViewProps): ReactNode {
  const { settings, update } = props;
  if (settings.data === 'drawn') return <DrawingControl {...props} />;
  const parameters = PARAMETERS[settings.data];
  return (
    parameters && (
      <div className="shape side-by-side">
        {parameters.map(({ key, label, ...slider }) => (
          <Slider
            key={key}
            {...slider}
            label={label()}
            value={settings[key]}
            onChange={(value) => update({ [key]: value })}
          />
        ))}
        {settings.data === 'tail' && (
          <Select
            label={t('Scale')}
            options={SCALE_NAMES}
            value={settings.scale}
            // These are places on the axis, which now stand for other values.
            onChange={(scale) => update({ scale, range: [], zoom: [] })}
          />
        )}
      </div>
    )
  );
}
