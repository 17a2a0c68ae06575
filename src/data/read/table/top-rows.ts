import { cross, group, max, median, range, sum } from 'd3-array';
import { type CellKind, kindOf, kindsInColumn } from '../cells/kinds.ts';
import { isBlank, type Row, textOf } from '../source.ts';

/** Columns in which, from their first value on, values outnumber text; failing that, any with a value. */
function valueColumnsOf(kinds: CellKind[][]): number[] {
  const withValues = range(kinds.length).filter((column) => kinds[column].includes('value'));
  const mostlyValues = withValues.filter((column) => {
    const cells = kinds[column].slice(kinds[column].indexOf('value'));
    const count = (kind: CellKind): number => cells.filter((other) => other === kind).length;
    return count('value') >= count('text');
  });
  return mostlyValues.length > 0 ? mostlyValues : withValues;
}

/** A phrase that recurs beside values, such as “(空)”, stands for a missing answer in whatever language. */
function markRecurringAsMissing(rows: Row[], kinds: CellKind[][], columns: number[]): void {
  const cells = cross(range(rows.length), columns, (row, column) => ({ row, column }));
  const ofKind = (kind: CellKind): typeof cells =>
    cells.filter(({ row, column }) => kinds[column][row] === kind);
  const rowsWithValues = new Set(ofKind('value').map(({ row }) => row));
  const phrases = group(ofKind('text'), ({ row, column }) => textOf(rows[row][column]));
  for (const uses of phrases.values()) {
    if (uses.filter(({ row }) => rowsWithValues.has(row)).length < 2) continue;
    for (const { row, column } of uses) kinds[column][row] = 'missing';
  }
}

/** The first rows of a file, with the questions that finding its header asks of them. Rows are counted from 0. */
export class TopRows {
  /** The columns that hold values. Only their cells are counted as text, values or missing. */
  readonly valueColumns: number[];
  /** The rows with at least as many values as texts. */
  readonly dataRows: number[];
  /** How far those usually reach. */
  readonly width: number;
  private readonly kinds: CellKind[][];

  constructor(readonly rows: Row[]) {
    const columns = range(max(rows, (row) => row.length) ?? 0);
    this.kinds = columns.map((column) => kindsInColumn(rows.map((row) => row[column])));
    this.valueColumns = valueColumnsOf(this.kinds);
    markRecurringAsMissing(rows, this.kinds, this.valueColumns);
    const isData = (row: number): boolean => this.count(row, 'value') >= Math.max(1, this.count(row, 'text'));
    this.dataRows = range(rows.length).filter((row) => isData(row) && !this.isComment(row));
    this.width = median(this.dataRows, (row) => this.reach(row)) ?? 1;
  }

  texts(row: number, kind: CellKind): string[] {
    const columns = this.valueColumns.filter((column) => this.kinds[column][row] === kind);
    return columns.map((column) => textOf(this.rows[row][column]));
  }

  count(row: number, kind: CellKind): number {
    return sum(this.valueColumns, (column) => Number(this.kinds[column][row] === kind));
  }

  /** How many cells are not blank; 0 for a row outside the file. */
  filled(row: number): number {
    return this.rows[row]?.filter((cell) => !isBlank(cell)).length ?? 0;
  }

  /** The number of columns up to the last cell that is not blank. */
  reach(row: number): number {
    return this.rows[row].findLastIndex((cell) => !isBlank(cell)) + 1;
  }

  firstText(row: number): string {
    return textOf(this.rows[row][0]);
  }

  isFull(row: number): boolean {
    return this.filled(row) >= this.width;
  }

  hasRepeats(row: number): boolean {
    return new Set(this.rows[row]).size < this.width;
  }

  isData(row: number): boolean {
    return this.dataRows.includes(row);
  }

  isComment(row: number): boolean {
    return /^(#|\/\/|```)\s*\S/.test(this.firstText(row)) && kindOf(this.rows[row][0]) === 'text';
  }

  /** Whether a row could name the columns. A single cell over a wide table is a title. */
  hasLabels(row: number): boolean {
    if (this.count(row, 'text') === 0) return false;
    if (this.filled(row) > 1 || this.width < 2) return true;
    return this.firstText(row) === '' && (this.width < 3 || this.isData(row + 1));
  }
}
