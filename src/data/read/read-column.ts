import { checkChoice, checkInteger, reject } from '../../ldp/api/check.ts';
import { warnOfUnknownKeys } from '../../ldp/api/option-keys.ts';
import { type Bounds, suggestBounds } from '../bounds.ts';
import { knownMeasure } from './cells/measures.ts';
import { TIME_FORMS } from './cells/moments.ts';
import { chooseColumn, chooseCounted, findCounts } from './table/choose-column.ts';
import { type ColumnChoices, readTableColumn } from './column.ts';
import { describeDroppedCodes, describeSuspectedCodes, type MissingCode } from './notices/missing-codes.ts';
import { describeHidden, describeSummaries, describeSuspects, nameRows } from './notices/named-rows.ts';
import { ENCODINGS } from './formats/text/encodings.ts';
import { type OpenOptions, openSource } from './open.ts';
import { SAMPLE_ROWS, SEPARATORS } from './source.ts';
import { findColumn, type Table, tableOf } from './table/table.ts';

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
  /** Rows whose cell was empty, not a value, or one of the codes in `missing`. */
  skipped: number;
  warnings: string[];
}

const CHOICES = {
  separator: SEPARATORS,
  encoding: Object.keys(ENCODINGS),
  decimal: ['.', ','],
  order: ['day-first', 'month-first'],
  times: TIME_FORMS,
};
const KEYS = ['column', 'counts', 'sheet', 'headerRow', 'keepRows', 'skipRows', 'missing', 'unit'];
const SWITCHES = ['skipHidden', 'multiplies', 'rescale'] as const;

function checkOptions(options: ReadOptions): void {
  warnOfUnknownKeys('readColumn', options, [...KEYS, ...SWITCHES, ...Object.keys(CHOICES)]);
  const { column, counts, headerRow, keepRows = true, skipRows = [], missing = [], unit } = options;
  const areRows = (rows: unknown): boolean => Array.isArray(rows) && rows.every(Number.isInteger);
  for (const [name, text] of Object.entries({ column, counts }))
    if (text !== undefined && typeof text !== 'string') reject(name, 'the text of a header', text);
  for (const name of Object.keys(CHOICES) as (keyof typeof CHOICES)[])
    if (options[name] !== undefined) checkChoice(name, options[name], CHOICES[name]);
  if (headerRow !== undefined) checkInteger('headerRow', headerRow, { min: 0, max: SAMPLE_ROWS });
  if (keepRows !== true && !areRows(keepRows)) reject('keepRows', 'true, or a list of row numbers', keepRows);
  if (!areRows(skipRows)) reject('skipRows', 'a list of row numbers', skipRows);
  if (!Array.isArray(missing) || !missing.every(Number.isFinite))
    reject('missing', 'a list of numbers', missing);
  if (unit !== undefined && (typeof unit !== 'string' || !knownMeasure(unit)))
    reject('unit', 'a unit that the reader knows, such as “kg”', unit);
  for (const name of SWITCHES)
    if (typeof (options[name] ?? false) !== 'boolean') reject(name, 'true or false', options[name]);
}

/** Asking for a column by name may move the header, so the table comes back too. */
function columnsIn(
  detected: Table,
  { column, counts }: ReadOptions,
): { table: Table; index: number; counted?: number } {
  const named = column === undefined ? undefined : findColumn(detected, column);
  if (counts === undefined) return named ?? { table: detected, index: chooseColumn(detected) };
  const { table, index: counted } = findColumn(named?.table ?? detected, counts, 'counts');
  const index = named?.index ?? chooseCounted(table, counted);
  if (index === counted) reject('counts', 'another column than the one that is read', counts);
  return { table, index, counted };
}

/** With the column's name, the bounds that the page would offer, and the likely codes for “missing”. */
export async function readColumnAndBounds(
  file: File | Blob,
  options: ReadOptions,
): Promise<ColumnValues & { name: string; bounds: Bounds; suspectedCodes: MissingCode[] }> {
  if (typeof file?.arrayBuffer !== 'function') reject('file', 'a File or a Blob', file);
  checkOptions(options);
  const detected = tableOf(await openSource(file, options), options.headerRow);
  const { table, index, counted } = columnsIn(detected, options);
  const choices = { ...options, counts: counted };
  const reading = await readTableColumn(table, index, choices);
  const { scan, warnings, ambiguities, unit, suspectedCodes, droppedCodes } = reading;
  const { values, counts, skipped, summaries, suspects, hidden } = scan;
  for (const { key, text } of ambiguities) if (options[key] === undefined) warnings.push(text);
  if (suspectedCodes.length > 0) warnings.push(describeSuspectedCodes(suspectedCodes));
  if (droppedCodes.length > 0) warnings.push(describeDroppedCodes(droppedCodes));
  if (summaries.count > 0) warnings.push(describeSummaries(summaries));
  if (suspects.count > 0) warnings.push(describeSuspects(suspects));
  if (hidden > 0) warnings.push(describeHidden(hidden, options.skipHidden));
  const share = `${skipped.count} of ${skipped.count + scan.missingRows + values.length}`;
  if (skipped.count > 0) warnings.push(`Skipped ${share} rows, such as ${nameRows(skipped)}`);
  const likely = counts ? undefined : findCounts(table);
  if (likely && Object.values(likely).includes(index)) {
    const [what, howMany] = [likely.values, likely.counts].map((i) => table.columns[i].name);
    warnings.push(`“${howMany}” may say how many people have each “${what}”, but each row counted once.`);
  }
  const bounds = suggestBounds(values, unit);
  const { name } = table.columns[index];
  return {
    values,
    counts,
    skipped: skipped.count + scan.missingRows,
    warnings,
    name,
    bounds,
    suspectedCodes,
  };
}

/** Reads one column of a CSV, TSV, plain list, xlsx, ods, JSON, JSON Lines or Parquet file, perhaps zipped or gzipped. */
export async function readColumn(file: File | Blob, options: ReadOptions = {}): Promise<ColumnValues> {
  const { values, counts, skipped, warnings } = await readColumnAndBounds(file, options);
  return { values, ...(counts && { counts }), skipped, warnings };
}
