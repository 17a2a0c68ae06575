import { coarsen, sum } from './numeric/arrays.ts';
import { asList, checkChoice, checkInteger, LIMITS, reject } from './api/check.ts';
import { warnOfUnknownKeys } from './api/option-keys.ts';
import { type Random, randomIndex } from './random/generator.ts';
import { takeGroup } from './random/hypergeometric.ts';
import { checkedScaling, type Domain, positionsOn, type ScaleOptions, type Scaling } from './scaling.ts';

/** The half-cells of the deepest level, 2^(12 + 1). */
export const CELLS = 8192;

export type { Domain };

/** A fixed group of people, each with one value, kept as counts in equal cells of the domain's scale. */
export interface Population extends Readonly<Scaling> {
  readonly n: number;
  /** People in each of the 8,192 cells. Cells are half-open, the last one closed. */
  readonly counts: Float64Array;
  /** How many of the values given lay outside the domain. */
  readonly outside: number;
}

/** The cell, of `cells` equal ones, that holds x in [0, 1]. */
export function cellOf(x: number, cells: number): number {
  return Math.min(cells - 1, Math.floor(x * cells));
}

export interface PopulationOptions extends ScaleOptions {
  /** Whether a value outside the domain moves to its nearest end (default), or is left out. */
  outside?: 'clamp' | 'drop';
  /** How many people have each value; by default one. */
  counts?: ArrayLike<number>;
}

/** Counts the values into the cells of a domain. */
export function population(
  values: ArrayLike<number>,
  domain: Domain,
  options: PopulationOptions = {},
): Population {
  warnOfUnknownKeys('population', options, ['outside', 'counts', 'scale', 'knee']);
  const { outside: policy = 'clamp', counts: people, scale, knee } = options;
  const scaling = checkedScaling({ domain, scale, knee });
  const positionOf = positionsOn(scaling);
  const [low, high] = domain;
  if (!(values?.length > 0)) reject('values', 'an array of at least 1 number', 'empty');
  checkChoice('outside', policy, ['clamp', 'drop']);
  if (people !== undefined && people?.length !== values.length)
    reject('counts', `an array as long as values, ${values.length}`, people?.length);
  const counts = new Float64Array(CELLS);
  // Rounding puts 0.3 in 0 to 1.6 just under its cell's edge. This is the most that it can be out by.
  const slack = (2 * Number.EPSILON * Math.max(Math.abs(low), Math.abs(high))) / (high - low);
  const nudge = Math.min(slack, 1e-3 / CELLS);
  let outside = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) reject(`values[${i}]`, 'a finite number', value);
    const count = people ? people[i] : 1;
    if (people) checkInteger(`counts[${i}]`, count, { min: 0, max: LIMITS.n.max });
    if (value >= low && value <= high) {
      counts[cellOf(positionOf(value) + nudge, CELLS)] += count;
    } else {
      outside += count;
      if (policy === 'clamp') counts[value < low ? 0 : CELLS - 1] += count;
    }
  }
  const n = sum(counts);
  if (people && !(n + outside >= LIMITS.n.min && n <= LIMITS.n.max))
    reject('The sum of counts', `from ${LIMITS.n.min} to ${LIMITS.n.max}`, n);
  if (n === 0) reject('domain', 'a range that holds at least 1 of the values', domain);
  return { n, ...scaling, counts, outside };
}

/** A population, perhaps after a trip through JSON. */
export type GivenPopulation = Omit<Population, 'counts'> & { readonly counts: ArrayLike<number> };

/**
 * Callers may build or scale a population themselves, and the samplers never end on one that does not add up. Returns a
 * copy, since what is worked out for a population is remembered, and a caller may change its counts between calls.
 */
export function checkedPopulation(given: GivenPopulation): Population {
  if (given instanceof Promise) reject('population', 'awaited first', given);
  const counts = asList(given?.counts);
  if (counts?.length !== CELLS) reject('population', 'the result of population() or dataset()', typeof given);
  for (let cell = 0; cell < CELLS; cell++)
    if (!Number.isInteger(counts[cell]) || counts[cell] < 0)
      reject(`population.counts[${cell}]`, 'a whole number from 0', counts[cell]);
  const total = sum(counts);
  if (given.n !== total) reject('population.n', `the sum of population.counts, ${total}`, given.n);
  if (total === 0) reject('population.n', 'at least 1', total);
  return { ...given, counts: new Float64Array(counts) };
}

export function populationOfCounts(counts: Float64Array, domain: Domain = [0, 1]): Population {
  return { n: sum(counts), domain, counts, outside: 0 };
}

/** n of the people, chosen at random; all of them when there are no more than n. */
export function subsample(population: Population, n: number, random: Random): Population {
  if (n >= population.n) return population;
  return { ...population, n, counts: takeGroup(population.counts.slice(), n, random), outside: 0 };
}

/** Every person's value in [0, 1], taken at the middle of their cell, in random order. */
export function shuffledValues(population: Population, random: Random): Float32Array {
  const values = new Float32Array(population.n);
  let placed = 0;
  population.counts.forEach((count, cell) => {
    for (let i = 0; i < count; i++, placed++) {
      const swap = randomIndex(placed + 1, random);
      values[placed] = values[swap];
      values[swap] = (cell + 0.5) / CELLS;
    }
  });
  return values;
}

const coarseCounts = new WeakMap<Population, Map<number, Float64Array>>();

/** The people in each of `cells` equal cells, as a copy that the caller may change. */
export function countsIn(population: Population, cells: number): Float64Array {
  const known = coarseCounts.get(population) ?? new Map<number, Float64Array>();
  const counts = known.get(cells) ?? coarsen(population.counts, cells);
  coarseCounts.set(population, known.set(cells, counts));
  return counts.slice();
}
