import type { Crowd } from '../data/crowd.ts';
import { type MethodId, METHODS } from '../ldp/methods.ts';
import { planLevels } from '../ldp/wavelet/plan.ts';
import type { Experiment } from '../worker/tasks/batch.ts';
import type { Settings } from './settings.ts';

export function resolveJ({ J, eps }: Pick<Settings, 'J' | 'eps'>, n: number): number {
  return J === 'auto' ? planLevels({ n, epsilon: eps }).J : J;
}

/** Leaves out what the method ignores, so that its trials are reused when only that changes. */
export function experimentFor(method: MethodId, crowd: Crowd, settings: Settings): Experiment {
  const { variant, usesOracle } = METHODS[method];
  return {
    crowd,
    method,
    epsilon: settings.eps,
    J: variant && resolveJ(settings, crowd.n),
    oracle: usesOracle ? settings.oracle : undefined,
    grid: settings.grid,
    seed: settings.seed,
  };
}

export const STOCK_BASELINES: MethodId[] = ['binning-16', 'sw-ems'];

/** The methods of an error figure: always the paper's, and always some baseline to judge it by. */
export function comparedMethods({ methods }: Settings): MethodId[] {
  const hasBaseline = methods.some((method) => !METHODS[method].variant);
  return [...new Set(['wavelet' as const, ...methods, ...(hasBaseline ? [] : STOCK_BASELINES)])];
}
