import type { Crowd } from '../../data/crowd.ts';
import type { OracleChoice } from '../../ldp/baselines/oracles.ts';
import { type Cdf, cdfOf } from '../../ldp/cdf.ts';
import { type Errors, errorsOf, gapsBetween } from '../../ldp/errors.ts';
import { type MethodId, METHODS } from '../../ldp/methods.ts';
import type { Population } from '../../ldp/population.ts';
import { trialRandom } from '../../ldp/trials.ts';
import { coefficientsOf, type LevelCoefficients } from '../../ldp/wavelet/coefficients.ts';
import { collectFromCounts } from '../../ldp/wavelet/collect.ts';
import { peopleOf } from './people.ts';

export interface SnapshotRequest {
  crowd: Crowd;
  epsilon: number;
  J: number;
  methods: MethodId[];
  /** The wavelet method whose coefficients are wanted. */
  detail: MethodId;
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

/** One run of each method: the first trial of any sweep with the same settings. */
export interface Snapshot {
  truth: Cdf;
  estimates: Estimate[];
  coefficients: LevelCoefficients[];
}

interface Run {
  masses: Float64Array;
  coefficients: LevelCoefficients[];
}

function runOnce(method: MethodId, people: Population, request: SnapshotRequest): Run {
  const { epsilon, J, oracle, seed, detail } = request;
  const { variant, prepare } = METHODS[method];
  const random = trialRandom(method, seed, 0);
  if (!variant || method !== detail) {
    return {
      masses: prepare({ people, epsilon, J, oracle, sampler: 'counts' }).estimate(random),
      coefficients: [],
    };
  }
  const levels = variant.levels(people.n, epsilon, J);
  const tallies = collectFromCounts(people, levels, epsilon, random);
  const masses = variant.reconstruct(tallies, levels, epsilon);
  return { masses, coefficients: coefficientsOf(people, levels, tallies, masses, epsilon) };
}

export function snapshot(request: SnapshotRequest): Snapshot {
  const people = peopleOf(request.crowd);
  const truth = cdfOf(people.counts);
  const detailed = runOnce(request.detail, people, request);
  const estimates = request.methods.map((method) => {
    const cdf = cdfOf((method === request.detail ? detailed : runOnce(method, people, request)).masses);
    const gaps = gapsBetween(cdf, truth, request.grid);
    return { method, cdf, gaps, errors: errorsOf(gaps) };
  });
  return { truth, estimates, coefficients: detailed.coefficients };
}
