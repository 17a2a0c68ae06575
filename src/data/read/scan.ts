import type { Interpreter } from './cells/interpreter.ts';
import { kindOf } from './cells/kinds.ts';
import { checkRows, READ_LIMITS } from './limits.ts';
import { isBlank, type Row, textOf } from './source.ts';
import type { Table } from './table.ts';

export interface SkippedCell {
  /** Counted from 1, as a spreadsheet does. */
  row: number;
  text: string;
}

export interface Scan {
  values: Float64Array;
  skipped: number;
  examples: SkippedCell[];
  warnings: string[];
}

const EXAMPLES = 5;
const LONGEST_EXAMPLE = 40;
const FIRST_CAPACITY = 2 ** 16;
const TOTAL = /^(grand )?(totals?|sum|summe|gesamt|insgesamt)( ?:)?$/i;

const isTotal = (row: Row): boolean => TOTAL.test(textOf(row.find((cell) => !isBlank(cell))));

/** A footnote, a row of totals or a closing Markdown fence. */
function isNote(row: Row, width: number): boolean {
  if (kindOf(row[0]) !== 'text') return false;
  const standsAlone = row.length < width || row.slice(1).every(isBlank);
  return isTotal(row) || (standsAlone && /[\s:`]/.test(textOf(row[0])));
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

/** Streams one column through the interpreter, keeping only its values. */
export async function scanColumn(
  { source, header, width }: Table,
  column: number,
  interpreter: Interpreter,
  onProgress?: (share: number) => void,
): Promise<Scan> {
  let values: Float64Array = new Float64Array(FIRST_CAPACITY);
  let [count, rowNumber, skipped, misaligned] = [0, 0, 0, 0];
  // Notes count as skipped only if values follow them.
  let trailingNotes: number[] = [];
  let last: { row: Row; number: number } | undefined;
  let examples: SkippedCell[] = [];

  const skip = (row: Row, isMisaligned: boolean): void => {
    if (source.names ? row.length === 0 : row.every(isBlank)) return;
    skipped++;
    if (!source.names && isNote(row, width) && trailingNotes.length < 100) trailingNotes.push(rowNumber);
    else if (isMisaligned) misaligned++;
    if (examples.length < EXAMPLES) {
      examples.push({
        row: rowNumber,
        text: (isMisaligned ? row.map(textOf).join(source.separator) : textOf(row[column])).slice(
          0,
          LONGEST_EXAMPLE,
        ),
      });
    }
  };

  for await (const { rows, progress } of source.batches(column)) {
    checkRows(rowNumber + rows.length - header.firstDataRow);
    if (count + rows.length > values.length) values = enlarged(values, count + rows.length, progress);
    let lastIndex = -1;
    for (let i = 0; i < rows.length; i++) {
      if (++rowNumber <= header.firstDataRow) continue;
      const row = rows[i];
      const isMisaligned =
        row.length > width && row.slice(width).some((cell) => /[\p{L}\d]/u.test(textOf(cell)));
      const value = isMisaligned ? NaN : interpreter.read(row[column]);
      if (Number.isNaN(value)) {
        skip(row, isMisaligned);
        continue;
      }
      values[count++] = value;
      lastIndex = i;
      if (trailingNotes.length > 0) trailingNotes = [];
    }
    if (lastIndex >= 0) last = { row: rows[lastIndex], number: rowNumber - rows.length + lastIndex + 1 };
    onProgress?.(progress);
  }

  const warnings: string[] = [];
  skipped -= trailingNotes.length;
  examples = examples.filter(({ row }) => !trailingNotes.includes(row));
  if (trailingNotes.length > 0)
    warnings.push(`Notes below the table, from row ${trailingNotes[0]}, were left out.`);
  if (misaligned > 0)
    warnings.push(
      `Rows with more cells than the header were skipped (${misaligned}). A separator inside a cell needs quotes.`,
    );
  if (last && count > 1 && isTotal(last.row)) {
    count--;
    warnings.push(`Row ${last.number} is labelled as a total, and was left out.`);
  }
  return { values: values.subarray(0, count), skipped, examples, warnings };
}
