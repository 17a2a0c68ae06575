import { anyOf, numbersOf, pattern, wordsFor } from '../words/index.ts';
import { knownMeasure, type Measure, outOf, PESO, scaledBy, SPELLED_DURATION } from './measures.ts';
import { MONTHS } from './moments.ts';
import { CURRENCY, emptyReading, type NumberReading, readNumber, SIGN } from './numbers.ts';

// Each reader here says whether the text is an amount of its kind, and if so writes the result `into` a reading.

/** One number of an amount, and the text up to the next: “5 ft 11” has two. */
interface Part {
  digits: string;
  after: string;
}

interface Multiplier {
  word: string;
  size: number;
  /** The text that follows it. */
  rest: string;
}

/** The sign and the currency before an amount's first digit. */
const PREFIX = new RegExp(`^${SIGN}? ?(?:${CURRENCY})? ?${SIGN}?`, 'u');
const PART = /(\d[\d.,]*\d(?: \d{3}\b)*|[.,]?\d(?: \d{3}\b)*)(\D*)/gy;

export const MULTIPLIER_SIZES = numbersOf('multipliers').set('k', 1e3).set('m', 1e6).set('b', 1e9);
const MULTIPLIER_WORD = pattern`^ ?${anyOf('multipliers')}\.?`;
/** A capital counts only when it touches its number, and a small m only before a currency. */
const MULTIPLIER_LETTER = /^(?:(?: ?k|K)(?!\/)|M|m(?= ?\p{Sc})|B)(?!\p{LC})/u;

/** The “and” of “1 hour and 5 minutes”. */
const FILLER = pattern`^ ${anyOf('fillers')} (?=\S)|(\S)${anyOf('fillers', ' ')} ?$`;
const OTHER_WORD = /^[\p{L}°/][\p{L}/²³]{0,11}(?: \p{L}{1,5})?$/u;
/** “5th” and “7 or less” are not amounts of anything. */
const NO_UNIT = pattern`^(?:st|nd|rd|th)$|^ ?${anyOf('notUnits')}|[^ -ɏ]${anyOf('notUnits')}$`;
const MINUTES_AMONG_TIMES = wordsFor('minutesAmongTimes');
/** The unit of a last number that names none, as in “5 ft 11” and “1h30”. */
const NEXT_SMALLER: Partial<Record<string, string>> = { ft: 'in', h: 'min', min: 's', st: 'lb', lb: 'oz' };
const SECONDS_A_WEEK = 604_800;

/** “8 / 10”. With a leading zero, or a year after the slash, it would be a date. */
const SCORE = pattern`^((?!0\d)[\d.,]+) ?(?:/|${anyOf('outOf')}) ?([1-9]\d{0,2}|1000)(?:[.,]0+)?$`;
/** A bonus can take a score past full marks, but not as far as the 120/80 of a blood pressure. */
const MOST_BONUS = 1.2;

const wordIn = (after: string): string => after.replace(/[.,]/g, '').replace(FILLER, '$1').trim();

/** A known unit, or else any short word, such as “siblings”. */
function measureIn(after: string): Measure | undefined {
  const word = wordIn(after);
  if (NO_UNIT.test(after) || MONTHS.has(word.toLowerCase())) return undefined;
  const known = knownMeasure(word);
  if (known || !OTHER_WORD.test(word)) return known;
  const singular = word.toLowerCase().replace(/(..)s$/, '$1');
  return { symbol: word, dimension: singular, size: 1, isUnknown: true };
}

function multiplierIn(after: string): Multiplier | undefined {
  // The kilogram, 千克, starts with the word for a thousand.
  if (knownMeasure(after.trim())) return undefined;
  const found = (MULTIPLIER_WORD.exec(after) ?? MULTIPLIER_LETTER.exec(after))?.[0];
  if (!found) return undefined;
  const word = found.replace(/^ |\.$/g, '');
  return { word, size: MULTIPLIER_SIZES.get(word.toLowerCase()) ?? NaN, rest: after.slice(found.length) };
}

function scale(reading: NumberReading, factor: number): void {
  reading.withPoint = scaledBy(reading.withPoint, factor);
  reading.withComma = scaledBy(reading.withComma, factor);
}

