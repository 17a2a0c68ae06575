import { resolveJ } from '../state/experiments.ts';
import { formatCount } from '../ui/format.ts';
import type { Scope } from './scope.ts';

/** The settings in one line, for the foot of an exported figure. */
export function describeSettings({ crowd, settings }: Scope): string {
  if (!crowd) return '';
  const { eps, seed, trials, grid, oracle } = settings;
  const parameters = Object.entries(crowd.source).flatMap(([name, value]) =>
    typeof value === 'number' ? [`${name} = ${value}`] : [],
  );
  return [
    [crowd.name, ...parameters].join(', '),
    `n = ${formatCount(crowd.n)}`,
    `ε = ${eps}`,
    `J = ${resolveJ(settings, crowd.n)}${settings.J === 'auto' ? ' (auto)' : ''}`,
    `seed ${seed}`,
    `${trials} trials a mean`,
    `errors at ${formatCount(grid)} points`,
    ...(oracle === 'auto' ? [] : [`oracle ${oracle}`]),
  ].join(' · ');
}
