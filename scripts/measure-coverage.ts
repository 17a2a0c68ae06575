// Prints the coverage table of docs/uncertainty.md.
import { populationOf } from '../src/data/people.ts';
import { recipeOfShape } from '../src/data/recipe.ts';
import { coverageOf } from './support/coverage.ts';
import { printTable } from './support/measure.ts';

const RUNS = 2000;
const SHAPES = {
  smooth: { id: 'beta', alpha: 5, beta: 2 },
  spiky: { id: 'spiky', rounded: 0.6, multiple: 10 },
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
  ['data', 'n', 'ε', 'band', 'range on cell edges', 'any range', 'quartiles'],
  Object.entries(SHAPES).flatMap(([name, shape]) =>
    SETTINGS.map(([n, epsilon]) => {
      const coverage = coverageOf(populationOf(recipeOfShape(shape, n)), epsilon, RUNS);
      return [
        name,
        n.toLocaleString('en'),
        epsilon,
        ...Object.values(coverage).map((share) => `${(100 * share).toFixed(1)}%`),
      ];
    }),
  ),
);
