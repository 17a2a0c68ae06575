import { sort } from 'd3-array';
import { type UnzipFileInfo, unzipSync } from 'fflate';
import { formatList } from '../../../i18n/format.ts';
import { msg, sentences, t, type Text } from '../../../i18n/translate.ts';
import { hasValue } from '../cells/kinds.ts';
import { hasMeasurements } from '../table/choose-column.ts';
import { checkSize, explained, READ_LIMITS, ReadError } from '../limits.ts';
import type { Source } from '../source.ts';
import { tableOf } from '../table/table.ts';
import { whole } from '../words/index.ts';
import { sheetsOfOds } from './workbook/ods.ts';
import { Parts } from './workbook/parts.ts';
import type { Sheets } from './workbook/sheet.ts';
import { type Packed, unzipWithin } from './unzip.ts';
import { bookIn, sheetsOfXlsx } from './workbook/xlsx.ts';

const SAVE_AS_CSV = msg('Save the sheet as CSV, which can be streamed.');
const UNPACK_IT = msg('Unpack it, and choose the table.');
const UNPACK_OR_SAVE = msg('Unpack it, or save the sheet as CSV.');
const NO_SUCH_SHEET = msg('The workbook has no sheet “{name}”. Its sheets are: {names}.');
const NO_SUCH_TABLE = msg('The zip archive has no table “{name}”. It has: {names}.');
const LARGEST = msg(
  'The zip archive holds {count, plural, one {# table} other {# tables}}. The largest, “{name}”, was read.',
);
const DAMAGED = msg(
  'The zip or workbook is damaged ({cause}). Download it again, or save it again as .xlsx or CSV.',
);
const TABLE_NAME = /\.(csv|tsv|tab|txt|dat|data|json|jsonl|ndjson|parquet|xlsx?|ods|dta|sav|sas7bdat|gz)$/i;
/** What macOS adds, and what comes with a data set but is not it. */
const NO_TABLE = /(^|\/)(__MACOSX\/|\.[^./]|readme|licen[cs]e|metadata)/i;
const ODS_CONTENT = 'content.xml';
const NOTES = whole('notesNames');

const OTHER_DOCUMENTS: [part: RegExp, message: Text][] = [
  [
    /^(word|ppt)\//,
    msg('This is a Word or PowerPoint document. Copy the table out of it, and paste it here.'),
  ],
  [/^Index\/.*\.iwa$|^Index\.zip$/, msg('This is an Apple Numbers file. Choose File, Export To, CSV there.')],
  [/^xl\/workbook[^/]*\.bin$/i, msg('This is a binary .xlsb workbook. Save it as .xlsx or CSV.')],
];

/** Opens the named sheet, or else the first in sight with measurements. Notes come after data, and hidden sheets last. */
async function openWorkbook(sheets: Sheets, wanted?: string): Promise<Source> {
  const names = sheets.map(({ name }) => name);
  const offered = sheets.filter(({ name }) => (wanted ?? name) === name);
  const inTurn = sort(offered, (one) => (one.isHidden ? 2 : Number(NOTES.test(one.name))));
  let best: Source | undefined;
  for (const { name, isHidden, read } of inTurn) {
    if (isHidden && best?.sample.some(hasValue)) break;
    const source = { ...(await read().toSource()), sheets: names, sheet: name };
    if (isHidden) source.warnings.add(t('The sheet “{name}” is hidden in the workbook.', { name }));
    if (offered.length === 1 || hasMeasurements(tableOf(source))) return source;
    if (!best || (!best.sample.some(hasValue) && source.sample.some(hasValue))) best = source;
  }
  if (best) return best;
  if (names.length === 0)
    throw new ReadError(t('This document holds no sheet. Copy the table out of it, and paste it here.'));
  throw new ReadError(NO_SUCH_SHEET({ name: wanted ?? '', names: formatList(names, 'plain') }));
}

