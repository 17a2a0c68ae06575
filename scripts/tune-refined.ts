// Fits the refined estimator's constants to random shapes, starting from the current ones, and saves them.
// Usage: npm run tune -- [rounds]
import { writeFileSync } from 'node:fs';
import { sum } from '../src/ldp/numeric/arrays.ts';
import { type Cdf, cdfOf } from '../src/ldp/cdf.ts';
import { errorsOf, gapsBetween, PAPER_GRID } from '../src/ldp/errors.ts';
import { countsIn } from '../src/ldp/population.ts';
import { pickWeighted, seededRandom } from '../src/ldp/random/generator.ts';
import { collectFromCounts } from '../src/ldp/wavelet/collect.ts';
import { ruleOfThumbJ } from '../src/ldp/wavelet/plan.ts';
import { refinedWavelet } from '../src/ldp/wavelet/refine/refined.ts';
import { TUNING, type Tuning } from '../src/ldp/wavelet/refine/tuning.ts';
import { meanErrors } from './support/measure.ts';
import { type Case, randomCases } from './support/shape-family.ts';

const ROUNDS = Number(process.argv[2] ?? 1000);
const PAIRS_A_ROUND = 200;
const LEARNING_RATE = 0.05;
/** A case whose error nears this multiple of the paper's estimator's weighs up to PENALTY times more. */
const CEILING = 1.04;
const PENALTY = 14;

interface Exercise extends Case {
  truth: Cdf;
  /** The paper's estimator's Wasserstein and KS errors, and running means of ours divided by them. */
  base: number[];
  ratios: number[];
}

const random = seededRandom('tune', JSON.stringify(TUNING));
const names: string[] = [];
const logs: number[] = [];
const visit = (value: unknown, path: string): void => {
  if (typeof value !== 'number')
    return Object.entries(value as object).forEach(([key, inner]) => visit(inner, `${path}.${key}`));
  names.push(path);
  logs.push(Math.log(value));
};
visit(TUNING, '');
/** Constants that act as powers or add up to 1 need smaller steps. */
const stepSizes = names.map((name) => (/ecay|slope|sharpness/.test(name) ? 0.25 : 1));

function tuningAt(point: number[], digits = 15): Tuning {
  let next = 0;
  const replace = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Number(Math.exp(point[next++]).toPrecision(digits)) : value;
  return JSON.parse(JSON.stringify(TUNING), replace) as Tuning;
}

const exercises = randomCases('tuning', 100).map((one): Exercise => {
  const setting = { population: one.population, epsilon: one.epsilon };
  const base = meanErrors({ ...setting, method: 'wavelet', J: ruleOfThumbJ(one.population.n), trials: 50 });
  const ratios = meanErrors({ ...setting, method: 'wavelet-refined', trials: 12 }).map(
    (error, i) => error / base[i],
  );
  return { ...one, truth: cdfOf(countsIn(one.population, PAPER_GRID)), base, ratios };
});

/** The loss's derivative by a ratio: mostly log Wasserstein error, plus a steep penalty for losing to the paper. */
function lossSlope(ratio: number, metric: number): number {
  const byAverage = ((metric === 0 ? 1.2 : 0.25) * (ratio < 0.3 ? 0.3 : 1)) / Math.max(0.35, ratio);
  return byAverage + PENALTY / (1 + Math.exp((CEILING - ratio) / 0.05));
}

/** The difference in loss between a step along the direction and one against it (simultaneous perturbation). */
function compare(exercise: Exercise, direction: number[], movesAllocation: boolean): number {
  const { population, epsilon, truth, base, ratios } = exercise;
  const seed = random();
  const [ahead, behind] = [1, -1].map((sign) => {
    const reach = sign * (movesAllocation ? 0.5 : 0.2);
    const { levels: allocate, reconstruct } = refinedWavelet(
      tuningAt(logs.map((value, i) => value + reach * stepSizes[i] * direction[i])),
    );
    const levels = allocate(population.n, epsilon);
    const masses = reconstruct(
      collectFromCounts(population, levels, epsilon, seededRandom(seed)),
      levels,
      epsilon,
    );
    const { wasserstein, ks } = errorsOf(gapsBetween(cdfOf(masses), truth, PAPER_GRID));
    return [wasserstein / base[0], ks / base[1]];
  });
  exercise.ratios = ratios.map((ratio, i) => ratio + 0.02 * ((ahead[i] + behind[i]) / 2 - ratio));
  return sum(ratios.map((ratio, i) => lossSlope(ratio, i) * (ahead[i] - behind[i])));
}

const momentum = logs.map(() => 0);
const power = logs.map(() => 0);
for (let round = 1; round <= ROUNDS; round++) {
  const gradient = logs.map(() => 0);
  // Hard cases are drawn more often and count for less each time. Large ones are slow, and count for less outright.
  const urgency = exercises.map(({ ratios }) => (Math.max(...ratios) > 0.92 ? 6 : 1));
  const chances = exercises.map(
    ({ population }, i) => urgency[i] * (population.n >= 1e7 ? 0.35 : population.n >= 1e6 ? 0.7 : 1),
  );
  for (let pair = 0; pair < PAIRS_A_ROUND; pair++) {
    // A new allocation draws new reports, which is noisy, so it is moved apart from the server's constants.
    const movesAllocation = pair % 4 === 0;
    const moves = (name: string): boolean =>
      name.startsWith('.allocation') ? movesAllocation : !movesAllocation && random() < 0.35;
    const direction = names.map((name) => (moves(name) ? Math.sign(random() - 0.5) : 0));
    const chosen = pickWeighted(chances, random);
    const difference = compare(exercises[chosen], direction, movesAllocation) / urgency[chosen];
    direction.forEach((sign, i) => (gradient[i] += sign * difference));
  }
  // Adam, with a falling rate.
  gradient.forEach((slope, i) => {
    momentum[i] += 0.2 * (slope - momentum[i]);
    power[i] += 0.02 * (slope ** 2 - power[i]);
    const step = momentum[i] / (1 - 0.8 ** round) / Math.sqrt(power[i] / (1 - 0.98 ** round) + 1e-20);
    logs[i] -= LEARNING_RATE * (1 - (0.95 * round) / ROUNDS) * stepSizes[i] * step;
  });
  if (round % 100 === 0) {
    const mean = Math.exp(
      sum(exercises.map(({ ratios }) => Math.log(Math.max(0.05, ratios[0])))) / exercises.length,
    );
    console.log(
      `round ${round}: Wasserstein ratio ${mean.toFixed(3)}, worst ratio ${Math.max(...exercises.flatMap(({ ratios }) => ratios)).toFixed(2)}`,
    );
  }
}
writeFileSync('src/ldp/wavelet/refine/tuning.json', `${JSON.stringify(tuningAt(logs, 3), null, 2)}\n`);
