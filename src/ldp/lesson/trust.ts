// The wavelet method where someone is trusted. See docs/trust.md.
import { indexOfMinimum, integers } from '../numeric/arrays.ts';
import { LIMITS } from '../api/check.ts';
import type { Estimator, Scenario } from '../estimator.ts';
import type { Population } from '../population.ts';
import { multinomial } from '../random/binomial.ts';
import type { Random } from '../random/generator.ts';
import { trueSplits } from '../wavelet/aggregate.ts';
import { collectFromCounts } from '../wavelet/collect.ts';
import { PAPER_WAVELET, waveletEstimator } from '../wavelet/estimator.ts';
import { plansByJ } from '../wavelet/plan.ts';
import { rebuild } from '../wavelet/rebuild.ts';

const SHUFFLE_DELTA = 1e-6;

/** The Laplace scale, in people. One person's value moves each level's counts by at most 2 in all. */
const centralScale = (J: number, epsilon: number): number => (2 * (J + 1)) / epsilon;

const laplace = (random: Random): number => Math.log((1 - random()) / (1 - random()));

/** What a trusted collector publishes: each cell's left mass minus its right, with noise. */
export function noisySplits(
  population: Population,
  J: number,
  epsilon: number,
  random: Random,
): Float64Array[] {
  const scale = centralScale(J, epsilon) / population.n;
  return integers(0, J).map((j) => trueSplits(population, j).map((split) => split + scale * laplace(random)));
}

/** The J that minimises the paper's bound, with Laplace's variance in place of the randomiser's. */
function centralDepth(n: number, epsilon: number): number {
  return indexOfMinimum(
    integers(0, LIMITS.J.max).map(
      (J) => (Math.sqrt((J + 1) / 2) * centralScale(J, epsilon)) / n + 2 ** -(J + 1),
    ),
  );
}

/** The largest ε₀ that the theorem below covers. */
const largestCovered = (n: number, delta: number): number => Math.log(n / (16 * Math.log(2 / delta)));

/** The ε of n shuffled ε₀-private reports: Feldman, McMillan and Talwar (2021), Theorem 3.1. */
export function shuffledEpsilon(epsilon0: number, n: number, delta = SHUFFLE_DELTA): number {
  if (epsilon0 > largestCovered(n, delta)) return epsilon0;
  const odds = Math.exp(epsilon0);
  const spread = 8 * Math.sqrt((odds * Math.log(4 / delta)) / n) + (8 * odds) / n;
  return Math.min(epsilon0, Math.log1p(Math.tanh(epsilon0 / 2) * spread));
}

/** The largest ε₀ that each report may have if the shuffled whole is to have ε. For a small crowd it is ε itself. */
export function reportEpsilon(epsilon: number, n: number): number {
  let low = epsilon;
  let high = largestCovered(n, SHUFFLE_DELTA);
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (shuffledEpsilon(middle, n) <= epsilon) low = middle;
    else high = middle;
  }
  return low;
}

/** The smallest crowd for which the theorem allows more than ε₀ = ε. */
export function fewestToGain(epsilon: number): number {
  let low = 1;
  let high: number = LIMITS.n.max;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (reportEpsilon(epsilon, middle) > epsilon) high = middle;
    else low = middle + 1;
  }
  return low;
}

function central({
  population,
  epsilon,
  J = centralDepth(population.n, epsilon),
}: Scenario): Estimator['estimate'] {
  return (random) => rebuild(noisySplits(population, J, epsilon, random));
}

function shuffled(scenario: Scenario): Estimator['estimate'] {
  const { population, J } = scenario;
  const epsilon0 = reportEpsilon(scenario.epsilon, population.n);
  if (epsilon0 === scenario.epsilon) return waveletEstimator(PAPER_WAVELET, scenario).estimate;
  // ε₀ can be past the range that `planLevels` takes.
  const plans = plansByJ(population.n, epsilon0);
  const planned = plans[J ?? indexOfMinimum(plans.map(({ bound }) => bound))].levels;
  const chances = Float64Array.from(planned, ({ users }) => users);
  return (random) => {
    // Each person draws their own level. One handed out by the collector would say which group a report came from.
    const users = multinomial(population.n, chances, random);
    const levels = planned.map((level) => ({ ...level, users: users[level.j] }));
    return PAPER_WAVELET.reconstruct(
      collectFromCounts(population, levels, epsilon0, random),
      levels,
      epsilon0,
    );
  };
}

export const TRUSTING = { shuffled, central };
export type Trust = keyof typeof TRUSTING;
