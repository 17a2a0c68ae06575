import { reject } from './api/check.ts';
import { type Cdf, cdfAt, cdfOf, quantile } from './cdf.ts';
import { CELLS, type Population } from './population.ts';
import { type Scaling, valueAt, widthOf } from './scaling.ts';

/** The mean, or a percentile such as `p50` or `p99.9`. */
export type Statistic = 'mean' | `p${number}`;

/** Those that most people ask for. */
export const USUAL_STATISTICS: Statistic[] = ['p50', 'p90', 'p99', 'mean'];

/** The 99 of `p99`. */
export const percentOf = (statistic: Statistic): number => Number(statistic.slice(1));

/** By its digits, since 99.9 / 100 is a hair over 0.999 and would pass the people who make up exactly that share. */
export const shareOf = (statistic: Statistic): number => Number(`${statistic.slice(1)}e-2`);

export function isStatistic(name: unknown): name is Statistic {
  if (name === 'mean') return true;
  if (typeof name !== 'string' || !/^p\d+(\.\d+)?$/.test(name)) return false;
  const percent = percentOf(name as Statistic);
  return percent > 0 && percent < 100;
}

/** The name, if it is a statistic but not a usual one. */
export const unusualStatistic = (name: string): Statistic | undefined =>
  isStatistic(name) && !USUAL_STATISTICS.includes(name) ? name : undefined;

/** The usual statistics, followed by this name if it is another one. */
export function usualStatisticsWith(name: string): Statistic[] {
  const unusual = unusualStatistic(name);
  return unusual ? [...USUAL_STATISTICS, unusual] : USUAL_STATISTICS;
}

export function checkStatistics(statistics: unknown): void {
  if (statistics === undefined) return;
  const allowed = '"mean" or a percentile above 0 and below 100, such as "p50" or "p99.9"';
  if (!Array.isArray(statistics)) reject('statistics', `an array, each item ${allowed}`, statistics);
  for (const [i, name] of statistics.entries())
    if (!isStatistic(name)) reject(`statistics[${i}]`, allowed, name);
}

export const byStatistic = <Result>(
  statistics: Statistic[],
  resultOf: (statistic: Statistic) => Result,
): Record<Statistic, Result> =>
  Object.fromEntries(statistics.map((one) => [one, resultOf(one)])) as Record<Statistic, Result>;

let lastIntegral: { key: string; integral: Float64Array } | undefined;

/**
 * The integral, from 0 to each finest cell's edge, of how far the cells' centres lie above the domain's low end. The
 * last one is kept, since every trial asks.
 */
function integralOfCentres(scaling: Scaling): Float64Array {
  const fromZero: Scaling = { scale: scaling.scale, knee: scaling.knee, domain: [0, widthOf(scaling)] };
  const key = JSON.stringify(fromZero);
  if (lastIntegral?.key === key) return lastIntegral.integral;
  const integral = new Float64Array(CELLS + 1);
  for (let cell = 0; cell < CELLS; cell++)
    integral[cell + 1] = integral[cell] + valueAt(fromZero, (cell + 0.5) / CELLS) / CELLS;
  lastIntegral = { key, integral };
  return integral;
}

/** Each cell's mass is spread evenly over the finest cells in it, and counts at their centres. */
function meanOf(cdf: Cdf, scaling: Scaling): number {
  const integral = integralOfCentres(scaling);
  const cells = cdf.length - 1;
  let total = 0;
  let before = 0;
  for (let edge = 1; edge <= cells; edge++) {
    const upTo = cdfAt(integral, edge / cells);
    total += (cdf[edge] - cdf[edge - 1]) * (upTo - before);
    before = upTo;
  }
  return scaling.domain[0] + total * cells;
}

/** In the data's units. */
export function statisticOf(statistic: Statistic, cdf: Cdf, scaling: Scaling): number {
  return statistic === 'mean' ? meanOf(cdf, scaling) : valueAt(scaling, quantile(cdf, shareOf(statistic)));
}

/** How far one value of a statistic is from another, as a share of the domain's width. */
export const shareApart = (estimate: number, truth: number, scaling: Scaling): number =>
  Math.abs(estimate - truth) / widthOf(scaling);

const trueValues = new WeakMap<Population, Map<Statistic, number>>();

/** Kept, since every batch of trials asks. */
export function trueStatistic(statistic: Statistic, population: Population): number {
  const known = trueValues.get(population) ?? new Map<Statistic, number>();
  const value = known.get(statistic) ?? statisticOf(statistic, cdfOf(population.counts), population);
  trueValues.set(population, known.set(statistic, value));
  return value;
}

/** An estimate's error in one statistic, as a share of the domain's width. */
export const statisticError = (statistic: Statistic, estimate: Cdf, population: Population): number =>
  shareApart(statisticOf(statistic, estimate, population), trueStatistic(statistic, population), population);
