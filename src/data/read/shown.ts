import { Interpreter } from './cells/interpreter.ts';
import type { ColumnReading } from './column.ts';
import { isBlank, type Row, textOf } from './source.ts';
import type { Table } from './table.ts';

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

const textsOf = (cells: Row): string[] => Array.from(cells, (cell) => textOf(cell).slice(0, LONGEST_CELL));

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
export function shownRows(table: Table, column: number, reading: ColumnReading): ShownRow[] {
  const { sample } = table.source;
  const sorts = {
    skipped: reading.skipped.first,
    summary: reading.summaries.first,
    note: reading.notes.first,
  };
  const shown = new Map<number, Row>([
    ...[...Object.values(sorts).flatMap((rows) => rows.slice(0, ODD_ROWS)), ...reading.lastRows].map(
      ({ row, cells }) => [row, cells] as const,
    ),
    ...topRows(table).map(({ row }) => [row, sample[row - 1]] as const),
  ]);
  const interpreter = new Interpreter(reading.notation);
  return [...shown]
    .filter(
      ([row, cells]) => row > table.header.firstDataRow && (table.source.names || !cells.every(isBlank)),
    )
    .sort(([a], [b]) => a - b)
    .map(([row, cells]) => {
      const sort = (Object.keys(sorts) as (keyof typeof sorts)[]).find((key) =>
        sorts[key].some((odd) => odd.row === row),
      );
      const value = interpreter.read(cells[column]);
      const fate = sort ?? (Number.isNaN(value) ? 'skipped' : 'value');
      // A streamed row holds only the columns that were read, but the sample's is whole.
      const whole = sample.at(row - 1)?.[column] === cells[column] ? (sample.at(row - 1) ?? cells) : cells;
      return { row, cells: textsOf(whole), fate, value: fate === 'value' ? value : undefined };
    });
}
