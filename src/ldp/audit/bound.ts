import { logFactorial } from '../random/factorial.ts';

/** So many of `total` reports were telling. */
export interface Hits {
  hits: number;
  total: number;
}

const HALVINGS = 60;

/** The chance of at least `hits`, for a `share` below theirs, where the terms only fall. */
function binomialTail({ hits, total }: Hits, share: number): number {
  const ways = logFactorial(total) - logFactorial(hits) - logFactorial(total - hits);
  let term = Math.exp(ways + hits * Math.log(share) + (total - hits) * Math.log1p(-share));
  let tail = 0;
  for (let k = hits; term > tail * Number.EPSILON; k++) {
    tail += term;
    term *= ((total - k) / (k + 1)) * (share / (1 - share));
  }
  return tail;
}

/** Clopper and Pearson's limit: the true share is below it with a chance of at most `risk`. */
export function lowerLimit(seen: Hits, risk: number): number {
  if (seen.hits === 0) return 0;
  let low = 0;
  let high = seen.hits / seen.total;
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (low + high) / 2;
    if (binomialTail(seen, middle) > risk) high = middle;
    else low = middle;
  }
  return low;
}

export const upperLimit = ({ hits, total }: Hits, risk: number): number =>
  1 - lowerLimit({ hits: total - hits, total }, risk);

/** A lower bound on the true ε. It holds only if the telling reports were chosen without seeing these. */
export function lowerBound(own: Hits, other: Hits, confidence: number): number {
  const risk = (1 - confidence) / 2;
  return Math.max(0, Math.log(lowerLimit(own, risk) / upperLimit(other, risk)));
}

/** The bound if every report of one value were telling, and none of the other. */
export const ceilingOf = (total: number, otherTotal: number, confidence: number): number =>
  lowerBound({ hits: total, total }, { hits: 0, total: otherTotal }, confidence);

// The search compares thousands of sets, and needs only rough limits, `caution` standard errors from the count.
// The square root of a count has a standard error of about a half.

export const roughlyAtLeast = (hits: number, total: number, caution: number): number =>
  Math.max(0, Math.sqrt(hits) - caution / 2) ** 2 / total;

export const roughlyAtMost = (hits: number, total: number, caution: number): number =>
  (Math.sqrt(hits + 0.5) + caution / 2) ** 2 / total;
