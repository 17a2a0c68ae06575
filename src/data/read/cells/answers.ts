import { INCH, knownMeasure, type Measure, outOf, scaledBy, SPELLED_DURATION } from './measures.ts';
import { MONTHS } from './moments.ts';
import { CURRENCY, emptyReading, type NumberReading, readNumber, SIGN, tidied } from './numbers.ts';

const LONGEST_ANSWER = 60;
const SECONDS_A_WEEK = 604_800;
const HEDGES =
  /^(?:(?:about|around|approx(?:imately)?|roughly|maybe|probably|usually|like|circa|ca|etwa)\.? |[~≈] ?)+|(?: ?-?ish| or so| approx| old| I think|[.!?])+$/gi;
/** A point of a scale, with its meaning: “5 (very much)”, “1 - Disagree”. */
const LABELLED_POINT = /^(\d\d?)(?: ?\(\D+\)| ?[-–=:] ?\p{L}\D{3,})$/u;
const ISO_DURATION = /^PT(?=\d)(\d+H)?(\d+M)?([\d.]+S)?$/;
const RATE = / ?(?:\/ ?|\bper |\ban? |\beach )(\p{L}+)$/u;
/** Nobody is 24'30" tall. */
const PRIMED_TIME = /^(\d\d?)' ?([0-5]\d)(?:"|'')?$/;
/** “7½” and “7 1/2”. */
const FRACTION = /(\d*) ?([¼½¾])|(\d+) ([13]\/[24])\b/;
/** A leading zero, or a year for the most, makes it a date. */
const SCORE = /^((?!0\d)[\d.,]+) ?(?:\/|out of) ?([1-9]\d{0,2}|1000)(?:[.,]0+)?$/i;
/** A bonus can take a score past its most, but not as far as the 120/80 of a blood pressure. */
const MOST_BONUS = 1.2;
const LEAD = new RegExp(`^${SIGN}? ?(?:${CURRENCY})? ?${SIGN}?`, 'u');
const PART = /(\d[\d.,]*\d(?: \d{3}\b)*|[.,]?\d(?: \d{3}\b)*)(\D*)/gy;

/** A lone capital counts only when it touches its number, and a lone m only beside a currency. */
const MULTIPLIERS: [pattern: RegExp, size: number][] = [
  [/^(?: ?k|K| ?[Tt]housand)(?![\p{L}/])/u, 1e3],
  [/^ ?lakhs?\b/i, 1e5],
  [/^(?:M| ?(?:mn|[Mm]io\.?|[Mm]illions?)|m(?= ?\p{Sc}))(?!\p{L})/u, 1e6],
  [/^ ?crores?\b/i, 1e7],
  [/^(?:B| ?(?:[Bb]n|[Bb]illions?))(?!\p{L})/u, 1e9],
  [/^ ?(?:tn|trillions?)\b/i, 1e12],
];
/** What a last number with no unit is, as in “5 ft 11” and “1h30”. */
const NEXT_DOWN: Record<string, string | undefined> = { ft: 'in', h: 'min', min: 's', st: 'lb', lb: 'oz' };
/** In “1m7” and “2kg5”, the unit stands where the decimal mark would. */
const UNIT_AS_MARK = /^(\d+) ?(m(?= ?\d\d?$)|km|kg|l) ?(\d{1,3})$/;
const SMALLER: Record<string, string> = { m: 'cm', km: 'm', kg: 'g', l: 'ml' };
const OTHER_WORD = /^[\p{L}°/][\p{L}/²³]{0,11}(?: \p{L}{1,5})?$/u;
/** “5th”, “10 Mar” and “7 or more” are not amounts of anything. */
const NO_UNIT = new RegExp(`^(?:st|nd|rd|th)$|^ ?(?:${MONTHS.join('|')}|or|plus|and|to)\\b`, 'i');

const wordOf = (after: string): string => after.replace(/\band\b|[.,]/g, '').trim();

function measureOf(after: string): Measure | undefined {
  const word = wordOf(after);
  if (NO_UNIT.test(after)) return undefined;
  const dimension = word.toLowerCase().replace(/(..)s$/, '$1');
  const unknown = OTHER_WORD.test(word) ? { symbol: word, dimension, size: 1, isUnknown: true } : undefined;
  return knownMeasure(word) ?? unknown;
}

function scale(reading: NumberReading, factor: number): void {
  reading.withPoint = scaledBy(reading.withPoint, factor);
  reading.withComma = scaledBy(reading.withComma, factor);
}

