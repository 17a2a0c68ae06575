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

function withoutSigns(text: string, unit: Unit): string {
  if (unit.kind !== 'number') return text;
  const prefix = unit.prefix?.trim() ?? '';
  const suffix = unit.suffix?.trim() ?? '';
  const start = text.trim().replace(/^[-−]/, '').startsWith(prefix)
    ? text.replace(prefix, '').trim()
    : text.trim();
  return start.endsWith(suffix) ? start.slice(0, start.length - suffix.length) : start;
}

/** Takes a value as the page writes it, either decimal mark, and whatever else a cell may hold, such as 2.5k or 1,5 h. */
export function readBound(unit: Unit, typed: string): TypedNumber {
  const { kind } = unit;
  const text = withoutSigns(typed, unit);
  const plain = readAsOnPage(text);
  if (kind === 'number' && (plain.value !== undefined || /^[-+−]?\d+[.,]\d+$/.test(text.trim())))
    return plain;
  const marks = pageDecimalMark() === '.' ? (['.', ','] as const) : ([',', '.'] as const);
  const notation = { kind, order: 'day-first', unit: kind === 'duration' ? SECOND : undefined } as const;
  const value = marks
    .map((decimal) => new Interpreter({ ...notation, decimal }).read(text))
    .find(Number.isFinite);
  return value === undefined ? { problem: ADVICE[kind]() } : { value };
}
