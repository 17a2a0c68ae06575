import { integers } from '../../ldp/numeric/arrays.ts';
import { cdfOf, type Interval, quantile } from '../../ldp/cdf.ts';
import type { MethodId } from '../../ldp/methods.ts';
import { seededRandom } from '../../ldp/random/generator.ts';
import {
  type Band,
  quantileInterval,
  simultaneousBand,
  type Uncertainty,
  uncertaintyOf,
} from '../../ldp/wavelet/bands.ts';
import { cachedPopulation } from './population-cache.ts';
import { type Estimate, estimateOf, runOnce, type RunSettings } from './run.ts';

export interface VariabilityRequest extends RunSettings {
  /** The methods to run again. */
  methods: MethodId[];
  band: boolean;
}

export interface Confidence {
  uncertainty: Uncertainty;
  band: Band;
  quartiles: { share: number; estimate: number; interval: Interval }[];
}

/** How much a snapshot would vary from run to run. It is slower than the snapshot, and follows it. */
export interface Variability {
  others: Estimate[];
  /** For the snapshot's `wavelet` estimate, when asked for. */
  confidence?: Confidence;
}

/** Shared among the methods, since more would be a blur. */
const OTHER_RUNS = 8;

function confidenceOf(request: VariabilityRequest): Confidence {
  const { tallies, levels } = runOnce('wavelet', cachedPopulation(request.recipe), request);
  const uncertainty = uncertaintyOf(tallies, levels, request.epsilon);
  return {
    uncertainty,
    band: simultaneousBand(uncertainty, seededRandom(request.seed, 'band')),
    quartiles: [0.25, 0.5, 0.75].map((share) => ({
      share,
      estimate: quantile(uncertainty.estimate, share),
      interval: quantileInterval(uncertainty, share),
    })),
  };
}

export function variability(request: VariabilityRequest): Variability {
  const { recipe, methods, grid } = request;
  const population = cachedPopulation(recipe);
  const truth = cdfOf(population.counts);
  return {
    others: methods.flatMap((method) =>
      integers(1, Math.ceil(OTHER_RUNS / methods.length)).map((trial) =>
        estimateOf(method, runOnce(method, population, request, trial), truth, grid),
      ),
    ),
    confidence: request.band ? confidenceOf(request) : undefined,
  };
}
