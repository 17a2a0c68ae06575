import { readNumber, type TypedNumber, unambiguous } from '../../i18n/typed-number.ts';
import { Interpreter } from '../../data/read/cells/interpreter.ts';
import { SECOND } from '../../data/read/cells/measures.ts';
import { FORMAT_EXACTLY, type Unit, withUnit } from '../../data/units.ts';
import { formatNumber } from '../../i18n/format.ts';
import { msg, t, type Text } from '../../i18n/translate.ts';

type Kind = Unit['kind'];

const ADVICE: Record<Kind, Text> = {
  number: () => t('Enter a number such as {example}.', { example: 12.5 }),
  clock: msg('Enter a time such as 06:30.'),
  duration: msg('Enter a duration such as 1 h 30 min.'),
  date: msg('Enter a date such as 2024-03-31.'),
};

/** `FORMAT_EXACTLY` writes a point in every language. */
function withPageMark(text: string): string {
  const [, decimalMark] = formatNumber(0.5);
  return text.replace('.', decimalMark);
}

/** With every digit, since the preview is where a misread shows. */
export function writeValue(unit: Unit, value: number): string {
  if (unit.kind !== 'number') return withPageMark(FORMAT_EXACTLY[unit.kind](value));
  return withUnit(withPageMark(String(Number(value.toPrecision(12))).replace(/^-/, '−')), unit);
}

/** In a form that `readBound` reads back. */
export const writeBound = (kind: Kind, value: number): string =>
  withPageMark(unambiguous(FORMAT_EXACTLY[kind](value)));

/** Takes either decimal mark, and whatever else a cell may hold, such as 1e6, 2.5k or 1,5 h. */
export function readBound(kind: Kind, text: string): TypedNumber {
  const plain = readNumber(text);
  if (kind === 'number' && plain.value !== undefined) return plain;
  const unit = kind === 'duration' ? SECOND : undefined;
  const values = (['.', ','] as const)
    .map((decimal) => new Interpreter({ kind, decimal, order: 'day-first', unit }).read(text))
    .filter(Number.isFinite);
  if (new Set(values).size === 1) return { value: values[0] };
  const isTwoWays = kind === 'number' && values.length > 0 && /^[-+−\d\s.,]+$/.test(text);
  return { problem: (isTwoWays && plain.problem) || ADVICE[kind]() };
}
