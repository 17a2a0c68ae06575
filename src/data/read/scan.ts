import { sum } from '../../ldp/arrays.ts';
import type { Interpreter } from './cells/interpreter.ts';
import { checkRows, READ_LIMITS } from './limits.ts';
import { labelOf, startsNotes } from './not-people.ts';
import { isBlank, type Row, textOf } from './source.ts';
import type { Table } from './table.ts';

/** A row that gave no value, with the text that tells why. */
export interface OddRow {
  /** Counted from 1, as a spreadsheet does. */
  row: number;
  text: string;
  cells: Row;
}

/** How many rows of one sort there were, and the first few. */
export interface OddRows {
  count: number;
  first: OddRow[];
}

export interface Scan {
  values: Float64Array;
  /** How many people have each value, if a column says so. */
  counts?: Float64Array;
  skipped: OddRows;
  /** Totals, averages and the like. */
  summaries: OddRows;
  /** Below the table. */
  notes: OddRows;
  /** Of the skipped rows, those whose cells do not match the header's, and those with a value but no whole count. */
  misaligned: number;
  uncounted: number;
  /** The last person's row, and the file's last few. */
  lastRows: OddRow[];
}

export interface ScanOptions {
  column: number;
  interpreter: Interpreter;
  counts?: { column: number; interpreter: Interpreter };
  /** Rows that are people, whatever their labels say. */
  keepRows?: true | number[];
  onProgress?: (share: number) => void;
}

const MOST_NAMED = 100;
const LAST_ROWS = 3;
const LONGEST_EXAMPLE = 40;
const FIRST_CAPACITY = 2 ** 16;
/** Fewer values than this too often add up to the last by chance. */
const FEWEST_TO_TOTAL = 3;

const noRows = (): OddRows => ({ count: 0, first: [] });

function note(rows: OddRows, row: number, cells: Row, text: string): void {
  if (rows.count++ < MOST_NAMED) rows.first.push({ row, cells, text: text.slice(0, LONGEST_EXAMPLE) });
}

/** Room for the rows that the progress so far predicts, so that the values are seldom copied. */
function enlarged(values: Float64Array, needed: number, progress: number): Float64Array {
  const larger = new Float64Array(
    Math.ceil(
      Math.max(progress < 1 ? 1.2 * needed : needed, Math.min(READ_LIMITS.rows, (1.05 * needed) / progress)),
    ),
  );
  larger.set(values);
  return larger;
}

/** In a sheet, cells past the header are remarks. In text, they show that a separator was meant as part of a cell. */
function isMisaligned(row: Row, { width, source }: Table): boolean {
  return source.separator !== undefined && row.slice(width).some((cell) => /[\p{L}\d]/u.test(textOf(cell)));
}

/** Whether the last of the values is the sum of all before it. */
export function endsWithItsSum(values: Float64Array): boolean {
  const last = values[values.length - 1];
  const others = values.subarray(0, -1);
  return (
    others.length >= FEWEST_TO_TOTAL && Math.abs(sum(others) / last - 1) < 1e-9 && !others.includes(last)
  );
}

