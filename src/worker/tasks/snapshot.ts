import { type Cdf, cdfOf } from '../../ldp/cdf.ts';
import { type MethodId, METHODS } from '../../ldp/methods.ts';
import type { Trial } from '../../ldp/trials.ts';
import { coefficientsOf, type LevelCoefficients } from '../../ldp/wavelet/coefficients.ts';
import { type Balance, balanceOf } from '../../ldp/wavelet/forecast/balance.ts';
import { sampleSenders, type SentReport } from '../../ldp/wavelet/sample.ts';
import { cachedPopulation } from './population-cache.ts';
import { type Estimate, estimateOf, runOnce, type RunSettings, withFinestErrors } from './run.ts';

export interface SnapshotRequest extends RunSettings {
  methods: MethodId[];
  /** The wavelet method whose coefficients are wanted. */
  detail?: MethodId;
  /** The wavelet method whose reports are wanted. */
  collector?: MethodId;
}

/** One run of each method: the first trial of any sweep with the same settings. */
export interface Snapshot {
  /** Missing while it is hidden. */
  truth?: Cdf;
  estimates: Estimate[];
  coefficients: LevelCoefficients[];
  /** The estimate that the coefficients add up to. */
  detailed?: Estimate;
  /** Each level's signal and noise, if the coefficients are the paper's estimator's. */
  balance: Balance[];
  collection?: { senders: SentReport[]; estimate: Estimate };
}

const MOST_SENDERS = 36;

export function snapshot(request: SnapshotRequest): Snapshot {
  const { recipe, methods, detail, collector, epsilon, grid, seed } = request;
  const population = cachedPopulation(recipe);
  const truth = cdfOf(population.counts);
  const runs: Partial<Record<MethodId, Trial>> = {};
  const runOf = (method: MethodId): Trial => (runs[method] ??= runOnce(method, population, request));
  const stated = (method: MethodId): Estimate =>
    withFinestErrors(estimateOf(method, runOf(method), truth, grid), truth);
  const detailed = detail && runOf(detail);
  return {
    truth,
    estimates: methods.map(stated),
    coefficients: detailed
      ? coefficientsOf(population, detailed.levels, detailed.tallies, detailed.masses, epsilon)
      : [],
    detailed: detail && estimateOf(detail, runOf(detail), truth, grid),
    balance:
      detail && METHODS[detail].hasTheory
        ? runOf(detail).levels.map((level) => balanceOf(population, level, epsilon))
        : [],
    collection: collector && {
      senders: sampleSenders(truth, runOf(collector).levels, epsilon, MOST_SENDERS, seed),
      estimate: stated(collector),
    },
  };
}
