import { formatDate, type Unit } from '../units.ts';
import { Interpreter, type Notation } from './cells/interpreter.ts';
import { ReadError } from './limits.ts';
import { type Scan, scanColumn } from './scan.ts';
import type { Table } from './table.ts';

/** What the user has decided, over the column's own evidence. */
export type Overrides = Partial<Pick<Notation, 'decimal' | 'order'>>;

/** A column that could be read in two ways. */
export interface Ambiguity {
  /** Says how it was read. */
  text: string;
  /** What the example would be worth the other way, and how to get that. */
  otherValue: string;
  other: Overrides;
}

export interface ColumnReading extends Scan {
  unit: Unit;
  ambiguity?: Ambiguity;
}

const DATE_NAME = /\b(date|day|time|timestamp|when)\b/i;

function ambiguityOf({ notation, decimals, orders }: Interpreter): Ambiguity | undefined {
  const votes = notation.kind === 'number' ? decimals : orders;
  if (notation.kind === 'clock' || !votes.isAmbiguous) return undefined;
  const other: Overrides =
    notation.kind === 'number'
      ? { decimal: notation.decimal === '.' ? ',' : '.' }
      : { order: notation.order === 'day-first' ? 'month-first' : 'day-first' };
  const [value, otherValue] = [notation, { ...notation, ...other }].map((way) => {
    const result = new Interpreter(way).read(votes.example);
    return notation.kind === 'date' ? formatDate(result) : String(result);
  });
  return {
    text: `Values such as “${votes.example}” are ambiguous. That one was read as ${value}, not ${otherValue}.`,
    otherValue,
    other,
  };
}

function doubtsOf({ notation, decimals, orders, signs, timesOrDates, times }: Interpreter): string[] {
  const doubts: [applies: boolean, text: string][] = [
    [
      notation.kind === 'number' && decimals.first > 0 && decimals.second > 0,
      `The column mixes decimal points and decimal commas. Cells that do not fit “${notation.decimal}” were skipped.`,
    ],
    [
      notation.kind === 'date' && orders.first > 0 && orders.second > 0,
      `The column mixes orders of day and month. Dates that cannot be ${notation.order} were skipped.`,
    ],
    [
      signs.size > 1,
      `The column mixes units (${[...signs.keys()].join(', ')}). The numbers were not converted.`,
    ],
    [
      notation.kind === 'clock' && timesOrDates > 0 && times === 0,
      'Values such as 10.03.04 were read as times of day. Write dates with four-digit years.',
    ],
  ];
  return doubts.flatMap(([applies, text]) => (applies ? [text] : []));
}

/** Reads a column in the notation of its sample, and once more if the whole column shows that to be wrong. */
export async function readTableColumn(
  table: Table,
  index: number,
  overrides: Overrides = {},
  onProgress?: (share: number) => void,
): Promise<ColumnReading> {
  const { name, notation, assumed } = table.columns[index];
  const decided = (found: Notation): Notation => ({
    kind: found.kind,
    decimal: overrides.decimal ?? found.decimal,
    order: overrides.order ?? found.order,
  });
  let interpreter = new Interpreter(decided(notation));
  let scan = await scanColumn(table, index, interpreter, onProgress);
  const verdict = decided(interpreter.verdict(assumed));
  if (JSON.stringify(verdict) !== JSON.stringify(interpreter.notation)) {
    interpreter = new Interpreter(verdict);
    scan = await scanColumn(table, index, interpreter, onProgress);
  }
  if (scan.values.length === 0) {
    const example = scan.examples.find(({ text }) => text);
    const evidence = example ? ` (row ${example.row} is “${example.text}”)` : '';
    throw new ReadError(
      `“${name}” holds no numbers, times or dates${evidence}. Choose another column, or check the decimal mark.`,
    );
  }
  const warnings = [...table.source.warnings, ...scan.warnings, ...doubtsOf(interpreter)];
  if (
    verdict.kind === 'number' &&
    DATE_NAME.test(name) &&
    scan.values.every((value) => value > 20_000 && value < 60_000)
  ) {
    warnings.push(
      'These look like a spreadsheet’s day numbers, and were read as plain numbers. For dates, format the cells as dates and save again.',
    );
  }
  return { ...scan, warnings, unit: interpreter.unit, ambiguity: ambiguityOf(interpreter) };
}
