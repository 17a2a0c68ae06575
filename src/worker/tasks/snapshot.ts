import type { Crowd } from '../../data/crowd.ts';
import type { OracleChoice } from '../../ldp/baselines/oracles.ts';
import { type Cdf, cdfOf, type Interval, quantile } from '../../ldp/cdf.ts';
import { type Errors, errorsOf, gapsBetween } from '../../ldp/errors.ts';
import { type MethodId, METHODS } from '../../ldp/methods.ts';
import type { Population } from '../../ldp/population.ts';
import { seededRandom } from '../../ldp/random/generator.ts';
import { trialRandom } from '../../ldp/trials.ts';
import {
  type Band,
  quantileInterval,
  simultaneousBand,
  type Uncertainty,
  uncertaintyOf,
} from '../../ldp/wavelet/bands.ts';
import { coefficientsOf, type LevelCoefficients } from '../../ldp/wavelet/coefficients.ts';
import { collectFromCounts, type Tally } from '../../ldp/wavelet/collect.ts';
import type { Level } from '../../ldp/wavelet/plan.ts';
import { peopleOf } from './people.ts';

export interface SnapshotRequest {
  crowd: Crowd;
  epsilon: number;
  J: number;
  methods: MethodId[];
  /** The wavelet method whose coefficients are wanted. */
  detail?: MethodId;
  band?: boolean;
  oracle: OracleChoice;
  grid: number;
  seed: number;
}

export interface Estimate {
  method: MethodId;
  cdf: Cdf;
  gaps: Float64Array;
  errors: Errors;
}

export interface Confidence {
  uncertainty: Uncertainty;
  band: Band;
  quartiles: { estimate: number; interval: Interval }[];
}

/** One run of each method: the first trial of any sweep with the same settings. */
export interface Snapshot {
  truth: Cdf;
  estimates: Estimate[];
  coefficients: LevelCoefficients[];
  /** For the paper's estimate, when asked for. */
  confidence?: Confidence;
}

interface Run {
  masses: Float64Array;
  /** Empty for a method without levels. */
  levels: Level[];
  tallies: Tally[];
}

function runOnce(method: MethodId, people: Population, { epsilon, J, oracle, seed }: SnapshotRequest): Run {
  const { variant, prepare } = METHODS[method];
  const random = trialRandom(method, seed, 0);
  if (!variant)
    return {
      masses: prepare({ people, epsilon, oracle, sampler: 'counts' }).estimate(random),
      levels: [],
      tallies: [],
    };
  const levels = variant.levels(people.n, epsilon, J);
  const tallies = collectFromCounts(people, levels, epsilon, random);
  return { masses: variant.reconstruct(tallies, levels, epsilon), levels, tallies };
}

function confidenceOf({ tallies, levels }: Run, { epsilon, seed }: SnapshotRequest): Confidence {
  const uncertainty = uncertaintyOf(tallies, levels, epsilon);
  return {
    uncertainty,
    band: simultaneousBand(uncertainty, seededRandom(seed, 'band')),
    quartiles: [0.25, 0.5, 0.75].map((share) => ({
      estimate: quantile(uncertainty.estimate, share),
      interval: quantileInterval(uncertainty, share),
    })),
  };
}

export function snapshot(request: SnapshotRequest): Snapshot {
  const { crowd, methods, detail, epsilon, grid } = request;
  const people = peopleOf(crowd);
  const truth = cdfOf(people.counts);
  const runs = new Map(methods.map((method) => [method, runOnce(method, people, request)]));
  const estimates = [...runs].map(([method, { masses }]) => {
    const cdf = cdfOf(masses);
    const gaps = gapsBetween(cdf, truth, grid);
    return { method, cdf, gaps, errors: errorsOf(gaps) };
  });
  const detailed = detail && (runs.get(detail) ?? runOnce(detail, people, request));
  const paper = request.band ? runs.get('wavelet') : undefined;
  return {
    truth,
    estimates,
    coefficients: detailed
      ? coefficientsOf(people, detailed.levels, detailed.tallies, detailed.masses, epsilon)
      : [],
    confidence: paper && confidenceOf(paper, request),
  };
}