/** “58 kg”, “13.2k” and “$3 million”. */
function readOnePart(prefix: string, { digits, after }: Part, into: NumberReading): boolean {
  if (!readNumber(prefix + digits, into)) return false;
  const currency = into.measure;
  // After a currency, m cannot be metres.
  const multiplier = multiplierIn(currency && after === 'm' ? 'M' : after);
  const rest = multiplier?.rest ?? after;
  const named = measureIn(rest);
  into.multiplier = multiplier?.word;
  into.measure = currency ?? named;
  scale(into, multiplier?.size ?? 1);
  if (rest === '') return true;
  if (!named) return false;
  // A word may repeat the sign, as in “$5 dollars”. Pesos are written with $ too.
  return !currency || named.dimension === currency.dimension || named.dimension === PESO.dimension;
}

/** “2 mil 500” and “1万2千”: a whole multiple, and then a smaller amount to add. */
function readMultiples(prefix: string, [first, ...others]: Part[], into: NumberReading): boolean {
  const multiplier = multiplierIn(first.after);
  if (!multiplier || /\D/.test(first.digits) || multiplier.rest.trim() !== '') return false;
  const remainder = others.map(({ digits, after }) => digits + after).join('');
  if (!readAmount(prefix + remainder, into)) return false;

  const { word, size } = multiplier;
  // In “1万2” the lone digit is the next place down, which makes 12,000.
  const isLoneDigit = !into.multiplier && multiplier.rest === '' && others[0].digits.length === 1;
  if (isLoneDigit) scale(into, size / 10);
  const withMultiple = (smaller: number): number =>
    smaller >= 0 && smaller < size ? smaller + Number(first.digits) * size : NaN;
  into.withPoint = withMultiple(into.withPoint);
  into.withComma = withMultiple(into.withComma);
  into.multiplier = word;
  return into.withPoint > 0 || into.withComma > 0;
}

/** The unit in which an amount of several is given. “5 years 3 months” is an age, and not a stopwatch's reading. */
function unitOfSum(measures: Measure[]): Measure {
  const [largest] = measures;
  if (largest.dimension !== 'time') return measures[measures.length - 1];
  return largest.size >= SECONDS_A_WEEK ? largest : SPELLED_DURATION;
}

/** “5 ft 11” and “1 h 5 min”: ever smaller units of one dimension, added up. */
function readSeveralUnits(prefix: string, parts: Part[], into: NumberReading): boolean {
  const isTime = parts.some(({ after }) => knownMeasure(wordIn(after))?.dimension === 'time');
  const number = emptyReading();
  const total = { withPoint: 0, withComma: 0 };
  const measures: Measure[] = [];
  for (const { digits, after } of parts) {
    const previous = measures.at(-1);
    const word = wordIn(after) || (NEXT_SMALLER[previous?.symbol ?? ''] ?? '');
    const measure = knownMeasure(isTime && MINUTES_AMONG_TIMES.includes(word) ? 'min' : word);
    if (!measure || !readNumber(prefix + digits, number) || number.measure) return false;
    if (previous && (measure.dimension !== previous.dimension || measure.size >= previous.size)) return false;
    total.withPoint += number.withPoint * measure.size;
    total.withComma += number.withComma * measure.size;
    measures.push(measure);
  }
  const unit = unitOfSum(measures);
  Object.assign(into, total, { measure: unit, parts: measures });
  scale(into, 1 / unit.size);
  return true;
}

function readScore(points: string, fullMarks: number, into: NumberReading): boolean {
  if (!readNumber(points, into)) return false;
  into.measure = outOf(fullMarks);
  return [into.withPoint, into.withComma].some((value) => value <= MOST_BONUS * fullMarks);
}

/** Any amount in its usual spelling. */
export function readAmount(text: string, into: NumberReading): boolean {
  if (readNumber(text, into)) return true;
  const score = SCORE.exec(text);
  if (score) return readScore(score[1], Number(score[2]), into);

  const prefix = PREFIX.exec(text)?.[0] ?? '';
  const parts = Array.from(text.slice(prefix.length).matchAll(PART), ([, digits, after]) => ({
    digits,
    after,
  }));
  if (parts.length === 0) return false;
  if (parts.length === 1) return readOnePart(prefix, parts[0], into);
  return readMultiples(prefix, parts, into) || readSeveralUnits(prefix, parts, into);
}
