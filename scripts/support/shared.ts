import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { recipeOfShape, populationOf } from '../../src/data/recipe.ts';
import type { Shape } from '../../src/data/shapes.ts';
import { population, type Population } from '../../src/ldp/population.ts';

const folder = fileURLToPath(new URL('../../../shared/', import.meta.url));

/** Reference material that is kept beside the checkout, not in it. */
export const hasShared = existsSync(`${folder}reference`);
export const NO_SHARED = 'the reference folder ../shared is absent';

export const sharedPath = (path: string): string => folder + path;
export const readShared = (path: string): string => readFileSync(sharedPath(path), 'utf8');

export function readSharedTable(path: string): Record<string, string>[] {
  const [names, ...rows] = readShared(path)
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(names.map((name, i) => [name, row[i]])));
}

const column = (name: string, high: number): Population =>
  population(readShared(`data/${name}.txt`).trim().split('\n').map(Number), [0, high]);

export const REFERENCE_SHAPES: Record<string, Shape> = {
  beta: { id: 'beta', alpha: 5, beta: 2 },
  comb16: { id: 'comb', stripes: 16 },
};
export const REFERENCE_EPSILONS = [0.5, 1, 2, 4];

/** The data sets of the reference results; only the two synthetic ones where the folder is absent. */
export function referenceSets(): Record<string, Population> {
  return {
    beta: populationOf(recipeOfShape(REFERENCE_SHAPES.beta, 100_000)),
    comb16: populationOf(recipeOfShape(REFERENCE_SHAPES.comb16, 100_000)),
    ...(hasShared && {
      retirement: column('retirement', 60_000),
      income: column('income', 2 ** 19),
      taxi: column('taxi', 86_400),
    }),
  };
}
