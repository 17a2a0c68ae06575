import { apportion, indexOfMinimum, integers, sum } from '../numeric/arrays.ts';
import { checkInteger, checkNumber, LIMITS } from '../api/check.ts';

/** The randomiser of one level. */
export interface Mechanism {
  j: number;
  /** Positions in a report, 2^j. */
  d: number;
  /** Non-zero positions in a report. */
  m: number;
  /** The chance that the person's own position keeps its sign. */
  p: number;
  /** The chance that another position is +1, and equally that it is −1. */
  q: number;
  /** The summed variance of the level's coefficients is at most V / users. */
  V: number;
}

export interface Level extends Mechanism {
  users: number;
}

export interface Plan {
  J: number;
  /** An upper bound on the expected Wasserstein error, as a share of the domain. */
  bound: number;
  levels: Level[];
}

/** Closed forms: the paper's binomial coefficients overflow near d = 1,024. */
export function mechanism(j: number, m: number, epsilon: number): Mechanism {
  const d = 2 ** j;
  const flip = Math.exp(-epsilon);
  const t = 1 - flip;
  const p = m / (m * (1 + flip) + 2 * (d - m) * flip);
  const q = d === 1 ? 0 : (m - p * (1 + flip)) / (2 * (d - 1));
  const V = d * ((1 + flip) / (p * t * t) + (2 * q * (d - 1)) / (p * t) ** 2);
  return { j, d, m, p, q, V };
}

export function bestMechanism(j: number, epsilon: number): Mechanism {
  // V(m) is proportional to (a·m + b)²/m, which falls and then rises, so bisection finds its minimum.
  let low = 1;
  let high = 2 ** j;
  while (low < high) {
    const m = (low + high) >> 1;
    if (mechanism(j, m, epsilon).V <= mechanism(j, m + 1, epsilon).V) high = m;
    else low = m + 1;
  }
  return mechanism(j, low, epsilon);
}

/** The chance that a report comes from the person's value; the rest are uniform over all reports. */
export function truthfulShare({ p }: Pick<Mechanism, 'p'>, epsilon: number): number {
  return p * (1 - Math.exp(-epsilon));
}

/** The plan with these group sizes, and the bound that they give the paper's estimator. */
export function planOf(levels: Level[]): Plan {
  const J = levels.length - 1;
  // A level with nobody makes this infinite: the paper then promises nothing.
  const noise = Math.sqrt(sum(levels.map(({ d, V, users }) => V / (4 * d * d * users))));
  return { J, bound: noise + 2 ** -(J + 1), levels };
}

function planFor(n: number, mechanisms: Mechanism[]): Plan {
  const users = apportion(
    n,
    mechanisms.map(({ d, V }) => Math.sqrt(V) / d),
  );
  return planOf(mechanisms.map((level, j) => ({ ...level, users: users[j] })));
}

const mechanismsTo = (J: number, epsilon: number): Mechanism[] =>
  integers(0, J).map((j) => bestMechanism(j, epsilon));

/** The paper's plan for each J from 0 to 12. */
export function plansByJ(n: number, epsilon: number): Plan[] {
  const mechanisms = mechanismsTo(LIMITS.J.max, epsilon);
  return mechanisms.map((_, J) => planFor(n, mechanisms.slice(0, J + 1)));
}

export interface PlanOptions {
  /** The number of people, from 1 to 10⁹. */
  n: number;
  /** The privacy loss, from 0.05 to 10. */
  epsilon: number;
  /** The deepest level, from 0 to 12; by default the one that minimises the bound. */
  J?: number;
}

/** Each level's randomiser and group size, as the paper chooses them. */
export function paperPlan({ n, epsilon, J }: PlanOptions): Plan {
  checkInteger('n', n, LIMITS.n);
  checkNumber('epsilon', epsilon, LIMITS.epsilon);
  if (J !== undefined) {
    checkInteger('J', J, LIMITS.J);
    return planFor(n, mechanismsTo(J, epsilon));
  }
  const plans = plansByJ(n, epsilon);
  return plans[indexOfMinimum(plans.map((plan) => plan.bound))];
}

/** The paper's rule of thumb, ⌈½·log₂ n⌉. Past n = 2²⁴ it exceeds the deepest level here and is capped. */
export function ruleOfThumbJ(n: number): number {
  return Math.min(LIMITS.J.max, Math.ceil(Math.log2(n) / 2));
}
