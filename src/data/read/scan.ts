import { extentOf, sum } from '../../ldp/arrays.ts';
import { Interpreter } from './cells/interpreter.ts';
import { checkRows, READ_LIMITS } from './limits.ts';
import { MOST_NAMED, type NamedRow, noRows, note } from './named-rows.ts';
import { type Batch, hasWord, isBlank, type Row, textOf } from './source.ts';
import { LONGEST_RUN, type Person } from './summaries/claims.ts';
import { labelOf, startsNotes } from './summaries/labels.ts';
import { judge } from './summaries/verdict.ts';
import type { Table } from './table.ts';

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
}

const [LAST_ROWS, COMPARED_COLUMNS] = [3, 12];

/** Room for the rows that the progress so far predicts, so that the values are seldom copied. */
function enlarged(values: Float64Array, needed: number, progress: number): Float64Array {
  const predicted = Math.min(READ_LIMITS.rows, (1.05 * needed) / progress);
  const larger = new Float64Array(Math.ceil(Math.max(progress < 1 ? 1.2 * needed : needed, predicted)));
  larger.set(values);
  return larger;
}

/** Takes one column's rows in turn, keeping only its values. Every other row is accounted for. */
export class Scan {
  values: Float64Array = new Float64Array(2 ** 16);
  /** How many people have each value, if a column says so. */
  counts?: Float64Array;
  readonly skipped = noRows();
  /** Totals, averages and the like, and rows that were kept though their values are those of one. */
  readonly summaries = noRows();
  readonly suspects = noRows();
  /** The text that follows the last person. */
  notes = noRows();
  /** Of the skipped rows, those whose cells do not match the header's, and those with a value but no whole count. */
  misaligned = 0;
  uncounted = 0;
  /** People in rows that the sheet hides. */
  hidden = 0;
  /** The first and the last who gave a value. */
  people: Person[] = [];
  lastRows: NamedRow[] = [];
  private size = 0;
  private row = 0;
  private lastBlank = -1;
  private readonly formulas?: Map<number, string>;

  constructor(
    private readonly table: Table,
    private readonly options: ScanOptions,
  ) {
    this.counts = options.counts && this.values.slice();
    this.formulas = table.source.summaryFormulas?.(options.column);
  }

  add({ rows, progress }: Batch): void {
    const [first, { firstDataRow }] = [this.row + 1, this.table.header];
    checkRows(this.row + rows.length - firstDataRow);
    if (this.size + rows.length > this.values.length) {
      this.values = enlarged(this.values, this.size + rows.length, progress);
      this.counts &&= enlarged(this.counts, this.size + rows.length, progress);
    }
    const [start, places, room] = [this.size, new Int32Array(rows.length), this.table.source.sample.length];
    for (let i = 0; i < rows.length; i++) {
      places[this.size - start] = i;
      if (++this.row > firstDataRow) this.read(rows[i]);
    }
    for (let index = start; index < this.size; index++) {
      if (index >= room) index = Math.max(index, this.size - LONGEST_RUN);
      const i = places[index - start];
      this.people.push({ index, row: first + i, cells: rows[i], value: this.values[index], beside: [] });
    }
    this.people.splice(room, this.people.length - room - LONGEST_RUN);
    const end = rows.findLastIndex((cells) => !cells.every(isBlank)) + 1;
    for (let i = Math.max(0, end - LAST_ROWS); i < end; i++)
      this.lastRows = [...this.lastRows, { row: first + i, cells: rows[i], text: '' }].slice(-LAST_ROWS);
  }

  private isKept(row: number): boolean {
    return this.options.keepRows === true || this.options.keepRows?.includes(row) === true;
  }

