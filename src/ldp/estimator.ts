import type { OracleChoice } from './baselines/oracles.ts';
import type { Population } from './population.ts';
import type { Random } from './random/generator.ts';
import type { Sampler } from './sampler.ts';

export interface Scenario {
  population: Population;
  epsilon: number;
  /** For the wavelet methods; left out, it minimises the bound. */
  J?: number;
  /** For binning; left out, it is kRR or OUE by the usual rule. */
  oracle?: OracleChoice;
  sampler: Sampler;
}

/** A method made ready for one scenario. */
export interface Estimator {
  /** Runs the whole protocol once, and returns non-negative masses in equal cells that add up to 1. */
  estimate: (random: Random) => Float64Array;
  /** The size of one report in its shortest plain encoding, averaged over people. */
  bitsPerReport: number;
}
