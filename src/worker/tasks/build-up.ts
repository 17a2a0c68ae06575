import { integers } from '../../ldp/numeric/arrays.ts';
import { type Cdf, cdfOf } from '../../ldp/cdf.ts';
import type { MethodId } from '../../ldp/methods.ts';
import { subsample } from '../../ldp/population.ts';
import { seededRandom } from '../../ldp/random/generator.ts';
import { cachedPopulation } from './population-cache.ts';
import { runOnce, type RunSettings } from './run.ts';

export interface Stage {
  n: number;
  cdf: Cdf;
}

const STAGES = 10;

/** What the collector would learn from ever more of the people, from `fewest` to just short of all. Each is a run of its own. */
export function buildUp(request: RunSettings & { method: MethodId; fewest: number }): Stage[] {
  const { recipe, method, fewest, seed } = request;
  const everyone = cachedPopulation(recipe);
  const sizes = integers(0, STAGES - 1).map((stage) =>
    Number((fewest * (everyone.n / fewest) ** (stage / STAGES)).toPrecision(2)),
  );
  return [...new Set(sizes)]
    .filter((n) => Number.isInteger(n) && n < everyone.n)
    .map((n) => {
      const some = subsample(everyone, n, seededRandom(seed, 'stage'));
      return { n, cdf: cdfOf(runOnce(method, some, request).masses) };
    });
}
