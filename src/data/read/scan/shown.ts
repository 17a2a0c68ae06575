import { Interpreter } from '../cells/interpreter.ts';
import type { ColumnReading } from '../column.ts';
import { isBlank, type Row, textOf } from '../source.ts';
import type { Table } from '../table/table.ts';
import { shownText } from '../notices/wording.ts';

/** One of the file's rows, for the preview. */
export interface ShownRow {
  /** Counted from 1. */
  row: number;
  cells: string[];
  /** Missing for a row of the table that has not been read. */
  fate?: 'title' | 'header' | 'value' | 'skipped' | 'summary' | 'note';
  value?: number;
}

const FIRST_ROWS = 5;
/** Of each sort of row that was left out. */
const ODD_ROWS = 3;
const LONGEST_CELL = 60;

const textsOf = (cells: Row): string[] =>
  Array.from(cells, (cell) => shownText(textOf(cell)).slice(0, LONGEST_CELL));

export function topRows({ source: { sample }, header }: Table): ShownRow[] {
  const filled = sample.flatMap((cells, i) => (cells.every(isBlank) ? [] : [i]));
  const above = filled.filter((i) => i < header.firstDataRow);
  return filled.slice(0, above.length + FIRST_ROWS).map((i) => ({
    row: i + 1,
    cells: textsOf(sample[i]),
    fate: i >= header.firstDataRow ? undefined : i >= (header.rows[0] ?? Infinity) ? 'header' : 'title',
  }));
}

/** The first and last rows of the table and a few of those left out, with what the reading made of each. */
export function shownRows(
  table: Table,
  column: number,
  { scan, notation }: ColumnReading,
  skipHidden = false,
): ShownRow[] {
  const { sample, names, hiddenRows } = table.source;
  const sorts = { skipped: scan.skipped.first, summary: scan.summaries.first, note: scan.notes.first };
  const odd = Object.values(sorts).flatMap((rows) => rows.slice(0, ODD_ROWS));
  const top = topRows(table).map(({ row }) => ({ row, cells: sample[row - 1] }));
  const last = [
    ...scan.suspects.first.slice(0, ODD_ROWS),
    ...(scan.lastPerson ? [scan.lastPerson] : []),
    ...scan.lastRows,
  ];
  const shown = new Map([...odd, ...last, ...top].map(({ row, cells }) => [row, cells]));
  const interpreter = new Interpreter(notation);
  return [...shown]
    .filter(([row, cells]) => row > table.header.firstDataRow && (names ?? !cells.every(isBlank)))
    .filter(([, cells]) => !(skipHidden && hiddenRows?.has(cells)))
    .sort(([a], [b]) => a - b)
    .map(([row, cells]) => {
      const sort = Object.entries(sorts).find(([, rows]) => rows.some((one) => one.row === row))?.[0];
      const read = interpreter.read(cells[column]);
      const value = scan.missing.has(read) ? NaN : read;
      const fate = (sort as ShownRow['fate']) ?? (Number.isNaN(value) ? 'skipped' : 'value');
      // A streamed row holds only the columns that were read, but the sample's is whole.
      const whole = sample.at(row - 1)?.[column] === cells[column] ? (sample.at(row - 1) ?? cells) : cells;
      return { row, cells: textsOf(whole), fate, value: fate === 'value' ? value : undefined };
    });
}
