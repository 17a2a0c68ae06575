import { METHODS, WAVELET_IDS, type WaveletId } from '../methods.ts';
import { type Plan, planOf, type PlanOptions } from '../wavelet/plan.ts';
import { checkChoice } from './check.ts';
import { warnOfUnknownKeys } from './option-keys.ts';

export interface PlanLevelsOptions extends PlanOptions {
  /** `wavelet` (default) or `wavelet-refined`, which may go deeper than J. */
  method?: WaveletId;
}

/** Each level's randomiser and group size, as a wavelet method uses them. */
export function planLevels(options: PlanLevelsOptions): Plan {
  warnOfUnknownKeys('planLevels', options, ['n', 'epsilon', 'J', 'method']);
  const { n, epsilon, J, method = 'wavelet' } = options;
  checkChoice('method', method, WAVELET_IDS);
  return planOf(METHODS[method].variant.levels(n, epsilon, J));
}
