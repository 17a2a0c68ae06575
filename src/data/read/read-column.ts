import { checkChoice, checkInteger, reject } from '../../ldp/check.ts';
import { warnOfUnknownKeys } from '../../ldp/option-keys.ts';
import { type Bounds, suggestBounds } from '../bounds.ts';
import { TIME_FORMS } from './cells/moments.ts';
import { chooseColumn, findCounts, valuesBeside } from './choose.ts';
import { type ColumnChoices, readTableColumn } from './column.ts';
import { describeHidden, describeSummaries, nameRows } from './named-rows.ts';
import { ENCODINGS } from './formats/encodings.ts';
import { type OpenOptions, openSource } from './open.ts';
import { SAMPLE_ROWS, SEPARATORS } from './source.ts';
import { findColumn, type Table, tableOf } from './table.ts';

export interface ReadOptions extends OpenOptions, Omit<ColumnChoices, 'counts'> {
  /** A header's text, in any case. By default, the first column that looks like a measurement. */
  column?: string;
  /** The header of a column that says how many people have each value. */
  counts?: string;
  /** Counted from 1, with 0 for none. */
  headerRow?: number;
}

export interface ColumnValues {
  /** Times are seconds since midnight, durations are seconds, and dates are days since 1970-01-01. */
  values: Float64Array;
  /** How many people have each value. Present only if a column of counts was named. */
  counts?: Float64Array;
  /** Rows whose cell was empty or not a value. */
  skipped: number;
  warnings: string[];
}

const KEYS: (keyof ReadOptions)[] = [
  'column',
  'counts',
  'sheet',
  'separator',
  'encoding',
  'headerRow',
  'decimal',
  'order',
  'times',
  'keepRows',
  'skipHidden',
];

function checkOptions(options: ReadOptions): void {
  warnOfUnknownKeys('readColumn', options, KEYS);
  const { column, counts, separator, decimal, order, times, encoding, headerRow, keepRows = true } = options;
  for (const [name, text] of Object.entries({ column, counts }))
    if (text !== undefined && typeof text !== 'string') reject(name, 'the text of a header', text);
  if (separator !== undefined) checkChoice('separator', separator, SEPARATORS);
  if (decimal !== undefined) checkChoice('decimal', decimal, ['.', ',']);
  if (order !== undefined) checkChoice('order', order, ['day-first', 'month-first']);
  if (times !== undefined) checkChoice('times', times, TIME_FORMS);
  if (encoding !== undefined) checkChoice('encoding', encoding, Object.keys(ENCODINGS));
  if (headerRow !== undefined) checkInteger('headerRow', headerRow, { min: 0, max: SAMPLE_ROWS });
  if (keepRows !== true && !(Array.isArray(keepRows) && keepRows.every(Number.isInteger)))
    reject('keepRows', 'true, or a list of row numbers', keepRows);
  if (typeof (options.skipHidden ?? false) !== 'boolean')
    reject('skipHidden', 'true or false', options.skipHidden);
}

/** The table, and the places of its values and counts. */
function columnsIn(detected: Table, { column, counts }: ReadOptions): [Table, number, number?] {
  const [named, place] = column === undefined ? [detected] : findColumn(detected, column);
  if (counts === undefined) return [named, place ?? chooseColumn(named)];
  const [table, counted] = findColumn(named, counts, 'counts');
  const others = table.columns.map((one, i) => (i === counted ? { ...one, sampleValues: [] } : one));
  const listed = valuesBeside(table, counted);
  const values =
    place ?? (listed >= 0 && listed < counted ? listed : chooseColumn({ ...table, columns: others }));
  if (values === counted) reject('counts', 'another column than the one that is read', counts);
  return [table, values, counted];
}

/** With the column's name, and the bounds that the page would offer. */
export async function readColumnAndBounds(
  file: File | Blob,
  options: ReadOptions,
): Promise<ColumnValues & { name: string; bounds: Bounds }> {
  if (typeof file?.arrayBuffer !== 'function') reject('file', 'a File or a Blob', file);
  checkOptions(options);
  const detected = tableOf(await openSource(file, options), options.headerRow);
  const [table, index, counted] = columnsIn(detected, options);
  const { scan, warnings, ambiguity, unit } = await readTableColumn(table, index, {
    ...options,
    counts: counted,
  });
  const { values, counts, skipped, summaries, hidden } = scan;
  const isDecided = ambiguity?.others.some(({ overrides }) =>
    Object.keys(overrides).some((key) => options[key as keyof ReadOptions]),
  );
  if (ambiguity && !isDecided) warnings.push(ambiguity.text);
  if (summaries.count > 0) warnings.push(describeSummaries(summaries));
  if (hidden > 0) warnings.push(describeHidden(hidden, options.skipHidden));
  if (skipped.count > 0)
    warnings.push(
      `Skipped ${skipped.count} of ${skipped.count + values.length} rows, such as ${nameRows(skipped)}`,
    );
  const likely = counts ? undefined : findCounts(table);
  if (likely && Object.values(likely).includes(index)) {
    const [what, howMany] = [likely.values, likely.counts].map((i) => table.columns[i].name);
    warnings.push(`“${howMany}” may say how many people have each “${what}”, but each row counted once.`);
  }
  const bounds = suggestBounds(values, unit);
  const sentinel = bounds.better?.sentinel;
  if (sentinel !== undefined)
    warnings.push(`${sentinel} recurs far from the other values, and may stand for “missing”. It was kept.`);
  return { values, counts, skipped: skipped.count, warnings, name: table.columns[index].name, bounds };
}

/** Reads one column of a CSV, TSV, plain list, xlsx, ods, JSON, JSON Lines or Parquet file, perhaps zipped or gzipped. */
export async function readColumn(file: File | Blob, options: ReadOptions = {}): Promise<ColumnValues> {
  const { values, counts, skipped, warnings } = await readColumnAndBounds(file, options);
  return { values, ...(counts && { counts }), skipped, warnings };
}
