import type { Encoding } from './formats/text/encodings.ts';
import { NESTED } from './notices/wording.ts';

/** A date's UTC fields hold the time as it was written. */
export type Cell = string | number | Date | null | undefined;
export type Row = Cell[];

export const SEPARATORS = [',', ';', '\t', '|', ' ', 'none'] as const;
export type Separator = (typeof SEPARATORS)[number];

export interface Batch {
  rows: Row[];
  /** How much of the file has been read, from 0 to 1. */
  progress: number;
}

/** A file of any format, opened as rows of cells. */
export interface Source {
  /** The first rows, titles and headers included. */
  sample: Row[];
  /** Every row from the first. Only the cells of `columns` need be filled in. */
  batches: (columns: number[]) => AsyncIterable<Batch> | Iterable<Batch>;
  /** Column names, for formats that keep them apart from the rows. */
  names?: string[];
  separator?: Separator;
  /** Given for text, unless all that was read on opening is ASCII. */
  encoding?: Encoding;
  /** A workbook's sheets, or the tables in a zip. */
  sheets?: string[];
  sheet?: string;
  /** Grows as the file is read. */
  warnings: Set<string>;
  /** The rows, counted from 1, in which a formula sums up the column, with that formula. */
  summaryFormulas?: (column: number) => Map<number, string> | undefined;
  hiddenRows?: WeakSet<Row>;
  isHiddenColumn?: (column: number) => boolean;
  /** What the format knows to be wrong or doubtful in one column. */
  doubtsOf?: (column: number) => string[];
}

export const SAMPLE_ROWS = 2000;

const MOST_SAMPLE_CELLS = 200_000;

export async function sampleOf(batches: AsyncIterable<Batch> | Iterable<Batch>): Promise<Row[]> {
  const sample: Row[] = [];
  let cells = 0;
  for await (const { rows } of batches) {
    for (const row of rows) {
      if (sample.length === SAMPLE_ROWS || (cells > MOST_SAMPLE_CELLS && sample.length > 50)) return sample;
      sample.push(row);
      cells += row.length;
    }
  }
  return sample;
}

/** Few enough that their rows die young. */
export const BATCH_ROWS = 5000;

/** Rows that are made only as they are read, so that memory holds few at a time. */
export function* inBatches(rows: Iterable<Row>, total: number): Generator<Batch> {
  let batch = [] as Row[];
  let done = 0;
  for (const row of rows) {
    if (batch.push(row) < BATCH_ROWS) continue;
    yield { rows: batch, progress: Math.min(1, (done += BATCH_ROWS) / total) };
    batch = [];
  }
  yield { rows: batch, progress: 1 };
}

export function toCell(value: unknown): Cell {
  if (value === undefined) return null;
  if (typeof value === 'bigint') return Number(value);
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'object' && value !== null && !(value instanceof Date)) return NESTED;
  return value as Cell;
}

/** Without outer spaces, and without the marks that nobody sees, such as those for the direction of writing. */
export function textOf(cell: Cell): string {
  if (cell instanceof Date) return cell.toJSON()?.replace(/T00:00:00.000Z|\.000Z/, '') ?? '';
  const text = String(cell ?? '');
  return (/[\xad-\uffff]/.test(text) ? text.replace(/\p{DI}/gu, '') : text).trim();
}

export const isBlank = (cell: Cell): boolean => textOf(cell) === '';
export const hasWord = (cell: Cell): boolean => /[\p{L}\d]/u.test(textOf(cell));

/** A row that holds only the columns being read. */
export function sparseRow(columns: number[], cellIn: (column: number, place: number) => Cell): Row {
  const row: Row = [];
  for (let place = 0; place < columns.length; place++) row[columns[place]] = cellIn(columns[place], place);
  return row;
}
