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

/** What the user has decided, over the column's own evidence. */
export interface Overrides {
  decimal?: DecimalMark;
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

function ambiguity(example: string, value: string, others: Ambiguity['others'], forms = ''): Ambiguity {
  const rest = others.map((other) => other.value).join(' or ');
  const text = `Values such as “${example}” are ambiguous${forms}. That one was read as ${value}, not ${rest}.`;
  return { text, others };
}

export function ambiguityOf({ notation, evidence }: Interpreter): Ambiguity | undefined {
  const [{ decimals, orders, colons }, otherTimeForms] = [evidence, evidence.otherTimeForms(notation)];
  const timeReading = readColonTime(colons.twoPartExample);
  if (timeReading && otherTimeForms.length > 0) {
    const write = (form: TimeForm): string =>
      form === 'clock' ? `${formatClock(timeReading.clock)} on the clock` : writeDuration(timeReading[form]);
    const others = otherTimeForms.map((times) => ({ value: write(times), overrides: { times } }));
    return ambiguity(colons.twoPartExample, write(notation.colon ?? 'clock'), others, ': h:mm or m:ss');
  }
  const votes = notation.kind === 'date' ? orders : decimals;
  if (notation.kind === 'clock' || !votes.isAmbiguous) return undefined;
  const overrides: Overrides =
    notation.kind === 'date'
      ? { order: notation.order === 'day-first' ? 'month-first' : 'day-first' }
      : { decimal: notation.decimal === '.' ? ',' : '.' };
  const [value, other] = [notation, { ...notation, ...overrides }].map((way) => {
    const result = new Interpreter(way).read(votes.example);
    return notation.kind === 'date' ? writeDate(result) : String(result);
  });
  return ambiguity(votes.example, value, [{ value: other, overrides }]);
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

const listed = (items: unknown[]): string =>
  items.slice(0, MOST_LISTED).join(', ') + (items.length > MOST_LISTED ? '…' : '.');

function ofNumbers(table: Table, index: number, { values }: Scan, read: Interpreter): (string | false)[] {
  const { notation, evidence } = read;
  const beside = notation.unit ? [] : unitsBeside(table, index);
  const offScale = notation.unit || values.length < 4 ? [] : outOfScale(values);
  const openEnded = table.body.map((row) => textOf(row[index])).find((text) => /^[\d.,]+ ?\+$/.test(text));
  const areDays = DATE_NAME.test(table.columns[index].name) && values.every((day) => day > 2e4 && day < 6e4);
  return [
    evidence.decimals.isSplit &&
      `The column mixes decimal points and decimal commas. Cells that do not fit “${notation.decimal}” were skipped.`,
    openEnded !== undefined && `“${openEnded}” was read as its lowest value.`,
    beside.length > 1 &&
      `The next column gives mixed units (${beside.join(', ')}). The numbers were not converted.`,
    values.length > 4 &&
      endsWithItsSum(values) &&
      'The last value is the sum of all the others, and may be a total. It was kept.',
    areDays &&
      'These look like a spreadsheet’s day numbers, and were read as plain numbers. For dates, format the cells as dates and save again.',
    offScale.length > 0 &&
      `Some values are about 100 or 1,000 times smaller or larger than the rest, perhaps in another unit. They were not changed: ${listed(offScale)}`,
  ];
}

/** Whatever about this reading could be wrong, in the user's words. */
export function doubtsOf(table: Table, index: number, scan: Scan, interpreter: Interpreter): string[] {
  const { notation, evidence, strays } = interpreter;
  const { orders, units, timesOrDates, times, halfDays, colons } = evidence;
  const { values, notes, misaligned, uncounted } = scan;
  const [isDates, isClock] = [notation.kind === 'date', notation.kind === 'clock'];
  const changes = [...strays].map(
    ([from, to]) => `${from} as ${+to.toPrecision(4)} ${notation.unit?.symbol}`,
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
      `Notes below the table, from row ${notes.first[0].row}, were left out (${notes.count}).`,
    misaligned > 0 &&
      `Rows with more cells than the header were skipped (${misaligned}). A separator inside a cell needs quotes.`,
    uncounted > 0 && `Rows whose count is not a whole number from 0 were skipped (${uncounted}).`,
    isDates &&
      orders.isSplit &&
      `The column mixes orders of day and month. Dates that cannot be ${notation.order} were skipped.`,
    isTooLate && 'Two-digit years up to 68 were read as 2000 to 2068. Write earlier ones with four digits.',
    areDotted && 'Values such as 10.03.04 were read as times of day. Write dates with four-digit years.',
    lackHalves && 'Some times have no AM or PM. They were read on a 24-hour clock.',
    ...(notation.kind === 'number' ? ofNumbers(table, index, scan, interpreter) : []),
    ...units.doubts(notation),
    strays.size > 0 &&
      `Some numbers with no unit were far from the rest, and were read in another unit: ${listed(changes)}`,
  ].filter((doubt) => doubt !== false);
}
