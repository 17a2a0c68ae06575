import type { ReactNode } from 'react';
import { resolveJ } from '../../state/experiments.ts';
import type { Settings } from '../../state/settings.ts';
import { Checkbox, optionsOf, Segmented } from '../../ui/choices.tsx';
import { bind, type ViewProps } from '../view-props.ts';

const METRICS = optionsOf({
  wasserstein: 'Wasserstein',
  ks: 'KS',
  range20: 'Range 0.2',
  range40: 'Range 0.4',
});

export function MetricSwitch({ isBrief, ...props }: ViewProps & { isBrief?: boolean }): ReactNode {
  return (
    <Segmented
      label="Kind of error"
      options={isBrief ? METRICS.slice(0, 2) : METRICS}
      {...bind(props, 'metric')}
    />
  );
}

type FlagKey = { [Key in keyof Settings]: Settings[Key] extends boolean ? Key : never }[keyof Settings];

type SwitchProps = ViewProps & { children: ReactNode };

export function FlagSwitch({ flag, children, ...props }: SwitchProps & { flag: FlagKey }): ReactNode {
  const { value, onChange } = bind(props, flag);
  return (
    <Checkbox checked={value} onChange={onChange}>
      {children}
    </Checkbox>
  );
}

export function TruthSwitch({ settings, update }: ViewProps): ReactNode {
  return (
    <Checkbox checked={!settings.truth} onChange={(isHidden) => update({ truth: !isHidden })}>
      Hide the truth
    </Checkbox>
  );
}

/** Switched off, J stays where it was. */
export function AutoDepthSwitch({ settings, update, recipe, children }: SwitchProps): ReactNode {
  return (
    <Checkbox
      checked={settings.J === 'auto'}
      onChange={(isAuto) => update({ J: isAuto ? 'auto' : resolveJ(settings, recipe?.n ?? settings.n) })}
    >
      {children}
    </Checkbox>
  );
}
