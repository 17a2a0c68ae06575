import { shapeWeights, tabulate } from '../../src/data/shapes.ts';
import { integers, sum } from '../../src/ldp/numeric/arrays.ts';
import { CELLS, cellOf, type Population, populationOfCounts } from '../../src/ldp/population.ts';
import { multinomial } from '../../src/ldp/random/binomial.ts';
import { type Random, randomIndex, seededRandom } from '../../src/ldp/random/generator.ts';

type Maker = (random: Random) => Float64Array;

const between = (low: number, high: number, random: Random): number => low * (high / low) ** random();

function blend(parts: [share: number, weights: Float64Array][]): Float64Array {
  const scaled = parts.map(([share, weights]) => [share / sum(weights), weights] as const);
  return new Float64Array(CELLS).map((_, cell) =>
    sum(scaled.map(([scale, weights]) => scale * weights[cell])),
  );
}

const pointAt = (x: number): Float64Array =>
  new Float64Array(CELLS).fill(1, cellOf(x, CELLS), cellOf(x, CELLS) + 1);

const smooth: Maker = (random) =>
  shapeWeights({ id: 'beta', alpha: between(1, 9, random), beta: between(1, 9, random) });

function bells(count: number, narrowest: number, widest: number, random: Random): Float64Array {
  return blend(
    integers(1, count).map(() => {
      const middle = random();
      const width = between(narrowest, widest, random);
      return [0.2 + random(), tabulate((x) => Math.exp(-0.5 * ((x - middle) / width) ** 2))];
    }),
  );
}

const humps: Maker = (random) => bells(2 + randomIndex(6, random), 0.02, 0.2, random);

const heavyTail: Maker = (random) => {
  const scale = between(0.02, 0.3, random);
  const shape = between(0.5, 1.4, random);
  return random() < 0.7
    ? tabulate((x) => Math.exp(-0.5 * (Math.log(x / scale) / shape) ** 2) / x)
    : tabulate((x) => (1 + x / scale) ** (-1.5 - shape));
};

function bars(count: number, random: Random): Float64Array {
  const heights = integers(1, count).map(() => 0.2 + random());
  return tabulate((x) => heights[cellOf(x, count)]);
}

const anyCurve: Maker = (random) => [smooth, humps, heavyTail][randomIndex(3, random)](random);

/** A curve in which a share of the people round to one of `values` even steps. */
function roundedCurve(share: number, values: number, random: Random): Float64Array {
  const curve = anyCurve(random);
  const rounded = new Float64Array(CELLS);
  curve.forEach(
    (weight, cell) => (rounded[cellOf(Math.round((cell / CELLS) * values) / values, CELLS)] += weight),
  );
  return blend([
    [1 - share, curve],
    [share, rounded],
  ]);
}

function curveWithPoint(x: number, random: Random): Float64Array {
  const share = between(0.04, 0.7, random);
  return blend([
    [1 - share, anyCurve(random)],
    [share, pointAt(x)],
  ]);
}

const FAMILIES: Record<string, Maker> = {
  smooth,
  'many-humped': humps,
  'narrow humps': (random) => bells(random() < 0.6 ? 1 : 2 + randomIndex(3, random), 0.002, 0.03, random),
  'heavy-tailed': heavyTail,
  'heavy-tailed with zeros': (random) =>
    blend([
      [1, heavyTail(random)],
      [between(0.03, 0.5, random), pointAt(0)],
    ]),
  stepped: (random) => bars(3 + randomIndex(18, random), random),
  'stepped at cell edges': (random) => bars(2 ** (1 + randomIndex(5, random)), random),
  'point mass at an end': (random) => curveWithPoint(random() < 0.75 ? 0 : 1, random),
  'point mass inside': (random) => curveWithPoint(random(), random),
  'partly rounded': (random) =>
    roundedCurve(between(0.1, 0.7, random), Math.round(between(8, 100, random)), random),
  'whole numbers': (random) => roundedCurve(1, Math.round(between(5, 100, random)), random),
  'a few values': (random) =>
    blend(integers(0, randomIndex(7, random)).map(() => [0.1 + random(), pointAt(random())])),
};

export interface Case {
  family: string;
  population: Population;
  epsilon: number;
}

const EPSILONS = [0.25, 0.5, 0.5, 1, 1, 2, 2, 4, 4, 7];

/** Random shapes of every family, with n from 10³ to 10⁷. Different names give unrelated sets. */
export function randomCases(name: string, perFamily: number): Case[] {
  return Object.entries(FAMILIES).flatMap(([family, make]) =>
    integers(0, perFamily - 1).map((i) => {
      const random = seededRandom(name, family, i);
      const population = populationOfCounts(multinomial(10 ** (3 + (i % 5)), make(random), random));
      return { family, population, epsilon: EPSILONS[randomIndex(EPSILONS.length, random)] };
    }),
  );
}
