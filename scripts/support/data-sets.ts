import { readFileSync } from 'node:fs';
import { type BundledFile, type BundledId, histogramOf } from '../../src/data/histogram/bundled.ts';
import { populationOf } from '../../src/data/people.ts';
import { recipeOfHistogram, recipeOfShape } from '../../src/data/recipe.ts';
import type { Population } from '../../src/ldp/population.ts';

export const EPSILONS = [0.5, 1, 2, 4];

/** Each real set stands in for the paper's most similar one, at that one's size. */
const PAPER_SIZES: Record<BundledId, number> = {
  diamonds: 682_410,
  earnings: 2_300_000,
  work: 2_300_000,
  flights: 8_760_687,
};

/** The people that a link with this data has: all of them, or with `resample=1` as many as given. */
export function bundled(id: BundledId, n?: number): Population {
  const histogram = histogramOf(JSON.parse(readFileSync(`public/data/${id}.json`, 'utf8')) as BundledFile);
  return populationOf(recipeOfHistogram(histogram, n ?? Infinity, { isResampled: n !== undefined }));
}

/** The paper's smooth shape, at the paper's size, and the four real sets at their own sizes or at the paper's. */
export function dataSets(): Record<'own' | 'paper', Record<string, Population>> {
  const beta = populationOf(recipeOfShape({ id: 'beta', alpha: 5, beta: 2 }, 100_000));
  const real = Object.entries(PAPER_SIZES) as [BundledId, number][];
  return {
    own: { beta, ...Object.fromEntries(real.map(([id]) => [id, bundled(id)])) },
    paper: { beta, ...Object.fromEntries(real.map(([id, n]) => [id, bundled(id, n)])) },
  };
}
