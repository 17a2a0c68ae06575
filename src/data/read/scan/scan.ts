import { Interpreter } from '../cells/interpreter.ts';
import { checkRows, READ_LIMITS } from '../limits.ts';
import { MOST_NAMED, type NamedRow, noRows, note } from '../notices/named-rows.ts';
import { startsNotes } from '../table/footnotes.ts';
import { type Batch, hasWord, isBlank, type Row, textOf } from '../source.ts';
import type { Candidate } from '../summaries/candidates.ts';
import { SummaryFinder } from '../summaries/finder.ts';
import { firstTextOf, isClear } from '../summaries/labels.ts';
import type { Table } from '../table/table.ts';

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

const LAST_ROWS = 3;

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
  /** The row number of every suspect. */
  suspectRows: number[] = [];
  /** How many people were left out for each code for “missing”, and in how many rows. */
  readonly missing = new Map<number, number>();
  missingRows = 0;
  lastPerson?: Candidate;
  lastRows: NamedRow[] = [];
  private size = 0;
  private row = 0;
  private lastBlank = -1;
  private readonly formulas?: Map<number, string>;
  private readonly skipRows: Set<number>;
  private readonly finder = new SummaryFinder();
  /** Reads the likely summaries, which must not sway the column's notation or unit. */
  private readonly aside: Interpreter;

  constructor(
    private readonly table: Table,
    private readonly options: ScanOptions,
  ) {
    this.counts = options.counts && this.values.slice();
    this.formulas = table.source.summaryFormulas?.(options.column);
    this.skipRows = new Set(options.skipRows);
    this.aside = new Interpreter(options.interpreter.notation);
  }

  add({ rows, progress }: Batch): void {
    const first = this.row + 1;
    const { firstDataRow } = this.table.header;
    checkRows(this.row + rows.length - firstDataRow);
    if (this.size + rows.length > this.values.length) {
      this.values = enlarged(this.values, this.size + rows.length, progress);
      this.counts &&= enlarged(this.counts, this.size + rows.length, progress);
    }
    const start = this.size;
    const places = new Int32Array(rows.length);
    for (let i = 0; i < rows.length; i++) {
      places[this.size - start] = i;
      if (++this.row > firstDataRow) this.read(rows[i]);
    }
    for (const index of SummaryFinder.wanted(start, this.size)) {
      const i = places[index - start];
      this.finder.add({ index, row: first + i, cells: rows[i], value: this.values[index] });
    }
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
    const labelsEnd = Math.max(column, counts?.column ?? 0);
    const formula = this.formulas?.get(row);
    if ((formula || this.skipRows.has(row)) && !this.isKept(row))
      return note(
        this.summaries,
        row,
        cells,
        firstTextOf(cells, labelsEnd) || (formula ?? textOf(cells[column])),
      );
    const label = table.labelOf(cells, labelsEnd);
    const isLikelySummary = label && isClear(label) && !this.finder.hasSeen(label) && !this.isKept(row);
    const value = (isLikelySummary ? this.aside : options.interpreter).read(cells[column]);
    if (isLikelySummary && Number.isNaN(value)) return note(this.summaries, row, cells, label.text);
    // In a sheet, cells past the header are remarks. In text, they show that a separator was meant as part of a cell.
    if (cells.length > table.width && table.source.separator && cells.slice(table.width).some(hasWord))
      return void (this.misaligned += this.skip(cells, cells.map(textOf).join(table.source.separator)));
    const count = counts ? counts.interpreter.read(cells[counts.column]) : 1;
    if (Number.isNaN(value)) return void this.skip(cells, textOf(cells[column]));
    if (counts && !(Number.isInteger(count) && count >= 0))
      return void (this.uncounted += this.skip(cells, textOf(cells[counts.column])));
    if (table.source.hiddenRows?.has(cells)) {
      this.hidden++;
      if (options.skipHidden) return;
    }
    if (options.missing?.includes(value)) {
      this.missing.set(value, (this.missing.get(value) ?? 0) + count);
      this.missingRows++;
      return;
    }
    if (label) this.finder.addLabelled({ row, index: this.size, value, cells, label });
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

  /** Names the summaries and the suspects, and gives the places of the values to leave out. */
  private findSummaries(): Set<number> {
    const { column, counts, interpreter } = this.options;
    const areAmounts = !counts && /number|duration/.test(interpreter.notation.kind);
    const found = this.finder.judge(this.values.subarray(0, this.size), areAmounts);
    const summaries = found.summaries.filter(({ row }) => !this.isKept(row));
    const suspects = found.suspects.filter(({ row }) => !this.isKept(row));
    const textIn = ({ label, cells }: Candidate): string =>
      label?.text ?? (firstTextOf(cells, column) || textOf(cells[column]));
    for (const one of summaries) note(this.summaries, one.row, one.cells, textIn(one));
    for (const one of suspects) note(this.suspects, one.row, one.cells, textIn(one));
    this.summaries.first.sort((a, b) => a.row - b.row);
    this.suspectRows = suspects.map(({ row }) => row);
    return new Set(summaries.map(({ index }) => index));
  }

  /** Only the end shows what was the table's foot. */
  finish(): this {
    const { values, counts, skipped, notes } = this;
    const left = this.findSummaries();
    const [firstLeft = this.size] = left;
    let size = firstLeft;
    for (let i = size; i < this.size; i++) {
      if (counts) counts[size] = counts[i];
      if (!left.has(i)) values[size++] = values[i];
    }
    this.lastPerson = this.finder.candidates.findLast(({ index }) => !left.has(index));
    skipped.count -= notes.count;
    skipped.first = skipped.first.filter(({ row }) => !notes.first.some((one) => one.row === row));
    this.values = values.subarray(0, size);
    this.counts = counts?.subarray(0, size);
    return this;
  }
}