  private read(cells: Row): void {
    const { row, table, options } = this;
    const { column, counts } = options;
    const formula = this.formulas?.get(row);
    const label = labelOf(cells, Math.max(column, counts?.column ?? 0)) || (formula ?? '');
    const isSummary = formula || options.skipRows?.includes(row) || (label && table.isSummary(label, cells));
    if (isSummary && !this.isKept(row))
      return note(this.summaries, row, cells, label || textOf(cells[column]));
    // In a sheet, cells past the header are remarks. In text, they show that a separator was meant as part of a cell.
    if (cells.length > table.width && table.source.separator && cells.slice(table.width).some(hasWord))
      return void (this.misaligned += this.skip(cells, cells.map(textOf).join(table.source.separator)));
    const value = options.interpreter.read(cells[column]);
    const count = counts ? counts.interpreter.read(cells[counts.column]) : 1;
    if (Number.isNaN(value)) return void this.skip(cells, textOf(cells[column]));
    if (counts && !(Number.isInteger(count) && count >= 0))
      return void (this.uncounted += this.skip(cells, textOf(cells[counts.column])));
    if (table.source.hiddenRows?.has(cells)) {
      this.hidden++;
      if (options.skipHidden) return;
    }
    if (this.counts) this.counts[this.size] = count;
    this.values[this.size++] = value;
    if (this.notes.count > 0) this.notes = noRows();
  }

  /** Gives 1 for a row that is someone's, and 0 for a blank or a footnote. */
  private skip(cells: Row, text: string): number {
    const { row, notes, table } = this;
    const isBlankRow = table.source.names ? cells.length === 0 : cells.every(isBlank);
    if (isBlankRow) this.lastBlank = row;
    else note(this.skipped, row, cells, text);
    if (isBlankRow || table.source.names || notes.count === MOST_NAMED) return Number(!isBlankRow);
    const isNote = notes.count > 0 || startsNotes(cells, table.width, this.lastBlank === row - 1);
    if (isNote) note(notes, row, cells, text);
    return Number(!isNote);
  }

  /** Names the rows whose values sum up others, and gives the places of those that are surely not people. */
  private findSummaries(): Set<number> {
    const [{ column, counts, interpreter }, left] = [this.options, new Set<number>()];
    const readers = this.table.columns.slice(0, COMPARED_COLUMNS).map((one) => new Interpreter(one.notation));
    for (const one of this.people) one.beside = readers.map((reader, i) => reader.read(one.cells[i]));
    const rest = this.values.subarray(this.table.source.sample.length, Math.max(0, this.size - LONGEST_RUN));
    const middle = rest.length > 0 ? [sum(rest), rest.length, ...extentOf(rest)] : undefined;
    const setting = { column, sure: this.summaries.first.map(({ row }) => row), middle };
    const isAmounts = !counts && /number|duration/.test(interpreter.notation.kind);
    // With the groups' totals gone, a grand total shows.
    for (let verdict; (verdict = judge(this.people, setting)) && (verdict.isSure || isAmounts);) {
      const { suspects, isSure } = verdict;
      for (const { row, cells, index } of suspects.filter((one) => !this.isKept(one.row))) {
        const text = labelOf(cells, column) || textOf(cells[column]);
        note(isSure ? this.summaries : this.suspects, row, cells, text);
        if (isSure) left.add(index);
      }
      if (!isSure) break;
      this.people = this.people.filter((one) => !suspects.includes(one));
    }
    return left;
  }

  /** Only the end shows what was the table's foot. */
  finish(): this {
    const [left, { values, counts, skipped, notes }] = [this.findSummaries(), this];
    let size = Math.min(this.size, ...left);
    for (let i = size; i < this.size; i++) {
      if (counts) counts[size] = counts[i];
      if (!left.has(i)) values[size++] = values[i];
    }
    for (const { first } of [this.summaries, this.suspects]) first.sort((a, b) => a.row - b.row);
    skipped.count -= notes.count;
    skipped.first = skipped.first.filter(({ row }) => !notes.first.some((one) => one.row === row));
    [this.values, this.counts] = [values.subarray(0, size), counts?.subarray(0, size)];
    return this;
  }
}