function readOnePart(lead: string, [, digits, rest]: string[], into: NumberReading): boolean {
  if (!readNumber(lead + digits, into)) return false;
  const [pattern, size] =
    MULTIPLIERS.find(([one]) => one.test(rest)) ?? (into.measure && rest === 'm' ? [/m/, 1e6] : []);
  const after = pattern ? rest.replace(pattern, '') : rest;
  scale(into, size ?? 1);
  into.isScaled = size !== undefined;
  if (into.measure) return after === '' || measureOf(after)?.dimension === into.measure.dimension;
  into.measure = measureOf(after);
  return after === '' || into.measure !== undefined;
}

/** Ever smaller units of one dimension, added up in the last. */
function readParts(lead: string, parts: string[][], into: NumberReading): boolean {
  const isTime = parts.some(([, , after]) => knownMeasure(wordOf(after))?.dimension === 'time');
  const [one, total] = [emptyReading(), { withPoint: 0, withComma: 0 }];
  let last: Measure | undefined;
  for (const [, digits, after] of parts) {
    const word = wordOf(after) || (NEXT_DOWN[last?.symbol ?? ''] ?? '');
    const measure = knownMeasure(isTime && word === 'm' ? 'min' : word);
    if (!measure || !readNumber(lead + digits, one) || one.measure) return false;
    if (last && (measure.dimension !== last.dimension || measure.size >= last.size)) return false;
    total.withPoint += one.withPoint * measure.size;
    total.withComma += one.withComma * measure.size;
    last = measure;
  }
  // “5 years 3 months” is an age in years, not a stopwatch's reading.
  const largest = knownMeasure(wordOf(parts[0][2]));
  const measure = !isTime ? last : largest && largest.size >= SECONDS_A_WEEK ? largest : SPELLED_DURATION;
  Object.assign(into, total, { measure });
  scale(into, 1 / (measure?.size ?? NaN));
  return true;
}

/** Feet below this are someone's height, which is given in inches. */
const TALLEST_FEET = 10;

/** With its hedges and labels gone, and each odd way to write an amount turned into the usual one. */
function plainly(written: string): string {
  return tidied(written)
    .replace(/[”″]/g, '"')
    .replace(HEDGES, '')
    .replace(LABELLED_POINT, '$1')
    .replace(
      UNIT_AS_MARK,
      (_, whole: string, unit: string, fraction: string) =>
        `${whole}${fraction.padEnd(unit === 'm' ? 2 : 3, '0')} ${SMALLER[unit]}`,
    )
    .replace(ISO_DURATION, (_, hours?: string, minutes?: string, seconds?: string) =>
      `${hours ?? '0h'} ${minutes ?? '0m'} ${seconds ?? '0s'}`.toLowerCase(),
    )
    .replace(PRIMED_TIME, (all, first: string, second: string) =>
      Number(first) >= TALLEST_FEET || Number(second) >= 12 ? `${first} min ${second} s` : all,
    )
    .replace(FRACTION, (_, ...groups: (string | undefined)[]) => {
      const [above, below] = (groups[1]?.normalize('NFKC') ?? groups[3] ?? '').split(/\D/).map(Number);
      return String(Number(groups[0] ?? groups[2]) + above / below);
    });
}

function readAmount(text: string, into: NumberReading): boolean {
  if (readNumber(text, into)) return true;
  const score = SCORE.exec(text);
  if (score) {
    if (!readNumber(score[1], into)) return false;
    into.measure = outOf(Number(score[2]));
    return [into.withPoint, into.withComma].some((value) => value <= MOST_BONUS * Number(score[2]));
  }
  const lead = LEAD.exec(text)?.[0] ?? '';
  const parts = [...text.slice(lead.length).matchAll(PART)];
  if (parts.length === 0) return false;
  if (parts.length > 1) return readParts(lead, parts, into);
  if (!readOnePart(lead, parts[0], into)) return false;
  if (into.measure?.symbol === 'ft' && (into.withPoint || into.withComma) < TALLEST_FEET) {
    scale(into, 12);
    into.measure = INCH;
  }
  return true;
}

/** Whether the text is an amount as people type one: “about 7”, “13.2k”, “58 kg”, “8 / 10”, 5'11" or “5 mins 10 secs”. */
export function readAnswer(written: string, into: NumberReading): boolean {
  if (written.length > LONGEST_ANSWER || !/[\d¼½¾０-９]/.test(written)) return false;
  const text = plainly(written);
  const rate = text.endsWith('km/h') ? null : RATE.exec(text);
  if (!readAmount(rate ? text.slice(0, rate.index) : text, into)) return false;
  into.per = rate
    ? (knownMeasure(rate[1])?.symbol ?? rate[1].toLowerCase().replace('night', 'days'))
    : undefined;
  // “4/b” is no rate.
  return !rate || into.measure !== undefined || knownMeasure(rate[1])?.dimension === 'time';
}
