import type { ReactNode } from 'react';
import { resolveJ } from '../../state/experiments.ts';
import type { Settings } from '../../state/settings.ts';
import { Checkbox, optionsOf, Segmented } from '../../ui/choices.tsx';
import type { ViewProps } from '../view-props.ts';

const METRICS = optionsOf({
  wasserstein: 'Wasserstein',
  ks: 'KS',
  range20: 'Range 0.2',
  range40: 'Range 0.4',
});

export function MetricSwitch({ settings, update, isBrief }: ViewProps & { isBrief?: boolean }): ReactNode {
  return (
    <Segmented
      label="Kind of error"
      value={settings.metric}
      options={isBrief ? METRICS.slice(0, 2) : METRICS}
      onChange={(metric) => update({ metric })}
    />
  );
}

type FlagKey = { [Key in keyof Settings]: Settings[Key] extends boolean ? Key : never }[keyof Settings];

export function FlagSwitch({
  settings,
  update,
  flag,
  children,
}: ViewProps & { flag: FlagKey; children: ReactNode }): ReactNode {
  return (
    <Checkbox checked={settings[flag]} onChange={(isOn) => update({ [flag]: isOn })}>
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
export function AutoDepthSwitch({
  settings,
  update,
  recipe,
  children,
}: ViewProps & { children: ReactNode }): ReactNode {
  return (
    <Checkbox
      checked={settings.J === 'auto'}
      onChange={(isAuto) => update({ J: isAuto ? 'auto' : resolveJ(settings, recipe?.n ?? settings.n) })}
    >
      {children}
    </Checkbox>
  );
}
