// Prints the tables of docs/forecast.md: the forecast against simulated runs, and how well signal and noise choose J.
import { greatest, quantile } from 'd3-array';
import { BUNDLED_NAMES, type BundledId } from '../src/data/histogram/bundled.ts';
import { populationOf } from '../src/data/people.ts';
import { recipeOfShape } from '../src/data/recipe.ts';
import type { Shape } from '../src/data/shapes.ts';
import { sum } from '../src/ldp/numeric/arrays.ts';
import { type CdfMetric, CDF_METRICS, PAPER_GRID } from '../src/ldp/errors.ts';
import { CELLS, type Population } from '../src/ldp/population.ts';
import { trialRunner } from '../src/ldp/trials.ts';
import { bestLastLevel } from '../src/ldp/wavelet/forecast/balance.ts';
import { forecast } from '../src/ldp/wavelet/forecast/forecast.ts';
import { errorForecaster } from '../src/ldp/wavelet/forecast/mean-error.ts';
import { paperPlan, plansByJ } from '../src/ldp/wavelet/plan.ts';
import { formatCount } from '../src/i18n/format.ts';
import { bundled, EPSILONS } from './support/data-sets.ts';
import { geometricMean, printTable } from './support/measure.ts';

const TRIALS = 1000;
const ALL_EPSILONS = [0.05, 0.25, 1, 4, 10];
const DEPTHS = [0, 2, 4, 7, 10];
const SHAPES: Shape[] = [
  { id: 'beta', alpha: 5, beta: 2 },
  { id: 'comb', stripes: 16 },
  { id: 'humps', gap: 0.45, width: 0.07, leftShare: 0.6 },
  { id: 'spiky', rounded: 0.6, multiple: 10 },
];

const crowdsOf = (n: number): [name: string, Population][] => [
  ...(Object.keys(BUNDLED_NAMES) as BundledId[]).map((id): [string, Population] => [id, bundled(id, n)]),
  ...SHAPES.map((shape): [string, Population] => [shape.id, populationOf(recipeOfShape(shape, n))]),
];

interface Comparison {
  where: string;
  metric: CdfMetric;
  /** Forecast ÷ simulated mean. */
  ratio: number;
}

function compare(name: string, population: Population, grid: number): Comparison[] {
  const forecasters = CDF_METRICS.map((metric) => errorForecaster(population, metric, grid));
  return ALL_EPSILONS.flatMap((epsilon) =>
    DEPTHS.flatMap((J) => {
      const run = trialRunner('wavelet', { population, epsilon, J, sampler: 'counts' }, 1, grid);
      const trials = Array.from({ length: TRIALS }, (_, trial) => run(trial));
      const { levels } = paperPlan({ n: population.n, epsilon, J });
      return CDF_METRICS.map((metric, i) => ({
        where: `${name}, ε = ${epsilon}, J = ${J}`,
        metric,
        ratio: (TRIALS * forecasters[i](levels, epsilon)) / sum(trials.map((errors) => errors[metric])),
      }));
    }),
  );
}

function accuracyRow(n: number, grid: number): string[] {
  const all = crowdsOf(n).flatMap(([name, population]) => compare(name, population, grid));
  const ratiosOf = (wanted: CdfMetric): number[] =>
    all.filter(({ metric }) => metric === wanted).map(({ ratio }) => ratio);
  const close = CDF_METRICS.map(ratiosOf).map(
    (ratios) => (100 * ratios.filter((ratio) => Math.abs(ratio - 1) <= 0.05).length) / ratios.length,
  );
  const worst = greatest(all, ({ ratio }) => Math.abs(ratio - 1));
  return [
    formatCount(n),
    formatCount(grid),
    [0.05, 0.95].map((share) => quantile(ratiosOf('wasserstein'), share)?.toFixed(2)).join(' to '),
    ...close.map((share) => `${Math.floor(share)}%`),
    `${worst?.ratio.toFixed(2)} (${worst?.metric}: ${worst?.where})`,
  ];
}

/** The forecast error at the J that the coefficient figure suggests and at the bound's, over that at the best J. */
function regretsOf(population: Population, epsilon: number): number[] {
  const errorOf = errorForecaster(population, 'wasserstein', PAPER_GRID);
  const errors = plansByJ(population.n, epsilon).map(({ levels }) => errorOf(levels, epsilon));
  const { J, levels } = forecast({ population, epsilon });
  return [Math.max(0, bestLastLevel(levels)), J].map((chosen) => errors[chosen] / Math.min(...errors));
}

const regrets = [1e3, 1e4, 1e5, 1e6]
  .flatMap(crowdsOf)
  .flatMap(([, population]) => EPSILONS.map((epsilon) => regretsOf(population, epsilon)));
printTable(
  ['J', 'geometric mean', 'worst'],
  ['The one that the coefficients suggest', 'The bound’s'].map((rule, i) => {
    const own = regrets.map((pair) => pair[i]);
    return [rule, geometricMean(own).toFixed(2), Math.max(...own).toFixed(2)];
  }),
);
printTable(
  [
    'n',
    'grid',
    'Wasserstein, 5th to 95th percentile',
    ...CDF_METRICS.map((metric) => `${metric} within 5%`),
    'worst',
  ],
  [
    ...[10, 30, 100, 1e3, 1e4, 1e6, 1e9].map((n) => accuracyRow(n, PAPER_GRID)),
    ...[1e4, 1e6].map((n) => accuracyRow(n, CELLS)),
  ],
);
