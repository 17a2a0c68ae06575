import { cdfAt, cdfOf, quantile, shareBetween } from '../../src/ldp/cdf.ts';
import { CELLS, type Population } from '../../src/ldp/population.ts';
import { randomIndex, seededRandom } from '../../src/ldp/random/generator.ts';
import {
  quantileInterval,
  rangeInterval,
  simultaneousBand,
  uncertaintyOf,
} from '../../src/ldp/wavelet/bands.ts';
import { collectFromCounts } from '../../src/ldp/wavelet/collect.ts';
import { paperPlan } from '../../src/ldp/wavelet/plan.ts';

export type Coverage = Record<'band' | 'rangeOnEdges' | 'rangeAnywhere' | 'quartiles', number>;

const holds = ([low, high]: number[], value: number): number =>
  Number(value >= low - 1e-9 && value <= high + 1e-9);

/** The share of runs in which each kind of 95% interval holds the truth. The band must hold it at all 8,193 edges. */
export function coverageOf(population: Population, epsilon: number, runs: number, J?: number): Coverage {
  const { levels } = paperPlan({ n: population.n, epsilon, J });
  const cells = 2 ** levels.length;
  const truth = cdfOf(population.counts);
  const random = seededRandom('coverage', population.n, epsilon);
  const coverage = { band: 0, rangeOnEdges: 0, rangeAnywhere: 0, quartiles: 0 };
  for (let run = 0; run < runs; run++) {
    const uncertainty = uncertaintyOf(
      collectFromCounts(population, levels, epsilon, random),
      levels,
      epsilon,
    );
    const { lower, upper } = simultaneousBand(uncertainty, random);
    const inBand = (_: number, i: number): number =>
      holds(
        [lower[Math.floor((i * cells) / CELLS)], upper[Math.ceil((i * cells) / CELLS)]],
        cdfAt(truth, i / CELLS),
      );
    const inRange = (steps: number): number => {
      const first = randomIndex(steps + 1, random);
      const other = randomIndex(steps, random);
      const range: [number, number] =
        other < first ? [other / steps, first / steps] : [first / steps, (other + 1) / steps];
      return holds(rangeInterval(uncertainty, range), shareBetween(truth, ...range));
    };
    coverage.band += Number(truth.every(inBand)) / runs;
    coverage.rangeOnEdges += inRange(cells) / runs;
    coverage.rangeAnywhere += inRange(CELLS) / runs;
    for (const share of [0.25, 0.5, 0.75])
      coverage.quartiles += holds(quantileInterval(uncertainty, share), quantile(truth, share)) / (3 * runs);
  }
  return coverage;
}
