import { formatList } from '../../../i18n/format.ts';
import { sentences, t } from '../../../i18n/translate.ts';
import { formatClock, writeDate, writeDuration } from '../../units.ts';
import { Interpreter } from '../cells/interpreter.ts';
import { type DateOrder, readColonTime, type TimeForm } from '../cells/moments.ts';
import type { DecimalMark } from '../cells/numbers.ts';
import { betterForPlain, type UnitOverrides } from '../cells/unit-choice.ts';
import { MOST_EXAMPLES, type Strays } from '../scan/strays.ts';
import { describeMultiplier } from './unit-doubts.ts';
import { closingList, ungrouped } from './wording.ts';

/** What the user has decided, over the column's own evidence. */
export interface Overrides extends UnitOverrides {
  /** Whether 1,5 or 1.5 is one and a half. */
  decimal?: DecimalMark;
  /** Whether 03/04/2024 is in April or in March. */
  order?: DateOrder;
  /** What 2:30 is: a time of day, hours and minutes, or minutes and seconds. */
  times?: TimeForm;
  /** Whether to convert plain numbers that seem to be in another unit than the rest, such as 1.75 among centimetres. */
  rescale?: boolean;
}

/** Something in a column that could be read in more than one way. */
export interface Ambiguity {
  /** Says how it was read. */
  text: string;
  /** The override that settles it. */
  key: keyof Overrides;
  /** Each other reading, with the words on its button. */
  others: { label: string; overrides: Overrides }[];
}

/** `opening` quotes a cell, and `value` is what that became. */
function ofExample(
  key: keyof Overrides,
  opening: string,
  value: string,
  others: { value: string; overrides: Overrides }[],
): Ambiguity {
  const otherValues = formatList(
    others.map((other) => other.value),
    'or',
  );
  return {
    key,
    text: sentences(opening, t('That one was read as {value}, not {otherValues}.', { value, otherValues })),
    others: others.map(({ value, overrides }) => ({ label: t('Read it as {value}', { value }), overrides })),
  };
}

function ofTimes({ notation, evidence }: Interpreter): Ambiguity | undefined {
  const { twoPartExample, example } = evidence.colons;
  const cell = twoPartExample || example;
  const reading = readColonTime(cell);
  const otherForms = evidence.otherTimeForms(notation);
  if (!reading || otherForms.length === 0) return undefined;
  const write = (form: TimeForm): string =>
    form === 'clock'
      ? t('{time} on the clock', { time: formatClock(reading.clock, { showSeconds: !twoPartExample }) })
      : writeDuration(reading[form]);
  const opening = twoPartExample
    ? t('Values such as “{cell}” are ambiguous: h:mm or m:ss.', { cell })
    : t('Values such as “{cell}” are ambiguous.', { cell });
  const others = otherForms.map((times) => ({ value: write(times), overrides: { times } }));
  return ofExample('times', opening, write(notation.colon ?? 'clock'), others);
}

function ofMarkOrOrder({ notation, evidence }: Interpreter): Ambiguity | undefined {
  const isDate = notation.kind === 'date';
  const votes = isDate ? evidence.orders : evidence.decimals;
  if (notation.kind === 'clock' || notation.isMarkSure || !votes.isAmbiguous) return undefined;
  const overrides: Overrides = isDate
    ? { order: notation.order === 'day-first' ? 'month-first' : 'day-first' }
    : { decimal: notation.decimal === '.' ? ',' : '.' };
  const exampleUnder = ({ decimal = notation.decimal, order = notation.order }: Overrides): string => {
    const value = new Interpreter({ ...notation, decimal, order }).read(votes.example);
    return isDate ? writeDate(value) : ungrouped(value);
  };
  const opening = t('Values such as “{cell}” are ambiguous.', { cell: votes.example });
  const other = { value: exampleUnder(overrides), overrides };
  return ofExample(isDate ? 'order' : 'decimal', opening, exampleUnder({}), [other]);
}

function ofLetter({ notation }: Interpreter): Ambiguity | undefined {
  if (!notation.openLetter) return undefined;
  const { letter, size, multiplies } = notation.openLetter;
  const text = multiplies
    ? describeMultiplier(letter, size)
    : t('“{word}” was taken for a unit, not a multiplier.', { word: letter });
  const label = multiplies ? t('Read it as a unit') : t('Multiply by {size}', { size });
  return { key: 'multiplies', text, others: [{ label, overrides: { multiplies: !multiplies } }] };
}

function ofPlainNumbers({ notation, evidence }: Interpreter, chosen?: string): Ambiguity | undefined {
  const { plain, isGuess } = notation;
  if (!plain || evidence.units.plain.count === 0 || !(isGuess || chosen)) return undefined;
  const text = t('Numbers with no unit were taken to be in “{unit}”.', { unit: plain.symbol });
  if (chosen) return { key: 'unit', text, others: [{ label: t('Undo'), overrides: { unit: undefined } }] };
  const unit = betterForPlain(evidence.units, notation)?.symbol;
  const others = unit ? [{ label: t('Read them in “{unit}”', { unit }), overrides: { unit } }] : [];
  return { key: 'unit', text, others };
}

function ofStrays({ notation }: Interpreter, { examples }: Strays): Ambiguity {
  const unit = notation.unit?.symbol ?? '';
  const changes = examples.slice(0, MOST_EXAMPLES).map(({ written, value }) =>
    t('{written} as {value} {unit}', {
      written: ungrouped(written),
      value: ungrouped(+value.toPrecision(4)),
      unit,
    }).trim(),
  );
  const hasMore = examples.length > MOST_EXAMPLES;
  if (notation.rescaling) {
    const list = closingList(changes, hasMore);
    return {
      key: 'rescale',
      text: t('Some numbers with no unit were far from the rest, and were read in another unit: {list}', {
        list,
      }),
      others: [{ label: t('Keep them as written'), overrides: { rescale: false } }],
    };
  }
  const numbers = examples.slice(0, MOST_EXAMPLES).map(({ written }) => ungrouped(written));
  return {
    key: 'rescale',
    text: t('Some numbers are far from the rest, perhaps in another unit. They were not changed: {list}', {
      list: closingList(numbers, hasMore),
    }),
    others: [{ label: t('Convert them'), overrides: { rescale: true } }],
  };
}

export function ambiguitiesOf(interpreter: Interpreter, overrides: Overrides, strays?: Strays): Ambiguity[] {
  return [
    ofTimes(interpreter) ?? ofMarkOrOrder(interpreter),
    ofLetter(interpreter),
    ofPlainNumbers(interpreter, overrides.unit),
    strays && ofStrays(interpreter, strays),
  ].filter((ambiguity) => ambiguity !== undefined);
}
