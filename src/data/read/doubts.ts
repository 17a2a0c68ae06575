import { formatList } from '../../i18n/format.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { formatClock, writeDate, writeDuration, MILLISECONDS_A_DAY } from '../units.ts';
import { BULK_SIZE, bulkOf, factorToBulk, usualRange } from './cells/bulk.ts';
import { Interpreter } from './cells/interpreter.ts';
import { knownMeasure } from './cells/measures.ts';
import { type DateOrder, readColonTime, type TimeForm } from './cells/moments.ts';
import type { DecimalMark } from './cells/numbers.ts';
import { endsWithItsSum } from './not-people.ts';
import type { Scan } from './scan.ts';
import { type Row, textOf } from './source.ts';
import type { Table } from './table.ts';
import { closingList, ungrouped } from './wording.ts';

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
  const otherValues = formatList(
    others.map((other) => other.value),
    'or',
  );
  const text = sentences(
    opening,
    t('That one was read as {value}, not {otherValues}.', { value, otherValues }),
  );
  return { text, others };
}

export function ambiguityOf({ notation, evidence }: Interpreter): Ambiguity | undefined {
  const [{ decimals, orders, colons }, otherTimeForms] = [evidence, evidence.otherTimeForms(notation)];
  const timeReading = readColonTime(colons.twoPartExample);
  if (timeReading && otherTimeForms.length > 0) {
    const write = (form: TimeForm): string =>
      form === 'clock'
        ? t('{time} on the clock', { time: formatClock(timeReading.clock) })
        : writeDuration(timeReading[form]);
    const others = otherTimeForms.map((times) => ({ value: write(times), overrides: { times } }));
    const opening = t('Values such as “{cell}” are ambiguous: h:mm or m:ss.', {
      cell: colons.twoPartExample,
    });
    return ambiguity(opening, write(notation.colon ?? 'clock'), others);
  }
  const votes = notation.kind === 'date' ? orders : decimals;
  if (notation.kind === 'clock' || !votes.isAmbiguous) return undefined;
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

const FAR_FUTURE = Date.UTC(2035, 0) / MILLISECONDS_A_DAY;
const MOST_LISTED = 30;
const DATE_NAME = /\b(date|day|time|timestamp|when)\b/i;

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

function ofNumbers(table: Table, index: number, { values }: Scan, read: Interpreter): (string | false)[] {
  const { notation, evidence } = read;
  const beside = notation.unit ? [] : unitsBeside(table, index);
  const offScale = notation.unit || values.length < 4 ? [] : outOfScale(values);
  const openEnded = table.body.map((row) => textOf(row[index])).find((text) => /^[\d.,]+ ?\+$/.test(text));
  const areDays =
    DATE_NAME.test(table.columns[index].heading) && values.every((day) => day > 2e4 && day < 6e4);
  return [
    evidence.decimals.isSplit &&
      t('The column mixes decimal points and decimal commas. Cells that do not fit “{mark}” were skipped.', {
        mark: notation.decimal,
      }),
    openEnded !== undefined && t('“{cell}” was read as its lowest value.', { cell: openEnded }),
    beside.length > 1 &&
      t('The next column gives mixed units ({units}). The numbers were not converted.', {
        units: formatList(beside, 'plain'),
      }),
    values.length > 4 &&
      endsWithItsSum(values) &&
      t('The last value is the sum of all the others, and may be a total. It was kept.'),
    areDays &&
      t(
        'These look like a spreadsheet’s day numbers, and were read as plain numbers. For dates, format the cells as dates and save again.',
      ),
    offScale.length > 0 &&
      t(
        'Some values are about 100 or 1,000 times smaller or larger than the rest, perhaps in another unit. They were not changed: {list}',
        { list: listed(offScale.map(ungrouped)) },
      ),
  ];
}

/** Whatever about this reading could be wrong, in the user's words. */
export function doubtsOf(table: Table, index: number, scan: Scan, interpreter: Interpreter): string[] {
  const { notation, evidence, strays } = interpreter;
  const { orders, units, timesOrDates, times, halfDays, colons } = evidence;
  const { values, notes, misaligned, uncounted } = scan;
  const [isDates, isClock] = [notation.kind === 'date', notation.kind === 'clock'];
  const changes = [...strays].map(([from, to]) =>
    t('{written} as {value} {unit}', {
      written: ungrouped(from),
      value: ungrouped(+to.toPrecision(4)),
      unit: notation.unit?.symbol ?? '',
    }),
  );
  const hasShortYear = (row: Row): boolean => /^(?!.*\d{4}).*\D\d\d$/.test(textOf(row[index]));
  const isTooLate = isDates && values.some((day) => day > FAR_FUTURE) && table.body.some(hasShortYear);
  const areDotted = isClock && timesOrDates > 0 && times === 0;
  const lackHalves = isClock && halfDays > 0 && colons.all > 0;
  return [
    ...table.source.warnings,
    ...table.warnings,
    ...(table.source.doubtsOf?.(index) ?? []),
    notes.count > 0 &&
      t('Notes below the table, from row {row}, were left out ({count}).', {
        row: ungrouped(notes.first[0].row),
        count: notes.count,
      }),
    misaligned > 0 &&
      t(
        'Rows with more cells than the header were skipped ({count}). A separator inside a cell needs quotes.',
        { count: ungrouped(misaligned) },
      ),
    uncounted > 0 &&
      t('Rows whose count is not a whole number from 0 were skipped ({count}).', {
        count: ungrouped(uncounted),
      }),
    isDates &&
      orders.isSplit &&
      (notation.order === 'day-first'
        ? t('The column mixes orders of day and month. Dates that cannot be day-first were skipped.')
        : t('The column mixes orders of day and month. Dates that cannot be month-first were skipped.')),
    isTooLate &&
      t('Two-digit years up to 68 were read as 2000 to 2068. Write earlier ones with four digits.'),
    areDotted && t('Values such as 10.03.04 were read as times of day. Write dates with four-digit years.'),
    lackHalves && t('Some times have no AM or PM. They were read on a 24-hour clock.'),
    ...(notation.kind === 'number' ? ofNumbers(table, index, scan, interpreter) : []),
    ...units.doubts(notation),
    strays.size > 0 &&
      t('Some numbers with no unit were far from the rest, and were read in another unit: {list}', {
        list: listed(changes),
      }),
  ].filter((doubt) => doubt !== false);
}
