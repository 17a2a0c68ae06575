import { methodLabel } from '../../i18n/methods.ts';
import { t } from '../../i18n/translate.ts';
import { METHODS, WAVELET_IDS } from '../../ldp/methods.ts';
import { type Level, planLevels } from '../../ldp/wavelet/plan.ts';
import { type Design, solveByBound, solveByMeasurement } from '../../ldp/wavelet/planner.ts';
import type { Settings } from '../../settings/settings.ts';
import { Recent } from '../../worker/recent.ts';

export type Basis = Settings['deploy'];

export const BASES: Basis[] = ['bound', ...WAVELET_IDS];

export const basisName = (basis: Basis): string =>
  basis === 'bound' ? t('By the bound') : t('Simulated: {method}', { method: methodLabel(basis) });

export interface Proposal extends Design {
  /** The mean Wasserstein error, as a share of the domain. */
  error: number;
  levels: Level[];
}

/** What one basis proposes, from its mean errors along the unknown's ladder; nothing when the tolerance is out of reach. */
function propose(
  basis: Basis,
  { solve, people, eps, tolerance }: Settings,
  errors: number[],
): Proposal | undefined {
  const given = { n: people, epsilon: eps };
  const complete = ({ n, epsilon }: Design, error: number): Proposal => ({
    n,
    epsilon,
    error,
    levels: METHODS[basis === 'bound' ? 'wavelet' : basis].variant.levels(n, epsilon),
  });
  if (solve === 'error') return complete(given, basis === 'bound' ? planLevels(given).bound : errors[0]);
  const value =
    basis === 'bound' ? solveByBound(solve, given, tolerance) : solveByMeasurement(solve, errors, tolerance);
  return value === undefined ? undefined : complete({ ...given, [solve]: value }, tolerance);
}

/** A search takes milliseconds, and the planner is rendered at every move of every slider. */
const proposals = new Recent<{ proposal?: Proposal }>(12);

export function proposalFor(basis: Basis, settings: Settings, errors: number[]): Proposal | undefined {
  const { solve, people, eps, tolerance } = settings;
  const key = [basis, solve, people, eps, tolerance, ...errors].join();
  return proposals.get(key, () => ({ proposal: propose(basis, settings, errors) })).proposal;
}
