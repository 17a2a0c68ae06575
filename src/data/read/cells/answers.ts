import { anyOf, numbersOf, pattern, whole, wordsFor } from '../words/index.ts';
import { knownMeasure, type Measure, outOf, scaledBy, SPELLED_DURATION } from './measures.ts';
import { MONTHS } from './moments.ts';
import { CURRENCY, emptyReading, type NumberReading, readNumber, SIGN, tidied } from './numbers.ts';

const LONGEST_ANSWER = 60;
const SECONDS_A_WEEK = 604_800;
const HEDGE_BEFORE = pattern`^(?:${anyOf('hedgesBefore')}\.? ?|[~≈] ?)+`;
const HEDGE_AFTER = pattern`(?: ?${anyOf('hedgesAfter', ' ')}|[.!?])+$`;
export const OR_MORE = pattern` ?${anyOf('orMore', ' ')}| ?\+(?= ?[a-z]|[^ -~]|$)`;
const FILLER = pattern`^ ${anyOf('fillers')} (?=\S)|(\S)${anyOf('fillers', ' ')} ?$`;
const AND_A_HALF = pattern`^(\d+)(\D*?)${anyOf('half', ' ')}(\D*)$`;
/** A point of a scale, with its meaning: “5 (very much)”, “1 - Disagree”. */
const LABELLED_POINT = /^(\d\d?)(?: ?\(\D+\)| ?[-–=:] ?\p{L}\D{3,})$/u;
const ISO_DURATION = /^PT(?=\d)(\d+H)?(\d+M)?([\d.]+S)?$/;
const RATE = pattern` ?(?:/|${anyOf('per', '\\b')}) ?((?:[a-z]|[^ -~])+)$`;
/** “每天2小时”. */
const RATE_FIRST = pattern`^${anyOf('per')}([^ -ɏ])(.*)`;
const NIGHT = whole('night');
const MINUTES = wordsFor('minutesAmongTimes');
const PRIMED_TIME = /^(\d\d?)' ?([0-5]\d)(?:"|'')?$/;
/** Too many for inches or seconds: 1'70 is a Spanish 1.70. */
const PRIME_AS_MARK = /^(\d+)'(?=[6-9]\d(?!\d))/;
/** “7½” and “7 1/2”. */
const FRACTION = /(\d*) ?([¼½¾])|(\d+) ([13]\/[24])\b/;
/** A leading zero, or a year for the most, makes it a date. */
const SCORE = pattern`^((?!0\d)[\d.,]+) ?(?:/|${anyOf('outOf')}) ?([1-9]\d{0,2}|1000)(?:[.,]0+)?$`;
/** A bonus can take a score past its most, but not as far as the 120/80 of a blood pressure. */
const MOST_BONUS = 1.2;
/** With a known unit, as in nearly every cell of a large file, this needs no rewriting. */
const SIMPLE = /^[\d.,]+ ?([a-z]+)$/;
const LEAD = new RegExp(`^${SIGN}? ?(?:${CURRENCY})? ?${SIGN}?`, 'u');
const PART = /(\d[\d.,]*\d(?: \d{3}\b)*|[.,]?\d(?: \d{3}\b)*)(\D*)/gy;

export const MULTIPLIER_SIZES = numbersOf('multipliers').set('k', 1e3).set('m', 1e6).set('b', 1e9);
const MULTIPLIER = pattern`^ ?${anyOf('multipliers')}\.?`;
/** A lone capital counts only when it touches its number, and a lone m only beside a currency. */
const LETTER = /^(?:(?: ?k|K)(?!\/)|M|m(?= ?\p{Sc})|B)(?!\p{LC})/u;
/** What a last number with no unit is, as in “5 ft 11” and “1h30”. */
const NEXT_DOWN: Record<string, string | undefined> = { ft: 'in', h: 'min', min: 's', st: 'lb', lb: 'oz' };
/** In “1m7” and “2kg5”, the unit stands where the decimal mark would. */
const UNIT_AS_MARK = /^(\d+) ?(\p{L}+) ?(\d{1,3})$/u;
const SMALLER: Record<string, string | undefined> = { m: 'cm', km: 'm', kg: 'g', l: 'ml' };
const OTHER_WORD = /^[\p{L}°/][\p{L}/²³]{0,11}(?: \p{L}{1,5})?$/u;
/** “5th”, “10 Mar” and “7 or less” are not amounts of anything. */
const NO_UNIT = pattern`^(?:st|nd|rd|th)$|^ ?${anyOf('notUnits')}|[^ -ɏ]${anyOf('notUnits')}$`;

const wordOf = (after: string): string => after.replace(/[.,]/g, '').replace(FILLER, '$1').trim();

function measureOf(after: string): Measure | undefined {
  const word = wordOf(after);
  if (NO_UNIT.test(after) || MONTHS.has(word.toLowerCase())) return undefined;
  const dimension = word.toLowerCase().replace(/(..)s$/, '$1');
  const unknown = OTHER_WORD.test(word) ? { symbol: word, dimension, size: 1, isUnknown: true } : undefined;
  return knownMeasure(word) ?? unknown;
}

/** The multiplier that starts a text, if any, its size, and the text that is left. 千克 is a unit of its own. */
function multiplierIn(rest: string): [word: string | undefined, size: number, after: string] {
  const [found = ''] = (!knownMeasure(rest.trim()) && (MULTIPLIER.exec(rest) ?? LETTER.exec(rest))) || [];
  const word = found.replace(/^ |\.$/g, '');
  return found
    ? [word, MULTIPLIER_SIZES.get(word.toLowerCase()) ?? NaN, rest.slice(found.length)]
    : [undefined, 1, rest];
}

