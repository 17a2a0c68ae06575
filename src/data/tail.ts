// What a long tail does to a column that is counted into cells.
import { cdfOf, quantile } from '../ldp/cdf.ts';
import { clamp, sum } from '../ldp/numeric/arrays.ts';
import type { Population } from '../ldp/population.ts';
import type { Domain } from '../ldp/scaling.ts';

export type OutsidePolicy = 'clamp' | 'drop';

/** The bulk is squeezed when this share of the people lies in so small a part of the axis. */
const BULK = { people: 0.9, axis: 0.1 };

/**
 * Whether a log scale would spread out what a linear one squeezes against its low end. The first cell is left out, since
 * no scale spreads a pile at zero.
 */
export function wantsLogScale({ scale, counts }: Population): boolean {
  const beyondFirst = counts.slice().fill(0, 0, 1);
  return scale !== 'log' && sum(beyondFirst) > 0 && quantile(cdfOf(beyondFirst), BULK.people) < BULK.axis;
}

/** The mean of the values as they are, and once those outside the bounds are moved or left out. */
export interface CapCost {
  before: number;
  after: number;
}

export function capCost(
  { values, counts }: { values: Float64Array; counts?: Float64Array },
  [low, high]: Domain,
  policy: OutsidePolicy,
): CapCost {
  const all = { people: 0, total: 0 };
  const kept = { people: 0, total: 0 };
  for (let i = 0; i < values.length; i++) {
    const people = counts ? counts[i] : 1;
    const capped = clamp(values[i], low, high);
    all.people += people;
    all.total += people * values[i];
    if (policy === 'drop' && capped !== values[i]) continue;
    kept.people += people;
    kept.total += people * capped;
  }
  return { before: all.total / all.people, after: kept.total / kept.people };
}
