import { t } from '../../i18n/translate.ts';
import type { Interpreter } from './cells/interpreter.ts';
import { checkRows, READ_LIMITS } from './limits.ts';
import { MOST_NAMED, type NamedRow, noRows, note } from './named-rows.ts';
import { endsWithItsSum, labelOf, startsNotes } from './not-people.ts';
import { type Batch, hasWord, isBlank, type Row, textOf } from './source.ts';
import type { Table } from './table.ts';

export interface ScanOptions {
  column: number;
  interpreter: Interpreter;
  counts?: { column: number; interpreter: Interpreter };
  /** Rows that are people, whatever their labels say. */
  keepRows?: true | number[];
  /** Leaves out the rows that a sheet hides. */
  skipHidden?: boolean;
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
  /** Totals, averages and the like. */
  readonly summaries = noRows();
  /** The text that follows the last person. */
  notes = noRows();
  /** Of the skipped rows, those whose cells do not match the header's, and those with a value but no whole count. */
  misaligned = 0;
  uncounted = 0;
  /** People in rows that the sheet hides. */
  hidden = 0;
  readonly lastPerson: NamedRow = { row: 0, cells: [], text: '' };
  lastRows: NamedRow[] = [];
  /** The values after the last person, whose labels may be a summary's. */
  private doubtful: NamedRow[] = [];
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
    for (let i = 0; i < rows.length; i++) if (++this.row > firstDataRow) this.read(rows[i]);
    this.lastPerson.cells = rows[this.lastPerson.row - first] ?? this.lastPerson.cells;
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
    const summary = formula ? 'surely' : label !== '' && table.isSummary(label, cells);
    if (summary === 'surely' && !this.isKept(row)) return note(this.summaries, row, cells, label);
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
    if (summary === 'perhaps' && this.doubtful.length < MOST_NAMED)
      return void this.doubtful.push({ row, cells, text: label });
    this.lastPerson.row = row;
    if (this.doubtful.length > 0) this.doubtful = [];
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

  /** The last values, if they sum up the others: an unlabelled total, or several rows such as “Min” and “Max”. */
  private foot(): NamedRow[] {
    const { doubtful, lastPerson, summaries, table, options } = this;
    if (doubtful.length > 0)
      return doubtful.length > 1 || summaries.first.some(({ row }) => row > lastPerson.row) ? doubtful : [];
    const isUnlabelled = options.column > 0 && !table.source.names && isBlank(lastPerson.cells[0]);
    return isUnlabelled && endsWithItsSum(this.values.subarray(0, this.size))
      ? [{ ...lastPerson, text: t('the sum of the others') }]
      : [];
  }

  /** Only the end shows what was the table's foot. */
  finish(): this {
    const [foot, { values, counts, skipped, summaries, notes }] = [this.foot(), this];
    const start = (this.size -= foot.length);
    foot.forEach(({ row, cells, text }, i) => {
      if (!this.isKept(row)) return note(summaries, row, cells, text);
      if (counts) counts[this.size] = counts[start + i];
      values[this.size++] = values[start + i];
    });
    summaries.first.sort((a, b) => a.row - b.row);
    skipped.count -= notes.count;
    skipped.first = skipped.first.filter(({ row }) => !notes.first.some((one) => one.row === row));
    [this.values, this.counts] = [values.subarray(0, this.size), counts?.subarray(0, this.size)];
    return this;
  }
}
