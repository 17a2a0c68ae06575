import { textOf } from '../source.ts';
import { currency, type Measure } from './measures.ts';

export type DecimalMark = '.' | ',';

/** What a cell is worth under each decimal mark; NaN where it cannot be read that way. */
export interface NumberReading {
  withPoint: number;
  withComma: number;
  measure?: Measure;
  /** The units of an amount that names several, as 5'11" does. */
  parts?: Measure[];
  /** Such as k, which the values already allow for. */
  multiplier?: string;
  /** The week of “3 hours a week”. */
  per?: string;
}

const [ZERO, MINUS, POINT, COMMA] = ['0', '-', '.', ','].map((character) => character.charCodeAt(0));
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** Up to 15 digits with at most one mark: nearly every cell of a large file. The quotient is correctly rounded. */
function readPlain(text: string, into: NumberReading): boolean {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (text.length - start > 15) return false;
  let digits = 0;
  let markAt = -1;
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + code - ZERO;
    else if ((code === POINT || code === COMMA) && markAt < 0) markAt = i;
    else return false;
  }
  if (text.length === start || markAt === text.length - 1) return false;
  const whole = start ? -digits : digits;
  if (markAt < 0) {
    into.withPoint = into.withComma = whole;
    return true;
  }
  const decimals = text.length - 1 - markAt;
  const couldGroup =
    decimals === 3 && markAt > start && markAt - start <= 3 && text.charCodeAt(start) !== ZERO;
  const asDecimal = whole / POWERS_OF_TEN[decimals];
  const asGrouped = couldGroup ? whole : NaN;
  const isPoint = text.charCodeAt(markAt) === POINT;
  into.withPoint = isPoint ? asDecimal : asGrouped;
  into.withComma = isPoint ? asGrouped : asDecimal;
  return true;
}

export const SIGN = '[-+−–‑]';
export const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|BRL|RMB|HKD|TWD|MXN|COP|ARS|CLP|PEN|S\/\.?|kr\.?|Fr\.|Rs\.?|Rp\.?|Gs\.?|Bs\.?|TL|đ|zł|Kč|Ft`;
const DECORATED = new RegExp(
  String.raw`^(${SIGN}?) ?(${CURRENCY}|%)? ?(\(?)(${SIGN}?) ?(${CURRENCY})? ?([\d.,](?:[\d.,' ]*[\d.])?)(?:[eE](${SIGN}?\d+))? ?(${CURRENCY}|%)?(\)?)(${SIGN}?) ?(${CURRENCY}|%)?$`,
  'u',
);

/** Digits grouped in threes by one kind of separator, or as in India or Latin America, then perhaps decimals. */
function digitsPattern(group: string, mark: string): RegExp {
  const grouped = String.raw`[1-9]\d{0,2}([${group}' ])\d{3}(?:\2\d{3})*|[1-9]\d{0,2}'\d{3}${group}\d{3}|[1-9]\d?(?:${group}\d\d)+${group}\d{3}`;
  return new RegExp(String.raw`^(?=.*\d)(\d*|${grouped})(?:${mark}(\d*))?$`);
}

const WITH_POINT = digitsPattern(',', '\\.');
const WITH_COMMA = digitsPattern('\\.', ',');
const LONGEST_NUMBER = 400;

/** With plain forms of spaces, digits and quotes. */
export function tidied(text: string): string {
  // Nearly every cell is plain already.
  if (!/^[ '=]|[^ -~]| {2}| $/.test(text)) return text;
  return (
    textOf(text)
      // Spreadsheets keep a number as text with a leading apostrophe or as ="…".
      .replace(/^'(?=.)|^="(.*)"$/, '$1')
      // Full-width forms only: normalising everything would turn a footnote mark such as ² into a digit.
      .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
      // Padding between digits parts two columns, and must not pass for a thousands separator.
      .replace(/(\d)\s{2,}(?=\d)/g, '$1|')
      .replace(/\s+/g, ' ')
      .replace(/[’ʼ′´]/g, "'")
  );
}

function readDecorated(text: string, into: NumberReading): boolean {
  const parts = DECORATED.exec(tidied(text));
  if (!parts) return false;
  const [outerSign, outerPrefix, open, innerSign, innerPrefix, digits, exponent = '0'] = parts.slice(1);
  const [innerSuffix, close, lastSign, outerSuffix] = parts.slice(8);
  const signs = outerSign + open + innerSign + lastSign;
  if (signs.length > 1 || open.length !== close.length) return false;
  const sign = signs === '' || signs === '+' ? '' : '-';
  const valueBy = (pattern: RegExp): number => {
    const match = pattern.exec(digits);
    if (!match) return NaN;
    const power = exponent.replace(/^[^\d+]/, '-');
    const value = Number(`${sign}0${match[1].replace(/\D/g, '')}.${match[3] ?? ''}0e${power}`);
    return Number.isFinite(value) ? value : NaN;
  };
  into.withPoint = valueBy(WITH_POINT);
  into.withComma = valueBy(WITH_COMMA);
  const prefix = outerPrefix ?? innerPrefix;
  const suffix = innerSuffix ?? outerSuffix;
  if (prefix || suffix) into.measure = currency(prefix ?? suffix, Boolean(prefix));
  return !(Number.isNaN(into.withPoint) && Number.isNaN(into.withComma));
}

export const emptyReading = (): NumberReading => ({ withPoint: NaN, withComma: NaN });

/** Whether the text is a number. The result goes `into` a reused object, as this runs for every row. */
export function readNumber(text: string, into: NumberReading): boolean {
  into.measure = into.parts = into.per = into.multiplier = undefined;
  return readPlain(text, into) || (text.length <= LONGEST_NUMBER && readDecorated(text, into));
}
