import { sort, sum } from 'd3-array';
import { formatCount, formatList } from '../../../i18n/format.ts';
import { t } from '../../../i18n/translate.ts';
import { sortedSample } from '../../bounds.ts';
import { ungrouped } from './wording.ts';

/** A number that a survey may have written for “refused” or “don't know”, and how many people have it. */
export interface MissingCode {
  code: number;
  count: number;
}

/** The most distinct values that are looked at, at each end of a column. */
const END_SIZE = 12;
/** 7, 77, 555, 98, 9999998, 9990 and 999.9. */
const CODE_DIGITS = /^(?:[6-9]|([5-9])\1+|9+[4-8]|99+\d|7+\.7+|8+\.8+|9+\.9*[6-9])$/;
/** 7, 8 and 9 are codes only beyond a scale that ends by here, and whose end this many people chose. */
const LONGEST_SHORT_SCALE = 5;
const FEWEST_AT_SCALE_END = 3;
/** With fewer other answers, nothing can be said to stand apart from them. */
const FEWEST_ANSWERS = 5;
/** Surveys use −1 to −9. */
const MOST_NEGATIVE_CODES = 9;

/** The distinct values at the two ends of a column, in rising order. A sample finds the ends, and the whole column fills them. */
function endsOf(values: Float64Array, counts?: Float64Array): MissingCode[] {
  const answered = counts ? values.filter((_, i) => counts[i] > 0) : values;
  const distinct = [...new Set(sortedSample(answered))];
  const low = distinct.at(END_SIZE - 1) ?? Infinity;
  const high = distinct.at(-END_SIZE) ?? -Infinity;
  const people = new Map<number, number>();
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value <= low || value >= high) people.set(value, (people.get(value) ?? 0) + (counts ? counts[i] : 1));
  }
  const ends = Array.from(people, ([code, count]) => ({ code, count })).filter(({ count }) => count > 0);
  return sort(ends, ({ code }) => code);
}

const looksLikeCode = ({ code }: MissingCode): boolean => CODE_DIGITS.test(String(Math.abs(code)));

const isOneDigit = (code: number): boolean => Math.abs(code) < 10;

const isWholeHundreds = (code: number): boolean => code % 100 === 0;

const peopleIn = (values: MissingCode[]): number => sum(values, ({ count }) => count);

/** One digit is a code only if it recurs after a gap, beyond a short scale whose end many people chose. */
function followShortScale(ends: MissingCode[], count: number): boolean {
  const codes = ends.slice(0, count);
  const last = ends[count];
  const hasGap = Math.abs(codes[count - 1].code - last.code) >= 2;
  const isEndOfScale = Math.abs(last.code) <= LONGEST_SHORT_SCALE && last.count >= FEWEST_AT_SCALE_END;
  return hasGap && isEndOfScale && peopleIn(codes) > 1;
}

/**
 * How many of the first values look like codes and stand apart from the rest. The gap must be at least half the range of
 * the rest, or the whole of that range if only one person is beyond it.
 */
function countApart(ends: MissingCode[]): number {
  const farthest = ends[ends.length - 1].code;
  const firstOther = ends.findIndex((value) => !looksLikeCode(value));
  for (let count = firstOther < 0 ? ends.length - 1 : firstOther; count > 0; count--) {
    const inner = ends[count - 1].code;
    const next = ends[count].code;
    const range = Math.abs(next - farthest);
    const leastGap = peopleIn(ends.slice(0, count)) > 1 ? range / 2 : range;
    const isApart =
      range > 0 && Math.abs(inner - next) >= leastGap && peopleIn(ends.slice(count)) >= FEWEST_ANSWERS;
    if (isApart && (!isOneDigit(inner) || followShortScale(ends, count))) return count;
  }
  return 0;
}

/** A few negative whole numbers, where all else is from 0 up, and which are not the lower half of a scale. */
function negativeCodes(ends: MissingCode[]): MissingCode[] {
  const negatives = ends.filter(({ code }) => code < 0);
  const highest = ends[ends.length - 1].code;
  const isCode = (one: MissingCode): boolean =>
    Number.isInteger(one.code) &&
    (negatives.length === 1 || isOneDigit(one.code) || isWholeHundreds(one.code) || looksLikeCode(one));
  // One person's −2 may be an answer, but −9 or −99 is a code even once.
  const isTelling = negatives.some((one) => one.count > 1 || (one.code <= -9 && looksLikeCode(one)));
  // As −2 and −1 are, on a scale that goes up to 2.
  const isHalfOfScale = negatives.length >= highest / 2 && negatives.at(0)?.code === -negatives.length;
  const areFew =
    negatives.length <= MOST_NEGATIVE_CODES && peopleIn(ends.slice(negatives.length)) >= FEWEST_ANSWERS;
  return areFew && isTelling && !isHalfOfScale && negatives.every(isCode) ? negatives : [];
}

/** Whatever its digits, a first value that recurs, and is farther from the rest than twice their range. */
function farAndRecurring([first, next, ...rest]: MissingCode[]): MissingCode[] {
  const farthest = rest.at(-1);
  if (!farthest || rest.length < 2 || first.count < 2) return [];
  return Math.abs(first.code - next.code) > 2 * Math.abs(next.code - farthest.code) ? [first] : [];
}

/** The values that may be a survey's codes for “missing”, in rising order. */
export function findMissingCodes(values: Float64Array, counts?: Float64Array): MissingCode[] {
  const codes: MissingCode[] = [];
  let rest = endsOf(values, counts);
  const setAside = (found: MissingCode[]): void => {
    codes.push(...found);
    rest = rest.filter((value) => !found.includes(value));
  };
  const setAsideApart = (order: MissingCode[]): void => setAside(order.slice(0, countApart(order)));
  // Codes at one end widen the range that those at the other are measured by, so the top is asked twice.
  setAsideApart(rest.toReversed());
  setAside(negativeCodes(rest));
  if (rest[0].code < 0) setAsideApart(rest);
  setAsideApart(rest.toReversed());
  setAside(farAndRecurring(rest.toReversed()));
  setAside(farAndRecurring(rest));
  return sort(codes, ({ code }) => code);
}

function listOf(codes: MissingCode[]): string {
  const named = codes.map(({ code, count }) =>
    t('{code} ({count, plural, one {once} other {{times} times}})', {
      code: ungrouped(code),
      count,
      times: formatCount(count),
    }),
  );
  return formatList(named, 'plain');
}

export const describeSuspectedCodes = (codes: MissingCode[]): string =>
  t(
    '{count, plural, one {This value may be a code for “missing”} other {These values may be codes for “missing”}}: {list}.',
    { count: codes.length, list: listOf(codes) },
  );

export const describeDroppedCodes = (codes: MissingCode[]): string =>
  t('Left out as “missing”: {list}.', { list: listOf(codes) });
