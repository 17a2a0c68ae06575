import { max } from 'd3-array';
import { extentOf, sum } from '../../../ldp/numeric/arrays.ts';

export const STATISTICS = ['sum', 'mean', 'highest', 'lowest'] as const;
export type Statistic = (typeof STATISTICS)[number];

/** All that is needed of some values to tell whether another sums them up. */
export interface Tally {
  count: number;
  sum: number;
  lowest: number;
  highest: number;
  /** The most that any of the first values has: 1 for 7.5, and −2 if all are whole hundreds. */
  decimals: number;
}

const NO_VALUES: Tally = { count: 0, sum: 0, lowest: Infinity, highest: -Infinity, decimals: -Infinity };
const VALUES_FOR_DECIMALS = 50;
/** Published parts are rounded, and may miss their total by this share of it. */
const ROUNDING = 1 / 2000;
/** A rounded mean is off by up to half of its last place. The little extra allows for floating point. */
const HALF_A_STEP = 0.501;
const SMALLEST_TELLING_SUM = 100;
/** 100 + 100 + 300 is as small a sum as 1 + 1 + 3. */
const FEWEST_STEPS = 20;
const DIGITS_OF_A_TELLING_MEAN = 5;

/** The digits of a number from its first to its last that is not 0, and how many of them are decimals. */
function digitsOf(value: number): { significant: number; decimals: number } {
  const [digits, power] = Math.abs(value).toExponential().replace('.', '').split('e');
  return { significant: digits.length, decimals: digits.length - 1 - Number(power) };
}

const decimalsOf = (value: number): number => (value === 0 ? -Infinity : digitsOf(value).decimals);

export function tallyOf(values: Float64Array): Tally {
  if (values.length === 0) return NO_VALUES;
  const [lowest, highest] = extentOf(values);
  const decimals = max(values.subarray(0, VALUES_FOR_DECIMALS), decimalsOf) ?? 0;
  return { count: values.length, sum: sum(values), lowest, highest, decimals };
}

export const combined = (tallies: Tally[]): Tally =>
  tallies.reduce(
    (all, one) => ({
      count: all.count + one.count,
      sum: all.sum + one.sum,
      lowest: Math.min(all.lowest, one.lowest),
      highest: Math.max(all.highest, one.highest),
      decimals: Math.max(all.decimals, one.decimals),
    }),
    NO_VALUES,
  );

/** Whether a value is that statistic of the others, as far as its digits tell. */
export function matches(value: number, statistic: Statistic | undefined, others: Tally): boolean {
  if (statistic === undefined || others.count === 0) return false;
  if (statistic === 'sum') return Math.abs(value - others.sum) <= ROUNDING * Math.abs(others.sum);
  if (statistic !== 'mean') return value === others[statistic];
  const lastPlace = 10 ** -Math.max(0, decimalsOf(value));
  return Math.abs(value - others.sum / others.count) <= HALF_A_STEP * lastPlace;
}

/**
 * Whether it matches as a person's value seldom would. Small whole numbers add up by accident, a typical answer is close
 * to the mean, and people tie for the highest and the lowest.
 */
export function confirms(value: number, statistic: Statistic | undefined, others: Tally): boolean {
  if (others.count < 2 || !matches(value, statistic, others)) return false;
  const { significant, decimals } = digitsOf(value);
  if (statistic === 'mean')
    return decimals > Math.max(0, others.decimals) || significant >= DIGITS_OF_A_TELLING_MEAN;
  const isLarge = value * 10 ** Math.max(0, decimals) >= SMALLEST_TELLING_SUM;
  const hasManySteps = value * 10 ** others.decimals >= FEWEST_STEPS;
  return statistic === 'sum' && isLarge && hasManySteps && value > others.highest * (1 + ROUNDING);
}
