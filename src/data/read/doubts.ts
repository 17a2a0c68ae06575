import { formatClock, formatDate, formatDuration, MILLISECONDS_A_DAY } from '../units.ts';
import { Interpreter } from './cells/interpreter.ts';
import { knownMeasure } from './cells/measures.ts';
import { type DateOrder, readColonTime, type TimeForm } from './cells/moments.ts';
import type { DecimalMark } from './cells/numbers.ts';
import { endsWithItsSum, type Scan } from './scan.ts';
import { textOf } from './source.ts';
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
  return {
    text: `Values such as “${example}” are ambiguous${forms}. That one was read as ${value}, not ${rest}.`,
    others,
  };
}

export function ambiguityOf({
  notation,
  decimals,
  orders,
  colons,
  otherTimeForms,
}: Interpreter): Ambiguity | undefined {
  const timeReading = readColonTime(colons.twoPartExample);
  if (timeReading && otherTimeForms.length > 0) {
    const write = (form: TimeForm): string =>
      form === 'clock' ? `${formatClock(timeReading.clock)} on the clock` : formatDuration(timeReading[form]);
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
    return notation.kind === 'date' ? formatDate(result) : String(result);
  });
  return ambiguity(votes.example, value, [{ value: other, overrides }]);
}

const FAR_FUTURE = Date.UTC(2035, 0) / MILLISECONDS_A_DAY;
const DATE_NAME = /\b(date|day|time|timestamp|when)\b/i;

/** The units in the next column, if it holds little else. */
function unitsBeside({ body }: Table, index: number): string[] {
  const words = body.map((row) => textOf(row[index + 1])).filter(Boolean);
  const symbols = words.flatMap((word) => knownMeasure(word)?.symbol ?? []);
  return symbols.length > 0.9 * words.length ? [...new Set(symbols)] : [];
}

/** Whatever about this reading could be wrong, in the user's words. */
export function doubtsOf(table: Table, index: number, scan: Scan, interpreter: Interpreter): string[] {
  const { notation, decimals, orders, units, timesOrDates, times, halfDays, colons } = interpreter;
  const { values, notes, misaligned, uncounted } = scan;
  const isNumbers = notation.kind === 'number';
  const beside = isNumbers && !notation.unit ? unitsBeside(table, index) : [];
  const openEnded = table.body.map((row) => textOf(row[index])).find((text) => /^[\d.,]+ ?\+$/.test(text));
  const doubts: [applies: boolean, text: string][] = [
    [
      notes.count > 0,
      `Notes below the table, from row ${notes.first.at(0)?.row}, were left out (${notes.count}).`,
    ],
    [
      misaligned > 0,
      `Rows with more cells than the header were skipped (${misaligned}). A separator inside a cell needs quotes.`,
    ],
    [uncounted > 0, `Rows whose count is not a whole number from 0 were skipped (${uncounted}).`],
    [
      isNumbers && decimals.first > 0 && decimals.second > 0,
      `The column mixes decimal points and decimal commas. Cells that do not fit “${notation.decimal}” were skipped.`,
    ],
    [
      notation.kind === 'date' && orders.first > 0 && orders.second > 0,
      `The column mixes orders of day and month. Dates that cannot be ${notation.order} were skipped.`,
    ],
    [
      notation.kind === 'clock' && timesOrDates > 0 && times === 0,
      'Values such as 10.03.04 were read as times of day. Write dates with four-digit years.',
    ],
    [
      notation.kind === 'clock' && halfDays > 0 && colons.all > 0,
      'Some times have no AM or PM. They were read on a 24-hour clock.',
    ],
    [
      notation.kind === 'date' &&
        values.some((day) => day > FAR_FUTURE) &&
        table.body.some((row) => /^(?!.*\d{4}).*\D\d\d$/.test(textOf(row[index]))),
      'Two-digit years up to 68 were read as 2000 to 2068. Write earlier ones with four digits.',
    ],
    [isNumbers && openEnded !== undefined, `“${openEnded}” was read as its lowest value.`],
    [
      beside.length > 1,
      `The next column gives mixed units (${beside.join(', ')}). The numbers were not converted.`,
    ],
    [
      isNumbers && values.length > 4 && endsWithItsSum(values),
      'The last value is the sum of all the others, and may be a total. It was kept.',
    ],
    [
      isNumbers &&
        DATE_NAME.test(table.columns[index].name) &&
        values.every((value) => value > 20_000 && value < 60_000),
      'These look like a spreadsheet’s day numbers, and were read as plain numbers. For dates, format the cells as dates and save again.',
    ],
  ];
  return [
    ...table.source.warnings,
    ...table.warnings,
    ...(table.source.doubtsOf?.(index) ?? []),
    ...doubts.flatMap(([applies, text]) => (applies ? [text] : [])),
    ...units.doubts(notation),
  ];
}
