import { formatList } from '../../i18n/format.ts';
import { msg, sentences, t } from '../../i18n/translate.ts';
import { formatClock, writeDate, writeDuration, MILLISECONDS_A_DAY } from '../units.ts';
import { OR_MORE } from './cells/answers.ts';
import { BULK_SIZE, bulkOf, factorToBulk, usualRange } from './cells/bulk.ts';
import { Interpreter } from './cells/interpreter.ts';
import { knownMeasure } from './cells/measures.ts';
import { type DateOrder, readColonTime, type TimeForm } from './cells/moments.ts';
import { type DecimalMark, tidied } from './cells/numbers.ts';
import type { Scan } from './scan.ts';
import { textOf } from './source.ts';
import type { Table } from './table.ts';
import { closingList, ungrouped } from './wording.ts';
import { within } from './words/index.ts';

/** What the user has decided, over the column's own evidence. */
export interface Overrides {
  /** Whether 1,5 or 1.5 is one and a half. */
  decimal?: DecimalMark;
  /** Whether 03/04/2024 is in April or in March. */
  order?: DateOrder;
  /** What 2:30 is: a time of day, hours and minutes, or minutes and seconds. */
  times?: TimeForm;
}

/** A column that could be read in more than one way. */
export interface Ambiguity {
  /** Says how it was read. */
  text: string;
  /** What the example would be worth each other way, and how to get that. */
  others: { value: string; overrides: Overrides }[];
}

/** `opening` says what is ambiguous. */
function ambiguity(opening: string, value: string, others: Ambiguity['others']): Ambiguity {
  const values = others.map((other) => other.value);
  const otherValues = formatList(values, 'or');
  const reading = t('That one was read as {value}, not {otherValues}.', { value, otherValues });
  return { text: sentences(opening, reading), others };
}

export function ambiguityOf({ notation, evidence }: Interpreter): Ambiguity | undefined {
  const [{ decimals, orders, colons }, otherTimeForms] = [evidence, evidence.otherTimeForms(notation)];
  const [cell, timeReading] = [colons.twoPartExample, readColonTime(colons.twoPartExample)];
  if (timeReading && otherTimeForms.length > 0) {
    const write = (form: TimeForm): string =>
      form === 'clock'
        ? t('{time} on the clock', { time: formatClock(timeReading.clock) })
        : writeDuration(timeReading[form]);
    const others = otherTimeForms.map((times) => ({ value: write(times), overrides: { times } }));
    const opening = t('Values such as “{cell}” are ambiguous: h:mm or m:ss.', { cell });
    return ambiguity(opening, write(notation.colon ?? 'clock'), others);
  }
  const votes = notation.kind === 'date' ? orders : decimals;
  if (notation.kind === 'clock' || notation.isMarkSure || !votes.isAmbiguous) return undefined;
  const overrides: Overrides =
    notation.kind === 'date'
      ? { order: notation.order === 'day-first' ? 'month-first' : 'day-first' }
      : { decimal: notation.decimal === '.' ? ',' : '.' };
  const [value, other] = [notation, { ...notation, ...overrides }].map((way) => {
    const result = new Interpreter(way).read(votes.example);
    return notation.kind === 'date' ? writeDate(result) : ungrouped(result);
  });
  const opening = t('Values such as “{cell}” are ambiguous.', { cell: votes.example });
  return ambiguity(opening, value, [{ value: other, overrides }]);
}

type Doubt = string | false;

const MISALIGNED = msg(
  'Rows with more cells than the header were skipped ({count}). A separator inside a cell needs quotes.',
);
const UNCOUNTED = msg('Rows whose count is not a whole number from 0 were skipped ({count}).');
const FAR_FUTURE = Date.UTC(2035, 0) / MILLISECONDS_A_DAY;
const MOST_LISTED = 30;
const DATE_NAME = within('dateWords');

/** The units in the next column, if it holds little else. */
function unitsBeside({ body }: Table, index: number): string[] {
  const words = body.map((row) => textOf(row[index + 1])).filter(Boolean);
  const symbols = words.flatMap((word) => knownMeasure(word)?.symbol ?? []);
  return symbols.length > 0.9 * words.length ? [...new Set(symbols)] : [];
}

/** The values that would fit the others if they were 100 or 1,000 times as large or as small. */
function outOfScale(values: Float64Array): number[] {
  const first = [...values.subarray(0, BULK_SIZE)];
  const bulk = bulkOf(first);
  // With values between them and the bulk, they are only the end of a long tail.
  const between = first
    .map((value) => Math.abs(Math.log(value) - bulk[0]))
    .filter((gap) => gap > 1.5 && gap < 3);
  if (between.length > 1 + first.length / 100) return [];
  const [low, high] = usualRange(bulk);
  const found = new Set<number>();
  for (let i = 0; i < values.length && found.size <= MOST_LISTED; i++)
    if ((values[i] < low || values[i] > high) && factorToBulk(values[i], [1e-3, 1e-2, 1e2, 1e3], bulk))
      found.add(values[i]);
  return [...found];
}

