import { checkChoice, checkInteger, reject } from '../../ldp/check.ts';
import { suggestBounds } from '../bounds.ts';
import { chooseColumn } from './choose.ts';
import { type Overrides, readTableColumn } from './column.ts';
import { type OpenOptions, openSource } from './open.ts';
import { SAMPLE_ROWS, SEPARATORS } from './source.ts';
import { findColumn, tableOf } from './table.ts';

export interface ReadOptions extends OpenOptions, Overrides {
  /** A header's text, in any case. By default, the first column that looks like a measurement. */
  column?: string;
  /** Counted from 1, with 0 for none. */
  headerRow?: number;
}

export interface ColumnValues {
  /** Times are seconds since midnight, and dates are days since 1970-01-01. */
  values: Float64Array;
  /** Rows whose cell was empty or not a value. */
  skipped: number;
  warnings: string[];
}

function checkOptions({ column, separator, decimal, order, headerRow }: ReadOptions): void {
  if (column !== undefined && typeof column !== 'string') reject('column', 'the text of a header', column);
  if (separator !== undefined) checkChoice('separator', separator, SEPARATORS);
  if (decimal !== undefined) checkChoice('decimal', decimal, ['.', ',']);
  if (order !== undefined) checkChoice('order', order, ['day-first', 'month-first']);
  if (headerRow !== undefined) checkInteger('headerRow', headerRow, { min: 0, max: SAMPLE_ROWS });
}

/** Reads one column of a CSV, TSV, plain list, xlsx, JSON, JSON Lines, Parquet or gzipped text file. */
export async function readColumn(file: File | Blob, options: ReadOptions = {}): Promise<ColumnValues> {
  if (typeof file?.arrayBuffer !== 'function') reject('file', 'a File or a Blob', file);
  checkOptions(options);
  const detected = tableOf(await openSource(file, options), options.headerRow);
  const [table, index] =
    options.column === undefined
      ? [detected, chooseColumn(detected.columns)]
      : findColumn(detected, options.column);
  const { values, skipped, examples, warnings, ambiguity, unit } = await readTableColumn(
    table,
    index,
    options,
  );
  if (ambiguity && !options.decimal && !options.order) warnings.push(ambiguity.text);
  if (skipped > 0) {
    const cells = examples.map(({ row, text }) => `row ${row} (${text ? `“${text}”` : 'empty'})`);
    warnings.push(`Skipped ${skipped} of ${skipped + values.length} rows, such as ${cells.join(', ')}.`);
  }
  const sentinel = suggestBounds(values, unit).better?.sentinel;
  if (sentinel !== undefined)
    warnings.push(`${sentinel} recurs far from the other values, and may stand for “missing”. It was kept.`);
  return { values, skipped, warnings };
}
