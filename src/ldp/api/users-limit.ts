import type { Scenario } from '../estimator.ts';
import { type MethodId, METHODS } from '../methods.ts';
import { sum } from '../numeric/arrays.ts';
import { reject } from './check.ts';

/** Drawing so many of the reports' non-zero entries takes hours, in which the program seems to hang. */
const MOST_ENTRIES = 1e11;

/** For the sampler `users`. Only a wavelet method's reports are long enough to need a limit. */
export function checkUsersLimit(method: MethodId, { population: { n }, epsilon, J }: Scenario): void {
  const levels = METHODS[method].variant?.levels(n, epsilon, J) ?? [];
  const entries = sum(levels.map(({ users, m }) => users * m));
  if (entries <= MOST_ENTRIES) return;
  const most = Math.floor((n * MOST_ENTRIES) / entries);
  reject(
    'population.n',
    `at most about ${most} with sampler "users" at this epsilon and J, or one trial takes hours ("counts" has no such limit)`,
    n,
  );
}
