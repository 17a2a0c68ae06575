import { exactly } from './numbers.ts';
import { t } from './translate.ts';

/** A number, or in a sentence why the text is none. */
export type TypedNumber = { value: number; problem?: undefined } | { value?: undefined; problem: string };

const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a run from 0 to 9. */
function valueOfDigit(digit: string): string {
  const point = digit.codePointAt(0) ?? 0;
  let first = point;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((point - first) % 10);
}

/** With ASCII digits and signs. A mark that can only group thousands becomes a space. */
const plainly = (typed: string): string =>
  typed
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/\p{Nd}/gu, valueOfDigit)
    .replace(/^[\p{Pd}−]\s*/u, '-')
    .replace(/[．。]/g, '.')
    .replace(/[，،]/g, ',')
    .replace(/[\s'’٬]/g, ' ');

/** Thousands in threes, or as in India, parted by one kind of mark; then perhaps a fraction, after another kind. */
const GROUPED = /^([-+]?[1-9]\d{0,2}([., ])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,٫](\d*))?$/;
const PLAIN = /^([-+]?\d*)(?:[.,٫](\d*))?$/;

const TWO_WAYS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Reads either decimal mark and any script's digits. What two readers could take differently is refused. */
export function readNumber(typed: string): TypedNumber {
  const text = plainly(typed);
  if (TWO_WAYS.test(text)) {
    const fraction = text.endsWith('0') ? text.replace(/[.,]?0+$/, '') : `${text}0`;
    const whole = text.replace(/[.,]/, '');
    return { problem: t('That can be read in two ways. Write {whole} or {fraction}.', { whole, fraction }) };
  }
  const grouped = GROUPED.exec(text);
  const plain = PLAIN.exec(text);
  const [whole, fraction = ''] = grouped
    ? [grouped[1].replace(/[., ]/g, ''), grouped[3]]
    : (plain?.slice(1) ?? ['']);
  const value = Number(`${whole}.${fraction}`);
  // Adding 0 turns −0 into 0.
  return Number.isFinite(value)
    ? { value: value + 0 }
    : { problem: t('Enter one number, such as 7 or {fraction}.', { fraction: 7.5 }) };
}

export const pageDecimalMark = (): '.' | ',' => (exactly(0.5).includes(',') ? ',' : '.');

/** Also takes 150,000 and 1.234 as the page would mean them. It writes no 150.000 for 150, so that is still refused. */
export function readAsOnPage(typed: string): TypedNumber {
  const text = plainly(typed);
  if (!TWO_WAYS.test(text)) return readNumber(text);
  if (!text.includes(pageDecimalMark())) return readNumber(text.replace(/[.,]/, ''));
  return readNumber(text.endsWith('0') ? text : `${text}0`);
}

/** Writes 1.234 as 1.2340, whose fourth decimal shows that the mark parts no thousands. */
export const unambiguous = (text: string): string =>
  text.replace(/(^|[^\d.,])[1-9]\d{0,2}[.,]\d{3}(?!\d)/, (digits) => `${digits}0`);
