import { sort } from 'd3-array';
import { formatList } from '../../../../i18n/format.ts';
import { msg, t } from '../../../../i18n/translate.ts';
import { hasValue } from '../../cells/kinds.ts';
import { ReadError } from '../../limits.ts';
import type { Source } from '../../source.ts';
import { hasMeasurements } from '../../table/choose-column.ts';
import { tableOf } from '../../table/table.ts';
import { whole } from '../../words/index.ts';
import type { Archive } from '../archive.ts';
import { sheetsOfOds } from './ods.ts';
import { Parts } from './parts.ts';
import type { Sheets } from './sheet.ts';
import { bookIn, sheetsOfXlsx } from './xlsx.ts';

const SAVE_AS_CSV = msg('Save the sheet as CSV, which can be streamed.');
const NO_SUCH_SHEET = msg('The workbook has no sheet “{name}”. Its sheets are: {names}.');
const ODS_CONTENT = 'content.xml';
const NOTES = whole('notesNames');

/** The sheets of an xlsx or an ods; nothing for any other zip. `hasTables` says that some entry is named like a table. */
export function sheetsIn(archive: Archive, hasTables: boolean): Sheets | undefined {
  const names = archive.entries.map(({ name }) => name);
  const parts = new Parts(names, (name) => archive.unpack(name, 'the workbook', SAVE_AS_CSV()));
  const book = bookIn(parts);
  if (book !== undefined) return sheetsOfXlsx(parts, book);
  // A plain zip may have a content.xml beside its tables.
  const mayBeOds = parts.has('mimetype') || !hasTables;
  return mayBeOds && parts.has(ODS_CONTENT) ? sheetsOfOds(parts.required(ODS_CONTENT)) : undefined;
}

const hasValues = (source?: Source): boolean => source?.sample.some(hasValue) ?? false;

/** Opens the named sheet, or else the first with measurements. Sheets of notes are tried late, and hidden ones last. */
export async function openWorkbook(sheets: Sheets, wanted?: string): Promise<Source> {
  const names = sheets.map(({ name }) => name);
  const offered = wanted === undefined ? sheets : sheets.filter(({ name }) => name === wanted);
  const inTurn = sort(
    offered,
    ({ isHidden }) => isHidden,
    ({ name, isHidden }) => !isHidden && NOTES.test(name),
  );
  // With no measurements anywhere, the first sheet with any values opens, or failing that the first of all.
  let fallback: Source | undefined;
  for (const { name, isHidden, read } of inTurn) {
    if (isHidden && hasValues(fallback)) break;
    const source = { ...(await read().toSource()), sheets: names, sheet: name };
    if (isHidden) source.warnings.add(t('The sheet “{name}” is hidden in the workbook.', { name }));
    if (offered.length === 1 || hasMeasurements(tableOf(source))) return source;
    if (!fallback || (!hasValues(fallback) && hasValues(source))) fallback = source;
  }
  if (fallback) return fallback;
  if (names.length === 0)
    throw new ReadError(t('This document holds no sheet. Copy the table out of it, and paste it here.'));
  throw new ReadError(NO_SUCH_SHEET({ name: wanted ?? '', names: formatList(names, 'plain') }));
}