function scale(reading: NumberReading, factor: number): void {
  reading.withPoint = scaledBy(reading.withPoint, factor);
  reading.withComma = scaledBy(reading.withComma, factor);
}

function readOnePart(lead: string, [, digits, rest]: string[], into: NumberReading): boolean {
  if (!readNumber(lead + digits, into)) return false;
  const [word, size, after] = multiplierIn(into.measure && rest === 'm' ? 'M' : rest);
  const sign = into.measure;
  const spelled = measureOf(after);
  scale(Object.assign(into, { multiplier: word, measure: sign ?? spelled }), size);
  return after === '' || (sign ? [sign.dimension, 'pesos'].includes(spelled?.dimension ?? '') : !!spelled);
}

/** “2 mil 500” and “1万2千”. In “1万2”, the last digit is the next place down. */
function readMultiples(lead: string, [[, digits, rest], ...more]: string[][], into: NumberReading): boolean {
  const [word, size, after] = multiplierIn(rest);
  const lower = more.map(([part]) => part).join('');
  if (!word || /\D/.test(digits + after.trim()) || !readAmount(lead + lower, into)) return false;
  if (!into.multiplier && !after && more[0][1].length === 1) scale(into, size / 10);
  const added = (part: number): number => (part >= 0 && part < size ? part + Number(digits) * size : NaN);
  [into.withPoint, into.withComma] = [added(into.withPoint), added(into.withComma)];
  into.multiplier = word;
  return into.withPoint > 0 || into.withComma > 0;
}

/** Ever smaller units of one dimension, added up in the last. */
function readParts(lead: string, parts: string[][], into: NumberReading): boolean {
  const isTime = parts.some(([, , after]) => knownMeasure(wordOf(after))?.dimension === 'time');
  const one = emptyReading();
  const total = { withPoint: 0, withComma: 0 };
  const measures: Measure[] = [];
  let last: Measure | undefined;
  for (const [, digits, after] of parts) {
    const word = wordOf(after) || (NEXT_DOWN[last?.symbol ?? ''] ?? '');
    const measure = knownMeasure(isTime && MINUTES.includes(word) ? 'min' : word);
    if (!measure || !readNumber(lead + digits, one) || one.measure) return false;
    if (last && (measure.dimension !== last.dimension || measure.size >= last.size)) return false;
    total.withPoint += one.withPoint * measure.size;
    total.withComma += one.withComma * measure.size;
    measures.push(measure);
    last = measure;
  }
  // “5 years 3 months” is an age in years, not a stopwatch's reading.
  const largest = knownMeasure(wordOf(parts[0][2]));
  const measure = !isTime ? last : largest && largest.size >= SECONDS_A_WEEK ? largest : SPELLED_DURATION;
  Object.assign(into, total, { measure, parts: measures });
  scale(into, 1 / (measure?.size ?? NaN));
  return true;
}

/** From this on, 24'30" is a time and not a height. */
const TALLEST_FEET = 10;

/** With its hedges and labels gone, and each odd way to write an amount turned into the usual one. */
function plainly(written: string): string {
  return tidied(written)
    .replace(/[”″]/g, '"')
    .replace(RATE_FIRST, '$2/$1')
    .replace(HEDGE_BEFORE, '')
    .replace(HEDGE_AFTER, '')
    .replace(OR_MORE, '')
    .replace(AND_A_HALF, '$1½$2$3')
    .replace(LABELLED_POINT, '$1')
    .replace(UNIT_AS_MARK, (all, integer: string, word: string, fraction: string) => {
      const unit = SMALLER[knownMeasure(word)?.symbol ?? ''];
      const digits = unit === 'cm' ? 2 : 3;
      return unit && fraction.length <= digits
        ? `${integer} ${word} ${fraction.padEnd(digits, '0')} ${unit}`
        : all;
    })
    .replace(PRIME_AS_MARK, '$1.')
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
  if (parts.length > 1) return readMultiples(lead, parts, into) || readParts(lead, parts, into);
  return readOnePart(lead, parts[0], into);
}

/** Whether the text is an amount as people type one: “about 7”, “13.2k”, “58 kg”, “8 / 10”, 5'11" or “5 mins 10 secs”. */
export function readAnswer(written: string, into: NumberReading): boolean {
  if (written.length > LONGEST_ANSWER || !/[\d¼½¾０-９]/.test(written)) return false;
  const isSimple = knownMeasure(SIMPLE.exec(written)?.[1] ?? '') !== undefined;
  const text = isSimple ? written : plainly(written);
  const rate = isSimple || text.endsWith('km/h') ? null : RATE.exec(text);
  if (!readAmount(rate ? text.slice(0, rate.index) : text, into)) return false;
  // The dot in what “7½” became is no sign of the writer's decimal mark.
  if (!/[.,．，]/.test(written)) into.withComma = into.withPoint;
  if (rate)
    into.per = NIGHT.test(rate[1]) ? 'days' : (knownMeasure(rate[1])?.symbol ?? rate[1].toLowerCase());
  // “4/b” is no rate.
  return !rate || into.measure !== undefined || knownMeasure(rate[1])?.dimension === 'time';
}
