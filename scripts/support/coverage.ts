import { cdfAt, cdfOf, quantile, shareBetween } from '../../src/ldp/cdf.ts';
import { METHODS, type WaveletId } from '../../src/ldp/methods.ts';
import { CELLS, type Population } from '../../src/ldp/population.ts';
import { randomIndex, seededRandom } from '../../src/ldp/random/generator.ts';
import {
  byStatistic,
  type Statistic,
  statisticOf,
  trueStatistic,
  USUAL_STATISTICS,
} from '../../src/ldp/statistics.ts';
import {
  quantileInterval,
  rangeInterval,
  simultaneousBand,
  uncertaintyOf,
} from '../../src/ldp/wavelet/bands.ts';
import { collectFromCounts } from '../../src/ldp/wavelet/collect.ts';
import { statisticInterval } from '../../src/ldp/wavelet/statistic-intervals.ts';

export type Coverage = Record<'band' | 'rangeOnEdges' | 'rangeAnywhere' | 'quartiles', number>;

const holds = ([low, high]: number[], value: number): number =>
  Number(value >= low - 1e-9 && value <= high + 1e-9);

/** The share of runs in which each kind of 95% interval holds the truth. The band must hold it at all 8,193 edges. */
export function coverageOf(
  population: Population,
  epsilon: number,
  runs: number,
  method: WaveletId = 'wavelet',
): Coverage {
  const { variant } = METHODS[method];
  const levels = variant.levels(population.n, epsilon);
  const truth = cdfOf(population.counts);
  const random = seededRandom('coverage', population.n, epsilon);
  const coverage = { band: 0, rangeOnEdges: 0, rangeAnywhere: 0, quartiles: 0 };
  for (let run = 0; run < runs; run++) {
    const uncertainty = uncertaintyOf(
      collectFromCounts(population, levels, epsilon, random),
      levels,
      epsilon,
      variant.baseLevel?.(levels),
    );
    const { lower, upper } = simultaneousBand(uncertainty, random);
    const cells = lower.length - 1;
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

/**
 * For each usual statistic: the share of runs in which its 95% interval holds the truth, and the interval's mean width.
 * The method only sets the groups. Widening an interval to hold its estimate could only add to the share.
 */
export function statisticCoverageOf(
  population: Population,
  { epsilon, method, runs }: { epsilon: number; method: WaveletId; runs: number },
): Record<Statistic, { share: number; width: number }> {
  const { variant } = METHODS[method];
  const levels = variant.levels(population.n, epsilon);
  const random = seededRandom('coverage', population.n, epsilon);
  const coverage = byStatistic(USUAL_STATISTICS, () => ({ share: 0, width: 0 }));
  for (let run = 0; run < runs; run++) {
    const tallies = collectFromCounts(population, levels, epsilon, random);
    const uncertainty = uncertaintyOf(tallies, levels, epsilon, variant.baseLevel?.(levels));
    for (const statistic of USUAL_STATISTICS) {
      const interval = statisticInterval(
        statistic,
        uncertainty,
        population,
        statisticOf(statistic, uncertainty.estimate, population),
      );
      coverage[statistic].share += holds(interval, trueStatistic(statistic, population)) / runs;
      coverage[statistic].width += (interval[1] - interval[0]) / runs;
    }
  }
  return coverage;
}
