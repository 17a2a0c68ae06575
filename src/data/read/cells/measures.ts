import { SECONDS_A_DAY as DAY } from '../../units.ts';
import { partsOf } from '../words/index.ts';

/** A unit that a cell names. Two of one dimension convert by their sizes. */
export interface Measure {
  symbol: string;
  dimension: string;
  size: number;
  isPrefix?: boolean;
  /** What an axis shows, if not the symbol. */
  label?: string;
  /** Any word after a number, such as “siblings”. It counts as a unit only if the column agrees on it. */
  isUnknown?: boolean;
}

const YEAR = 365.25 * DAY;
/** The size of each unit, by its dimension and its symbol. The word tables spell them. */
const KNOWN: Record<string, Record<string, number>> = {
  time: { ms: 0.001, s: 1, min: 60, h: 3600, days: DAY, weeks: 7 * DAY, months: YEAR / 12, years: YEAR },
  length: { mm: 0.1, cm: 1, m: 100, km: 1e5, in: 2.54, ft: 30.48, yd: 91.44, mi: 160_934.4 },
  mass: { mg: 0.001, g: 1, 斤: 500, kg: 1000, oz: 28.349523125, lb: 453.59237, st: 6350.29318 },
  volume: { ml: 1, l: 1000 },
  speed: { 'km/h': 1, mph: 1.609344 },
  $: { $: 1, US$: 1 },
  ...Object.fromEntries(['°C', '°F', '%', '€', '£', '¥', 'pesos'].map((symbol) => [symbol, { [symbol]: 1 }])),
};

const MEASURES = Object.entries(KNOWN).flatMap(([dimension, sizes]) =>
  Object.entries(sizes).map(([symbol, size]): Measure => ({ symbol, dimension, size })),
);

/** A single letter keeps its case: “25 M” is a man's age, not a length. */
const keyOf = (word: string): string => (word.length > 1 ? word.toLowerCase() : word);

const SPELLINGS = partsOf('units');
const BY_SPELLING = new Map<string, Measure>();
for (const measure of MEASURES) {
  const spellings = SPELLINGS.flatMap(({ part, words }) => (part === measure.symbol ? [words] : []));
  for (const words of [[measure.symbol], ...spellings])
    for (const word of words) {
      // An axis of “años” or “岁” must not say “years”.
      const label = /^[a-z]{4}/.test(measure.symbol) ? (/\p{Lo}/u.test(word) ? word : words[0]) : undefined;
      for (const form of word.length > 1 ? [word, `${word}s`] : [word])
        BY_SPELLING.set(keyOf(form), { ...measure, label });
    }
}

export const knownMeasure = (word: string): Measure | undefined => BY_SPELLING.get(keyOf(word));

const currencies = { before: new Map<string, Measure>(), after: new Map<string, Measure>() };

/** A currency converts to no other, and keeps the sign that it was written with. */
export function currency(sign: string, isPrefix: boolean): Measure {
  const known = isPrefix ? currencies.before : currencies.after;
  const met = known.get(sign);
  if (met) return met;
  const dimension = knownMeasure(sign)?.dimension ?? sign;
  const measure = { symbol: sign, dimension, size: 1, isPrefix: isPrefix && sign !== '%' };
  known.set(sign, measure);
  return measure;
}

/** People who mean these write them out. */
const RARELY_MEANT = /^(ms|days|weeks|months|yd|mg|oz|斤|US\$)$/;

/** The usual units of this one's dimension, which a plain number could be in. */
export const rivalsOf = ({ dimension }: Measure): Measure[] =>
  MEASURES.filter((one) => one.dimension === dimension && !RARELY_MEANT.test(one.symbol));

const measuresOf = (...symbols: string[]): Measure[] => symbols.flatMap((one) => knownMeasure(one) ?? []);
export const [SECOND, MINUTE, PESO] = measuresOf('s', 'min', 'pesos');
export const [CENTIMETRE, METRE, KILOMETRE] = measuresOf('cm', 'm', 'km');
/** Seconds that were written in several units, as in “5 mins 10 secs”. */
export const SPELLED_DURATION: Measure = { ...SECOND, symbol: 'h:mm:ss' };

export const outOf = (most: number): Measure => ({ symbol: `/ ${most}`, dimension: 'score', size: 1 / most });

/** Without the error that a product of decimals leaves in its last digits. */
export const scaledBy = (value: number, factor: number): number =>
  factor === 1 ? value : Number((value * factor).toPrecision(15));

/** The unit that a header gives its plain numbers, as “Hours of sleep” or “mass (kg)” do, and “Second test” does not. */
export function measureInName(name: string): Measure | undefined {
  const isUnit = (word: string): boolean => /.s$|\p{Lo}/iu.test(word) || knownMeasure(word)?.symbol === word;
  const words = name.replace(/['’]s\b|\bin\b(?!\))/gi, '').match(/[\p{LC}°]+|\p{Lo}+/gu) ?? [];
  return words.filter(isUnit).map(knownMeasure).find(Boolean);
}
