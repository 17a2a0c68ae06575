// Prints the coverage tables of docs/uncertainty.md.
import { populationOf } from '../src/data/people.ts';
import { recipeOfShape } from '../src/data/recipe.ts';
import { WAVELET_IDS } from '../src/ldp/methods.ts';
import { USUAL_STATISTICS } from '../src/ldp/statistics.ts';
import { coverageOf, statisticCoverageOf } from './support/coverage.ts';
import { printTable } from './support/measure.ts';

const RUNS = 2000;
const RUNS_FOR_STATISTICS = 1000;
const SHAPES = {
  smooth: { id: 'beta', alpha: 5, beta: 2 },
  spiky: { id: 'spiky', rounded: 0.6, multiple: 10 },
} as const;
const MORE_SHAPES = {
  'three values': { id: 'spiky', rounded: 1, multiple: 50 },
  tail: { id: 'tail', zeros: 0.4, scale: 'linear' },
  'tail, log': { id: 'tail', zeros: 0.4, scale: 'log' },
  '90% zeros, log': { id: 'tail', zeros: 0.9, scale: 'log' },
} as const;
const SETTINGS = [
  [1e3, 1],
  [1e4, 0.5],
  [1e5, 1],
  [1e5, 4],
  [1e4, 8],
  [1e7, 2],
];

printTable(
  ['data', 'n', 'ε', 'groups', 'band', 'range on cell edges', 'any range', 'quartiles'],
  Object.entries(SHAPES).flatMap(([name, shape]) =>
    SETTINGS.flatMap(([n, epsilon]) =>
      WAVELET_IDS.map((method) => {
        const coverage = coverageOf(populationOf(recipeOfShape(shape, n)), epsilon, RUNS, method);
        return [
          name,
          n.toLocaleString('en'),
          epsilon,
          method,
          ...Object.values(coverage).map((share) => `${(100 * share).toFixed(1)}%`),
        ];
      }),
    ),
  ),
);

printTable(
  ['data', 'n', 'ε', 'method', ...USUAL_STATISTICS.map((name) => `${name} (width)`)],
  Object.entries({ ...SHAPES, ...MORE_SHAPES }).flatMap(([name, shape]) =>
    SETTINGS.flatMap(([n, epsilon]) =>
      WAVELET_IDS.map((method) => {
        const coverage = statisticCoverageOf(populationOf(recipeOfShape(shape, n)), {
          epsilon,
          method,
          runs: RUNS_FOR_STATISTICS,
        });
        const cells = Object.values(coverage).map(
          ({ share, width }) => `${(100 * share).toFixed(1)}% (${Number(width.toPrecision(2))})`,
        );
        return [name, n.toLocaleString('en'), epsilon, method, ...cells];
      }),
    ),
  ),
);
