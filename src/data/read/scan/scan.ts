import { Interpreter } from '../cells/interpreter.ts';
import { checkRows } from '../limits.ts';
import { type NamedRow, type NamedRows, noRows, note } from '../notices/named-rows.ts';
import { type Batch, hasWord, isBlank, type Row, textOf } from '../source.ts';
import type { Candidate } from '../summaries/candidates.ts';
import { SummaryFinder } from '../summaries/finder.ts';
import { firstTextOf, isClear, type Label } from '../summaries/labels.ts';
import type { Table } from '../table/table.ts';
import { SkippedRows } from './skipped-rows.ts';
import { ValueList } from './value-list.ts';

export interface ScanOptions {
  column: number;
  interpreter: Interpreter;
  counts?: { column: number; interpreter: Interpreter };
  /** Rows that are people, whatever their labels say. */
  keepRows?: true | number[];
  /** Rows that are summaries, whatever they look like. */
  skipRows?: number[];
  /** Leaves out the rows that a sheet hides. */
  skipHidden?: boolean;
  /** Numbers that stand for “missing”. Their rows are left out. */
  missing?: number[];
}

/** A column's values, and what became of every other row. */
export interface Scan {
  values: Float64Array;
  /** How many people have each value, if a column says so. */
  counts?: Float64Array;
  /** People who gave no value. */
  skipped: NamedRows;
  /** Of those, the ones whose row has more cells than the header, and the ones with no whole count. */
  misaligned: number;
  uncounted: number;
  /** The text that follows the last person. */
  notes: NamedRows;
  /** Totals, averages and the like, which were left out. */
  summaries: NamedRows;
  /** Rows that look like summaries but were kept, and the number of every one. */
  suspects: NamedRows;
  suspectRows: number[];
  /** Rows with a value that the sheet hides. */
  hidden: number;
  /** How many people were left out for each code for “missing”, and in how many rows. */
  missing: Map<number, number>;
  missingRows: number;
  /** For the preview: the last row that gave a value, and the file's last rows. */
  lastPerson?: Candidate;
  lastRows: Pick<NamedRow, 'row' | 'cells'>[];
}

const LAST_ROWS = 3;

/** Takes a table's rows in batches, and keeps only one column's values, so that a large file fits in memory. */
export class Scanner {
  private readonly list: ValueList;
  private readonly skipped: SkippedRows;
  private readonly finder = new SummaryFinder();
  private readonly summaries = noRows();
  private readonly missing = new Map<number, number>();
  private readonly totals = { misaligned: 0, uncounted: 0, hidden: 0, missingRows: 0 };
  private lastRows: Scan['lastRows'] = [];
  /** The row being read, counted from 1. */
  private row = 0;

  private readonly formulas?: Map<number, string>;
  private readonly skipRows: Set<number>;
  /** Labels stand before this column. */
  private readonly labelsEnd: number;
  /** Reads the likely summaries, which must not sway the column's notation or unit. */
  private readonly summaryInterpreter: Interpreter;

  constructor(
    private readonly table: Table,
    private readonly options: ScanOptions,
  ) {
    this.list = new ValueList(options.counts !== undefined);
    this.skipped = new SkippedRows(table);
    this.formulas = table.source.summaryFormulas?.(options.column);
    this.skipRows = new Set(options.skipRows);
    this.labelsEnd = Math.max(options.column, options.counts?.column ?? 0);
    this.summaryInterpreter = new Interpreter(options.interpreter.notation);
  }

  add({ rows, progress }: Batch): void {
    const { list } = this;
    const { firstDataRow } = this.table.header;
    checkRows(this.row + rows.length - firstDataRow);
    list.reserve(rows.length, progress);

    const firstRow = this.row + 1;
    const firstIndex = list.length;
    // For each value of this batch, which of its rows gave it.
    const origins = new Int32Array(rows.length);
    for (let i = 0; i < rows.length; i++) {
      origins[list.length - firstIndex] = i;
      this.row++;
      if (this.row > firstDataRow) this.read(rows[i]);
    }

    for (const index of SummaryFinder.wanted(firstIndex, list.length)) {
      const i = origins[index - firstIndex];
      this.finder.add({ index, row: firstRow + i, cells: rows[i], value: list.values[index] });
    }
    this.keepLastRows(rows, firstRow);
  }