const listed = (items: string[]): string =>
  closingList(items.slice(0, MOST_LISTED), items.length > MOST_LISTED);

function ofNumbers(table: Table, index: number, values: Float64Array, read: Interpreter): Doubt[] {
  const { unit, decimal: mark, takesBothMarks } = read.notation;
  const beside = unit ? [] : unitsBeside(table, index);
  const offScale = unit || values.length < 4 ? [] : outOfScale(values).map(ungrouped);
  const [units, isNamedDate] = [
    beside.length > 1 ? formatList(beside, 'plain') : '',
    DATE_NAME.test(table.columns[index].heading),
  ];
  const outcome = takesBothMarks
    ? t('Both were read as decimal marks.')
    : t('Cells that do not fit “{mark}” were skipped.', { mark });
  return [
    read.evidence.decimals.isSplit &&
      sentences(t('The column mixes decimal points and decimal commas.'), outcome),
    beside.length > 1 &&
      t('The next column gives mixed units ({units}). The numbers were not converted.', { units }),
    isNamedDate &&
      values.every((day) => day > 2e4 && day < 6e4) &&
      t(
        'These look like a spreadsheet’s day numbers, and were read as plain numbers. For dates, format the cells as dates and save again.',
      ),
    offScale.length > 0 &&
      t(
        'Some values are about 100 or 1,000 times smaller or larger than the rest, perhaps in another unit. They were not changed: {list}',
        { list: listed(offScale) },
      ),
  ];
}

function ofMoments(cells: string[], values: Float64Array, { notation, evidence }: Interpreter): Doubt[] {
  const { orders, timesOrDates, times, halfDays, colons } = evidence;
  if (notation.kind === 'clock')
    return [
      timesOrDates > 0 &&
        times === 0 &&
        t('Values such as 10.03.04 were read as times of day. Write dates with four-digit years.'),
      halfDays > 0 && colons.all > 0 && t('Some times have no AM or PM. They were read on a 24-hour clock.'),
    ];
  return [
    orders.isSplit &&
      (notation.order === 'day-first'
        ? t('The column mixes orders of day and month. Dates that cannot be day-first were skipped.')
        : t('The column mixes orders of day and month. Dates that cannot be month-first were skipped.')),
    values.some((day) => day > FAR_FUTURE) &&
      cells.some((cell) => /^(?!.*\d{4}).*\D\d\d$/.test(cell)) &&
      t('Two-digit years up to 68 were read as 2000 to 2068. Write earlier ones with four digits.'),
  ];
}

/** Whatever about this reading could be wrong, in the user's words. */
export function doubtsOf(table: Table, index: number, scan: Scan, interpreter: Interpreter): string[] {
  const [{ notation, evidence, strays }, { values, notes, misaligned, uncounted }] = [interpreter, scan];
  const [cells, unit] = [table.body.map((row) => textOf(row[index])), notation.unit?.symbol ?? ''];
  const change = ([from, to]: [number, number]): string =>
    t('{written} as {value} {unit}', {
      written: ungrouped(from),
      value: ungrouped(+to.toPrecision(4)),
      unit,
    });
  const list = strays.size > 0 ? listed([...strays].map(change)) : '';
  const cell = cells.find((text) => OR_MORE.test(tidied(text)) && new Interpreter(notation).read(text) >= 0);
  const row = ungrouped(notes.first.at(0)?.row ?? 0);
  return [
    ...table.source.warnings,
    ...table.warnings,
    ...(table.source.doubtsOf?.(index) ?? []),
    notes.count > 0 &&
      t('Notes below the table, from row {row}, were left out ({count}).', { row, count: notes.count }),
    misaligned > 0 && MISALIGNED({ count: ungrouped(misaligned) }),
    uncounted > 0 && UNCOUNTED({ count: ungrouped(uncounted) }),
    cell !== undefined && t('“{cell}” was read as its lowest value.', { cell }),
    ...(/date|clock/.test(notation.kind) ? ofMoments(cells, values, interpreter) : []),
    ...(notation.kind === 'number' ? ofNumbers(table, index, values, interpreter) : []),
    ...evidence.units.doubts(notation),
    strays.size > 0 &&
      t('Some numbers with no unit were far from the rest, and were read in another unit: {list}', { list }),
  ].filter((doubt) => doubt !== false);
}