/** Whether the first flag is set on the first entry, or on any that the archive lists at its end. A folder's never is. */
function isLocked(bytes: Uint8Array, entries: number): boolean {
  const view = new DataView(bytes.buffer);
  for (let at = bytes.length - 46; at >= 0 && entries > 0; at--)
    if (view.getUint32(at) === 0x504b0102 && entries-- && bytes[at + 8] & 1) return true;
  return (bytes[6] & 1) === 1;
}

/** Some programs on Windows write an entry's folders with backslashes. */
const pathOf = ({ name }: UnzipFileInfo): string => name.replaceAll('\\', '/');

/** The sheets of an xlsx or an ods; nothing for any other zip. */
function sheetsIn(parts: Parts, entries: UnzipFileInfo[]): Sheets | undefined {
  const book = bookIn(parts);
  if (book !== undefined) return sheetsOfXlsx(parts, book);
  // A plain zip may have a file of that name beside its tables.
  const mayBeOds = parts.has('mimetype') || !entries.some(({ name }) => TABLE_NAME.test(name));
  return mayBeOds && parts.has(ODS_CONTENT) ? sheetsOfOds(parts.required(ODS_CONTENT)) : undefined;
}

/** Unpacks one entry a call. The limit is on all of them together. */
function unpackerOf(
  bytes: Uint8Array,
  what: Packed,
  advice: string,
): (entry: string) => Uint8Array<ArrayBuffer> {
  let unpacked = 0;
  return (entry) => {
    const limits = { limit: READ_LIMITS.unzippedBytes, unpacked, what, advice };
    const content = unzipWithin(bytes, (name) => name === entry, limits)[entry];
    unpacked += content.length;
    return content;
  };
}

/** Opens a workbook, or a table in an archive: the named one, or else the largest. */
export async function openZip(
  file: Blob,
  wanted: string | undefined,
  openInner: ((table: Blob, sheet?: string) => Promise<Source>) | undefined,
): Promise<Source> {
  checkSize(file.size, READ_LIMITS.documentBytes, 'The zip or workbook', UNPACK_OR_SAVE());
  const bytes = new Uint8Array(await file.arrayBuffer());
  const entries: UnzipFileInfo[] = [];
  const damaged = (cause: string): string => DAMAGED({ cause });
  await explained(damaged, () => unzipSync(bytes, { filter: (entry) => entries.push(entry) < 0 }));
  if (isLocked(bytes, entries.length))
    throw new ReadError(sentences(t('The zip archive is locked with a password.'), UNPACK_IT()));
  const has = (part: RegExp): boolean => entries.some((entry) => part.test(pathOf(entry)));
  for (const [part, message] of OTHER_DOCUMENTS) if (has(part)) throw new ReadError(message());

  const parts = new Parts(
    entries.map(({ name }) => name),
    unpackerOf(bytes, 'the workbook', SAVE_AS_CSV()),
  );
  const sheets = await explained(damaged, () => sheetsIn(parts, entries));
  if (sheets) return explained(damaged, () => openWorkbook(sheets, wanted));

  const files = entries.filter((entry) => entry.originalSize > 0 && !NO_TABLE.test(pathOf(entry)));
  const tables = files.length === 1 ? files : files.filter(({ name }) => TABLE_NAME.test(name));
  const names = tables.toSorted((a, b) => b.originalSize - a.originalSize).map(({ name }) => name);
  if (names.length === 0 || !openInner)
    throw new ReadError(sentences(t('This zip archive holds no table that can be read.'), UNPACK_IT()));
  const isSeveral = names.length > 1;
  const sheet = isSeveral ? (wanted ?? names[0]) : names[0];
  if (!names.includes(sheet))
    throw new ReadError(NO_SUCH_TABLE({ name: sheet, names: formatList(names, 'plain') }));
  const table = await explained(damaged, () => unpackerOf(bytes, 'the table', UNPACK_IT())(sheet));
  const source = await openInner(new Blob([table]), isSeveral ? undefined : wanted);
  if (!isSeveral) return source;
  if (wanted === undefined) source.warnings.add(LARGEST({ count: names.length, name: sheet }));
  return { ...source, sheets: names, sheet };
}
