import type { ReactNode } from 'react';
import { Segmented } from '../../ui/choices.tsx';
import type { Scope } from '../scope.ts';

export function MetricSwitch({ settings, update }: Scope): ReactNode {
  return (
    <Segmented
      label="Kind of error"
      value={settings.metric}
      options={[
        ['wasserstein', 'Wasserstein'],
        ['ks', 'KS'],
        ['range20', 'Range 0.2'],
        ['range40', 'Range 0.4'],
      ]}
      onChange={(metric) => update({ metric })}
    />
  );
}
