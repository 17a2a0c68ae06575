/** A unit that a cell names. Two of one dimension convert by their sizes. */
export interface Measure {
  symbol: string;
  dimension: string;
  size: number;
  isPrefix?: boolean;
  /** Any word after a number, such as “siblings”. It counts as a unit only if the column agrees on it. */
  isUnknown?: boolean;
}

/** Each unit's symbol, its size, and its other spellings, which may also take an s. */
const KNOWN: Record<string, [symbol: string, size: number, spellings: string][]> = {
  time: [
    ['ms', 0.001, 'msec millisecond'],
    ['s', 1, 'sec second sek'],
    ['min', 60, 'minute minuten minuto'],
    ['h', 3600, 'H hr hour std stunde stunden heure hora'],
    ['days', 86_400, 'd day'],
    ['weeks', 604_800, 'wk week'],
    ['months', 2_629_800, 'mo month'],
    ['years', 31_557_600, 'y yr yo year'],
  ],
  length: [
    ['mm', 0.1, 'millimeter millimetre'],
    ['cm', 1, 'centimeter centimetre'],
    ['m', 100, 'meter metre'],
    ['km', 1e5, 'kilometer kilometre'],
    ['in', 2.54, `" '' inch inches`],
    ['ft', 30.48, `' foot feet`],
    ['yd', 91.44, 'yard'],
    ['mi', 160_934.4, 'mile'],
  ],
  mass: [
    ['mg', 0.001, 'milligram'],
    ['g', 1, 'gram'],
    ['kg', 1000, 'kilo kilogram'],
    ['oz', 28.349523125, 'ounce'],
    ['lb', 453.59237, 'pound'],
    ['st', 6350.29318, 'stone'],
  ],
  volume: [
    ['ml', 1, 'milliliter millilitre'],
    ['l', 1000, 'L liter litre'],
  ],
  speed: [
    ['km/h', 1, 'kph kmh'],
    ['mph', 1.609344, ''],
  ],
  celsius: [['°C', 1, 'celsius']],
  fahrenheit: [['°F', 1, 'fahrenheit']],
  percent: [['%', 1, 'percent']],
  $: [['$', 1, 'US$ usd dollar']],
  '€': [['€', 1, 'eur euro']],
  '£': [['£', 1, 'gbp']],
};

/** A single letter keeps its case: “25 M” is a man's age, not a length. */
const keyOf = (word: string): string => (word.length > 1 ? word.toLowerCase() : word);

const BY_SPELLING = new Map(
  Object.entries(KNOWN).flatMap(([dimension, units]) =>
    units.flatMap(([symbol, size, others]) =>
      `${symbol} ${others}`
        .trim()
        .split(' ')
        .flatMap((word) => (word.length > 1 ? [word, `${word}s`] : [word]))
        .map((word): [string, Measure] => [keyOf(word), { symbol, dimension, size }]),
    ),
  ),
);

export const knownMeasure = (word: string): Measure | undefined => BY_SPELLING.get(keyOf(word));

const currencies = { before: new Map<string, Measure>(), after: new Map<string, Measure>() };

/** A currency converts to no other, and keeps the sign that it was written with. */
export function currency(sign: string, isPrefix: boolean): Measure {
  const known = isPrefix ? currencies.before : currencies.after;
  const measure = known.get(sign) ?? {
    symbol: sign,
    dimension: knownMeasure(sign)?.dimension ?? sign,
    size: 1,
    isPrefix: isPrefix && sign !== '%',
  };
  if (!known.has(sign)) known.set(sign, measure);
  return measure;
}

/** People who mean these write them out. */
const RARELY_MEANT = /^(ms|days|weeks|months|yd|mg|oz)$/;

/** The units that a plain number could be in, beside this one and those that are written. */
export const rivalsOf = ({ dimension }: Measure, written: Map<string, unknown>): Measure[] =>
  (Object.hasOwn(KNOWN, dimension) ? KNOWN[dimension] : [])
    .filter(([symbol]) => written.has(symbol) || !RARELY_MEANT.test(symbol))
    .map(([symbol, size]) => ({ symbol, dimension, size }));

export const SECOND: Measure = { symbol: 's', dimension: 'time', size: 1 };
export const MINUTE: Measure = { symbol: 'min', dimension: 'time', size: 60 };
export const INCH: Measure = { symbol: 'in', dimension: 'length', size: 2.54 };
/** Seconds that were written in several units, as in “5 mins 10 secs”. */
export const SPELLED_DURATION: Measure = { ...SECOND, symbol: 'h:mm:ss' };

export const outOf = (most: number): Measure => ({ symbol: `/ ${most}`, dimension: 'score', size: 1 / most });

/** Without the error that a product of decimals leaves in its last digits. */
export const scaledBy = (value: number, factor: number): number =>
  factor === 1 ? value : Number((value * factor).toPrecision(15));

/** The unit that a header gives its plain numbers, as “Hours of sleep” or “mass (kg)” do, and “Second test” does not. */
export function measureInName(name: string): Measure | undefined {
  const isUnit = (word: string): boolean => /.s$/i.test(word) || knownMeasure(word)?.symbol === word;
  const words = name.replace(/['’]s\b|\bin\b(?!\))/gi, '').split(/[^\p{L}°]+/u);
  return words.filter(isUnit).map(knownMeasure).find(Boolean);
}