/** Streams one column through the interpreter, keeping only its values. Every other row is accounted for. */
export async function scanColumn(table: Table, options: ScanOptions): Promise<Scan> {
  const { source, header, width, isSummary } = table;
  const { column, interpreter, counts: counting, keepRows = [], onProgress } = options;
  const [skipped, summaries] = [noRows(), noRows()];
  let values: Float64Array = new Float64Array(FIRST_CAPACITY);
  let counts: Float64Array | undefined = counting && new Float64Array(FIRST_CAPACITY);
  let [size, rowNumber, misaligned, uncounted, lastBlank, lastPerson] = [0, 0, 0, 0, -1, 0];
  let lastRows: OddRow[] = [];
  // What follows the last person: notes, and values whose labels may be a summary's.
  let notes = noRows();
  let doubtful: OddRow[] = [];
  let lastCells: Row = [];

  const labelled = Math.max(column, counting?.column ?? 0);
  const formulas = source.summaryFormulas?.(column);
  const isKept = (row: number): boolean => keepRows === true || keepRows.includes(row);
  const skip = (row: Row, isOutOfLine: boolean, hasValue: boolean): void => {
    if (source.names ? row.length === 0 : row.every(isBlank)) return void (lastBlank = rowNumber);
    const text = isOutOfLine
      ? row.map(textOf).join(source.separator)
      : textOf(row[hasValue && counting ? counting.column : column]);
    note(skipped, rowNumber, row, text);
    const isNote = !source.names && (notes.count > 0 || startsNotes(row, width, lastBlank === rowNumber - 1));
    if (isNote && notes.count < MOST_NAMED) note(notes, rowNumber, row, text);
    else if (isOutOfLine) misaligned++;
    else if (hasValue) uncounted++;
  };

  for await (const { rows, progress } of source.batches(counting ? [column, counting.column] : [column])) {
    checkRows(rowNumber + rows.length - header.firstDataRow);
    if (size + rows.length > values.length) {
      values = enlarged(values, size + rows.length, progress);
      counts &&= enlarged(counts, size + rows.length, progress);
    }
    for (let i = 0; i < rows.length; i++) {
      if (++rowNumber <= header.firstDataRow) continue;
      const row = rows[i];
      const formula = formulas?.get(rowNumber);
      const label = labelOf(row, labelled) || (formula ?? '');
      const summary = formula ? 'surely' : label !== '' && isSummary(label);
      if (summary === 'surely' && !isKept(rowNumber)) {
        note(summaries, rowNumber, row, label);
        continue;
      }
      const isOutOfLine = row.length > width && isMisaligned(row, table);
      const value = isOutOfLine ? NaN : interpreter.read(row[column]);
      const count = counting ? counting.interpreter.read(row[counting.column]) : 1;
      if (Number.isNaN(value) || !Number.isInteger(count) || count < 0) {
        skip(row, isOutOfLine, !Number.isNaN(value));
        continue;
      }
      if (counts) counts[size] = count;
      values[size++] = value;
      if (notes.count > 0) notes = noRows();
      if (summary === 'perhaps' && doubtful.length < MOST_NAMED) {
        doubtful.push({ row: rowNumber, cells: row, text: label });
        continue;
      }
      lastPerson = rowNumber;
      if (doubtful.length > 0) doubtful = [];
    }
    lastCells = rows[lastPerson - 1 - (rowNumber - rows.length)] ?? lastCells;
    const end = rows.findLastIndex((row) => !row.every(isBlank)) + 1;
    const last = rows.slice(Math.max(0, end - LAST_ROWS), end);
    const before = rowNumber - rows.length + end - last.length;
    lastRows = [...lastRows, ...last.map((cells, i) => ({ row: before + i + 1, cells, text: '' }))].slice(
      -LAST_ROWS,
    );
    onProgress?.(progress);
  }

  const isUnlabelledTotal =
    doubtful.length === 0 &&
    column > 0 &&
    !source.names &&
    isBlank(lastCells[0]) &&
    endsWithItsSum(values.subarray(0, size));
  const foot = isUnlabelledTotal
    ? [{ row: lastPerson, cells: lastCells, text: 'the sum of the others' }]
    : doubtful.length + summaries.first.filter(({ row }) => row > lastPerson).length > 1
      ? doubtful
      : [];
  const start = size - foot.length;
  size = start;
  foot.forEach(({ row, cells, text }, i) => {
    if (!isKept(row)) return note(summaries, row, cells, text);
    if (counts) counts[size] = counts[start + i];
    values[size++] = values[start + i];
  });
  summaries.first.sort((a, b) => a.row - b.row);
  skipped.count -= notes.count;
  skipped.first = skipped.first.filter(({ row }) => !notes.first.some((one) => one.row === row));
  return {
    values: values.subarray(0, size),
    counts: counts?.subarray(0, size),
    skipped,
    summaries,
    notes,
    misaligned,
    uncounted,
    lastRows: [{ row: lastPerson, cells: lastCells, text: '' }, ...lastRows],
  };
}
