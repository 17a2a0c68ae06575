import { logFactorialRatio } from './factorial.ts';
import type { Random } from './generator.ts';

/** The successes in n tries of chance p: exact, in constant expected time. */
export function binomial(n: number, p: number, random: Random): number {
  if (n === 0 || p <= 0) return 0;
  if (p >= 1) return n;
  const rare = Math.min(p, 1 - p);
  const count =
    n * rare < 10 ? byInversion(n, rare, chanceOfNone(n, rare), random) : byRejection(n, rare, random);
  return p > 0.5 ? n - count : count;
}

const chanceOfNone = (n: number, p: number): number => Math.exp(n * Math.log1p(-p));

/** `binomial` for many draws at one p. It gives the same counts, and works out the law of each small n only once. */
export function binomialAt(p: number): (n: number, random: Random) => number {
  const rare = Math.min(p, 1 - p);
  const nones = new Float64Array(rare > 0 ? 256 : 0).map((_, n) => chanceOfNone(n, rare));
  return (n, random) => {
    if (n === 0 || n >= nones.length || n * rare >= 10) return binomial(n, p, random);
    const count = byInversion(n, rare, nones[n], random);
    return p > 0.5 ? n - count : count;
  };
}

function byInversion(n: number, p: number, none: number, random: Random): number {
  const odds = p / (1 - p);
  let chance = none;
  let u = random();
  let k = 0;
  while (u > chance && k < n) {
    u -= chance;
    chance *= (odds * (n - k)) / ++k;
  }
  return k;
}

/** Transformed rejection with a squeeze, BTRS (Hörmann 1993). The constants need n·p ≥ 10. */
function byRejection(n: number, p: number, random: Random): number {
  const deviation = Math.sqrt(n * p * (1 - p));
  const b = 1.15 + 2.53 * deviation;
  const a = -0.0873 + 0.0248 * b + 0.01 * p;
  const squeeze = 0.92 - 4.2 / b;
  for (;;) {
    const u = random() - 0.5;
    const v = random();
    const toEdge = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / toEdge + b) * u + n * p + 0.5);
    if (k < 0 || k > n) continue;
    if (toEdge >= 0.07 && v <= squeeze) return k;
    const mode = Math.floor((n + 1) * p);
    const step = k - mode;
    const logRatio =
      step * Math.log(p / (1 - p)) - logFactorialRatio(mode, step) - logFactorialRatio(n - mode, -step);
    const hat = ((2.83 + 5.1 / b) * deviation) / (a / (toEdge * toEdge) + b);
    if (Math.log(v * hat) <= logRatio) return k;
  }
}

/** Spreads n people over the cells with chances in proportion to the weights. */
export function multinomial(n: number, weights: Float64Array, random: Random): Float64Array {
  // Summed from the far end, so the last cell with any weight has a chance of exactly 1.
  const counts = Float64Array.from(weights);
  for (let i = counts.length - 2; i >= 0; i--) counts[i] += counts[i + 1];
  for (let i = 0; i < counts.length; i++) {
    counts[i] = binomial(n, weights[i] / counts[i], random);
    n -= counts[i];
  }
  return counts;
}
