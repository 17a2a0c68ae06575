import { pageDecimalMark, readAsOnPage, type TypedNumber } from '../../i18n/typed-number.ts';
import { Interpreter } from '../../data/read/cells/interpreter.ts';
import { SECOND } from '../../data/read/cells/measures.ts';
import { FORMAT_EXACTLY, type Unit, withUnit } from '../../data/units.ts';
import { msg, t, type Text } from '../../i18n/translate.ts';

type Kind = Unit['kind'];

const ADVICE: Record<Kind, Text> = {
  number: () => t('Enter a number such as {example}.', { example: 12.5 }),
  clock: msg('Enter a time such as 06:30.'),
  duration: msg('Enter a duration such as 1 h 30 min.'),
  date: msg('Enter a date such as 2024-03-31.'),
};

/** `FORMAT_EXACTLY` writes a point in every language. */
const withPageMark = (text: string): string => text.replace('.', pageDecimalMark());

/** With every digit, since the preview is where a misread shows. */
export function writeValue(unit: Unit, value: number): string {
  if (unit.kind !== 'number') return withPageMark(FORMAT_EXACTLY[unit.kind](value));
  return withUnit(withPageMark(String(Number(value.toPrecision(12))).replace(/^-/, '−')), unit);
}

/** In a form that `readBound` reads back. */
export const writeBound = (kind: Kind, value: number): string => withPageMark(FORMAT_EXACTLY[kind](value));

/** “−$1,500” is “−1,500” on an axis of dollars. */
function withoutAxisUnit(typed: string, unit: Unit): string {
  const text = typed.trim();
  if (unit.kind !== 'number') return text;
  const prefix = unit.prefix?.trim() ?? '';
  const suffix = unit.suffix?.trim() ?? '';
  const hasPrefix = text.replace(/^[-−]/, '').startsWith(prefix);
  const rest = hasPrefix ? text.replace(prefix, '').trim() : text;
  return rest.endsWith(suffix) ? rest.slice(0, rest.length - suffix.length) : rest;
}

const DIGITS_AND_ONE_MARK = /^[-+−]?\d+[.,]\d+$/;

/** Takes a value as the page writes it, either decimal mark, and whatever else a cell may hold, such as 2.5k or 1,5 h. */
export function readBound(unit: Unit, typed: string): TypedNumber {
  const { kind } = unit;
  const text = withoutAxisUnit(typed, unit);
  const plain = readAsOnPage(text);
  // The reader of cells would guess at a 150.000 that has just been refused as ambiguous.
  const isSettled = plain.value !== undefined || DIGITS_AND_ONE_MARK.test(text.trim());
  if (kind === 'number' && isSettled) return plain;
  const marks = pageDecimalMark() === '.' ? (['.', ','] as const) : ([',', '.'] as const);
  const notation = { kind, order: 'day-first', unit: kind === 'duration' ? SECOND : undefined } as const;
  const value = marks
    .map((decimal) => new Interpreter({ ...notation, decimal }).read(text))
    .find(Number.isFinite);
  return value === undefined ? { problem: ADVICE[kind]() } : { value };
}
