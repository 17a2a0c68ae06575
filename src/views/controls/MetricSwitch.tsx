import type { ReactNode } from 'react';
import { optionsOf, Segmented } from '../../ui/choices.tsx';
import type { Scope } from '../scope.ts';

const OPTIONS = optionsOf({
  wasserstein: 'Wasserstein',
  ks: 'KS',
  range20: 'Range 0.2',
  range40: 'Range 0.4',
});

export function MetricSwitch({ settings, update, isBrief }: Scope & { isBrief?: boolean }): ReactNode {
  return (
    <Segmented
      label="Kind of error"
      value={settings.metric}
      options={isBrief ? OPTIONS.slice(0, 2) : OPTIONS}
      onChange={(metric) => update({ metric })}
    />
  );
}
