// Randomisers whose true ε is known, for the audit's tests and benchmark. All but the project's own are written from their papers.
import type { Randomise } from '../../src/ldp/audit/asking.ts';
import { ORACLES } from '../../src/ldp/baselines/oracles.ts';
import { cellOf } from '../../src/ldp/population.ts';
import { type Random, randomIndex } from '../../src/ldp/random/generator.ts';
import { mechanism } from '../../src/ldp/wavelet/plan.ts';
import { encode, perturb } from '../../src/ldp/wavelet/randomiser.ts';

type OfNumber = (x: number, epsilon: number, random: Random) => number;

export const noise = (scale: number, random: Random): number => scale * Math.log(random() / random());
const keeps = (epsilon: number, choices: number, random: Random): boolean =>
  random() * (Math.exp(epsilon) + choices - 1) < Math.exp(epsilon);

export const respond = (own: number, choices: number, epsilon: number, random: Random): number =>
  keeps(epsilon, choices, random) ? own : (own + 1 + randomIndex(choices - 1, random)) % choices;

export const coin: Randomise = (x, epsilon, random) => x >= 0.5 === keeps(epsilon, 2, random);
export const laplace: OfNumber = (x, epsilon, random) => x + noise(1 / epsilon, random);
export const krr =
  (choices: number): OfNumber =>
  (x, epsilon, random) =>
    respond(cellOf(x, choices), choices, epsilon, random);

export const squareWave: OfNumber = (x, epsilon, random) => {
  const ratio = Math.exp(epsilon);
  const b = (epsilon * ratio - ratio + 1) / (2 * ratio * (ratio - 1 - epsilon));
  if (random() * (2 * b * ratio + 1) < 2 * b * ratio) return x + b * (2 * random() - 1);
  const far = random();
  return far < x ? far - b : far + b;
};

export const piecewise: OfNumber = (x, epsilon, random) => {
  const root = Math.exp(epsilon / 2);
  const reach = (root + 1) / (root - 1);
  const left = ((reach + 1) * (2 * x - 1) - (reach - 1)) / 2;
  if (random() < root / (root + 1)) return left + (reach - 1) * random();
  const far = (reach + 1) * random() - reach;
  return far < left ? far : far + reach - 1;
};

const duchi: OfNumber = (x, epsilon, random) => {
  const lean = Math.tanh(epsilon / 2);
  return (2 * random() < 1 + (2 * x - 1) * lean ? 1 : -1) / lean;
};

const geometricDraw = (rate: number, random: Random): number => Math.floor(-Math.log(random()) / rate);
const geometric: OfNumber = (x, epsilon, random) =>
  Math.round(100 * x) + geometricDraw(epsilon / 100, random) - geometricDraw(epsilon / 100, random);

const staircase: OfNumber = (x, epsilon, random) => {
  const step = 1 / (1 + Math.exp(epsilon / 2));
  const isNear = random() * (step + (1 - step) * Math.exp(-epsilon)) < step;
  const size = geometricDraw(epsilon, random) + (isNear ? step * random() : step + (1 - step) * random());
  return x + (random() < 0.5 ? size : -size);
};

/** A bit for each of d bins, set with the chance p in the person's own and q in the others. */
function unary(x: number, d: number, p: number, q: number, random: Random): number[] {
  const own = cellOf(x, d);
  const bits: number[] = [];
  for (let k = 0; k < d; k++) bits.push(random() < (k === own ? p : q) ? 1 : 0);
  return bits;
}

const otherBit = (epsilon: number): number => 1 / (Math.exp(epsilon) + 1);
export const oue =
  (d: number) =>
  (x: number, epsilon: number, random: Random): number[] =>
    unary(x, d, 0.5, otherBit(epsilon), random);
const rappor: Randomise = (x, epsilon, random) =>
  unary(x, 32, 1 - otherBit(epsilon / 2), otherBit(epsilon / 2), random);

const placesSet = (bits: ArrayLike<number>): number[] => Array.from(bits).flatMap((bit, k) => (bit ? k : []));
const subset: Randomise = (x, epsilon, random) =>
  placesSet(ORACLES.subset(32, epsilon).report(cellOf(x, 32), random));

const parity = (bits: number): number => (bits === 0 ? 0 : (bits & 1) ^ parity(bits >> 1));
const hadamard: Randomise = (x, epsilon, random) => {
  const row = randomIndex(64, random);
  return [row, respond(parity(row & cellOf(x, 64)), 2, epsilon, random)];
};

export const wavelet =
  (j: number, m: number): Randomise =>
  (x, epsilon, random) =>
    perturb(encode(x, 2 ** j), mechanism(j, m, epsilon), epsilon, random);

/** Each has a true ε of exactly the one that it is given. */
export const HONEST: Record<string, Randomise> = {
  Laplace: laplace,
  'Square Wave': squareWave,
  Piecewise: piecewise,
  Staircase: staircase,
  Geometric: geometric,
  Duchi: duchi,
  Coin: coin,
  'kRR, 16 labels': (x, epsilon, random) => `bin ${krr(16)(x, epsilon, random)}`,
  'kRR, 128 labels': krr(128),
  'OUE, 16 bits': oue(16),
  'OUE, 128 bits': oue(128),
  'OUE as a text of bits': (x, epsilon, random) => oue(32)(x, epsilon, random).join(''),
  'OUE as a list of places': (x, epsilon, random) => placesSet(oue(32)(x, epsilon, random)),
  RAPPOR: rappor,
  'Subset selection': subset,
  'Hadamard response': hadamard,
  'Laplace twice, with half the budget each': (x, epsilon, random) => [
    laplace(x, epsilon / 2, random),
    laplace(x, epsilon / 2, random),
  ],
  'Wavelet, level 3': wavelet(3, 3),
};

/** Each breaks its promise at ε = 1. */
export const LEAKY: Record<string, Randomise> = {
  'A scale 13% short': (x, epsilon, random) => x + noise(0.87 / epsilon, random),
  'Noise that is cut off': (x, epsilon, random) => {
    for (;;) {
      const drawn = noise(1 / epsilon, random);
      if (Math.abs(drawn) < 6 / epsilon) return x + drawn;
    }
  },
  'An unsplit budget': (x, epsilon, random) => [laplace(x, epsilon, random), coin(x, epsilon, random)],
  'A bit that is not reset': (x, epsilon, random) => {
    const bits = unary(x, 16, otherBit(epsilon), otherBit(epsilon), random);
    if (random() < 0.5) bits[cellOf(x, 16)] = 1;
    return bits;
  },
  'A leak at exactly 0': (x, epsilon, random) => x && laplace(x, epsilon, random),
  'A leak at exactly 1': (x, epsilon, random) =>
    keeps(epsilon, 16, random) ? Math.floor(16 * x) : (Math.floor(16 * x) + 1 + randomIndex(15, random)) % 16,
  'The true value once in 250 times': (x, epsilon, random) =>
    random() < 1 / 250 ? x : squareWave(x, epsilon, random),
};