  /** Only the end shows what was the table's foot. */
  finish(): Scan {
    const { list, summaries } = this;
    const { counts, interpreter } = this.options;
    const areAmounts = !counts && ['number', 'duration'].includes(interpreter.notation.kind);
    const found = this.finder.judge(list.values, areAmounts);
    const leftOut = found.summaries.filter(({ row }) => !this.isKept(row));
    const suspected = found.suspects.filter(({ row }) => !this.isKept(row));
    const suspects = noRows();
    for (const one of leftOut) note(summaries, one.row, one.cells, this.nameOf(one));
    for (const one of suspected) note(suspects, one.row, one.cells, this.nameOf(one));
    summaries.first.sort((a, b) => a.row - b.row);

    const places = leftOut.map(({ index }) => index);
    list.remove(places);
    return {
      ...this.totals,
      values: list.values,
      counts: list.counts,
      skipped: this.skipped.people,
      notes: this.skipped.notes,
      summaries,
      suspects,
      suspectRows: suspected.map(({ row }) => row),
      missing: this.missing,
      lastPerson: this.finder.candidates.findLast(({ index }) => !places.includes(index)),
      lastRows: this.lastRows,
    };
  }

  private read(cells: Row): void {
    const { row, table, options, skipped, totals } = this;
    const cell = cells[options.column];
    const formula = this.formulas?.get(row);
    if ((formula || this.skipRows.has(row)) && !this.isKept(row)) {
      note(this.summaries, row, cells, firstTextOf(cells, this.labelsEnd) || (formula ?? textOf(cell)));
      return;
    }

    const label = table.labelOf(cells, this.labelsEnd);
    const isLikelySummary = label && isClear(label) && !this.finder.hasSeen(label) && !this.isKept(row);
    if (!isLikelySummary && this.isMisaligned(cells)) {
      const line = cells.map(textOf).join(table.source.separator);
      if (skipped.add(row, cells, line) === 'person') totals.misaligned++;
      return;
    }

    const value = (isLikelySummary ? this.summaryInterpreter : options.interpreter).read(cell);
    if (!Number.isNaN(value)) this.keepValue(value, cells, label);
    else if (isLikelySummary) note(this.summaries, row, cells, label.text);
    else skipped.add(row, cells, textOf(cell));
  }

  /** Keeps a value, unless its count is wrong or the user has chosen to leave it out. */
  private keepValue(value: number, cells: Row, label?: Label): void {
    const { row, options, totals } = this;
    const { counts } = options;
    const count = counts ? counts.interpreter.read(cells[counts.column]) : 1;
    if (counts && !(Number.isInteger(count) && count >= 0)) {
      if (this.skipped.add(row, cells, textOf(cells[counts.column])) === 'person') totals.uncounted++;
      return;
    }
    if (this.table.source.hiddenRows?.has(cells)) {
      totals.hidden++;
      if (options.skipHidden) return;
    }
    this.skipped.sawValue();
    if (options.missing?.includes(value)) {
      this.missing.set(value, (this.missing.get(value) ?? 0) + count);
      totals.missingRows++;
      return;
    }
    if (label) this.finder.addLabelled({ row, index: this.list.length, value, cells, label });
    this.list.push(value, count);
  }

  /** In a sheet, cells past the header are remarks. In text, they show that a separator was meant as part of a cell. */
  private isMisaligned(cells: Row): boolean {
    const { width, source } = this.table;
    return cells.length > width && source.separator !== undefined && cells.slice(width).some(hasWord);
  }

  private isKept(row: number): boolean {
    return this.options.keepRows === true || this.options.keepRows?.includes(row) === true;
  }

  private nameOf({ label, cells }: Candidate): string {
    const { column } = this.options;
    return label?.text ?? (firstTextOf(cells, column) || textOf(cells[column]));
  }

  private keepLastRows(rows: Row[], firstRow: number): void {
    const end = rows.findLastIndex((cells) => !cells.every(isBlank)) + 1;
    const start = Math.max(0, end - LAST_ROWS);
    const latest = rows.slice(start, end).map((cells, i) => ({ row: firstRow + start + i, cells }));
    this.lastRows = [...this.lastRows, ...latest].slice(-LAST_ROWS);
  }
}
