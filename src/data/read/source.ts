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
  /** Every row from the first. Only the cells of `column` need be filled in. */
  batches: (column: number) => AsyncIterable<Batch> | Iterable<Batch>;
  /** Column names, for formats that keep them apart from the rows. */
  names?: string[];
  separator?: Separator;
  sheets?: string[];
  sheet?: string;
  /** Grows as the file is read. */
  warnings: Set<string>;
}

export const SAMPLE_ROWS = 2000;

export function sourceOfRows(rows: Row[], names?: string[]): Source {
  return {
    names,
    sample: rows.slice(0, SAMPLE_ROWS),
    batches: () => [{ rows, progress: 1 }],
    warnings: new Set(),
  };
}

export function toCell(value: unknown): Cell {
  if (typeof value === 'bigint') return Number(value);
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'object' && value !== null && !(value instanceof Date)) return '(nested data)';
  return value as Cell;
}

export function textOf(cell: Cell): string {
  if (cell instanceof Date) return cell.toJSON()?.replace(/T00:00:00.000Z|\.000Z/, '') ?? '';
  return String(cell ?? '').trim();
}

export const isBlank = (cell: Cell): boolean => textOf(cell) === '';

/** A row that holds only the column being read. */
export function sparseRow(column: number, cell: Cell): Row {
  const row = new Array<Cell>(column + 1);
  row[column] = cell;
  return row;
}
