import { type UnzipFileInfo, unzipSync } from 'fflate';
import { hasValue } from '../cells/kinds.ts';
import { checkSize, explained, READ_LIMITS, ReadError } from '../limits.ts';
import type { Source } from '../source.ts';
import { sheetsOfOds } from './ods.ts';
import type { Sheets } from './sheet.ts';
import { unzipWithin } from './unzip.ts';
import { sheetsOfXlsx } from './xlsx.ts';

const SAVE_AS_CSV = 'Save the sheet as CSV, which can be streamed.';
const UNPACK_IT = 'Unpack it, and choose the table.';
const TABLE_NAME = /\.(csv|tsv|tab|txt|dat|data|json|jsonl|ndjson|parquet|xlsx?|ods|dta|sav|sas7bdat|gz)$/i;
/** What macOS adds, and what comes with a data set but is not it. */
const NO_TABLE = /(^|\/)(__MACOSX\/|\.|readme|licen[cs]e|metadata)/i;

const OTHER_DOCUMENTS: [part: RegExp, message: string][] = [
  [/^(word|ppt)\//, 'This is a Word or PowerPoint document. Copy the table out of it, and paste it here.'],
  [/^Index\/.*\.iwa$|^Index\.zip$/, 'This is an Apple Numbers file. Choose File, Export To, CSV there.'],
  [/^xl\/workbook\.bin$/, 'This is a binary .xlsb workbook. Save it as .xlsx or CSV.'],
];

/** Opens the named sheet, or else the first that holds a column of values. */
async function openWorkbook(sheets: Sheets, wanted?: string): Promise<Source> {
  const names = [...sheets.keys()];
  let best: { source: Source; rows: number } | undefined;
  for (const [sheet, read] of sheets) {
    if (wanted !== undefined && sheet !== wanted) continue;
    const source = { ...(await read().toSource()), sheets: names, sheet };
    const rows = source.sample.filter(hasValue).length;
    if (rows > 2) return source;
    if (!best || (rows > 0 && best.rows === 0)) best = { source, rows };
  }
  if (best) return best.source;
  throw new ReadError(
    names.length === 0
      ? 'This document holds no sheet. Copy the table out of it, and paste it here.'
      : `The workbook has no sheet “${wanted ?? ''}”. Its sheets are: ${names.join(', ')}.`,
  );
}

/** Opens a workbook, or a table in an archive: the named one, or else the largest. */
export async function openZip(
  file: Blob,
  wanted: string | undefined,
  openInner: ((table: Blob, sheet?: string) => Promise<Source>) | undefined,
): Promise<Source> {
  checkSize(
    file.size,
    READ_LIMITS.documentBytes,
    'The zip or workbook',
    'Unpack it, or save the sheet as CSV.',
  );
  const bytes = new Uint8Array(await file.arrayBuffer());
  const entries: UnzipFileInfo[] = [];
  const damaged = (cause: string): string =>
    `The zip or workbook is damaged (${cause}). Download it again, or save it again as .xlsx or CSV.`;
  await explained(damaged, () => unzipSync(bytes, { filter: (entry) => entries.push(entry) < 0 }));
  const has = (part: RegExp): boolean => entries.some(({ name }) => part.test(name));
  for (const [part, message] of OTHER_DOCUMENTS) if (has(part)) throw new ReadError(message);

  const limit = READ_LIMITS.unzippedBytes;
  const sheetsOf = has(/^xl\/workbook\.xml$/) ? sheetsOfXlsx : has(/^content\.xml$/) && sheetsOfOds;
  if (sheetsOf) {
    const isXml = (name: string): boolean => /\.(xml|rels)$/.test(name);
    return explained(damaged, () =>
      openWorkbook(
        sheetsOf(unzipWithin(bytes, isXml, { limit, what: 'the workbook', advice: SAVE_AS_CSV })),
        wanted,
      ),
    );
  }

  const files = entries.filter(({ name, originalSize }) => originalSize > 0 && !NO_TABLE.test(name));
  const tables = files.length === 1 ? files : files.filter(({ name }) => TABLE_NAME.test(name));
  const names = tables.toSorted((a, b) => b.originalSize - a.originalSize).map(({ name }) => name);
  if (names.length === 0 || !openInner)
    throw new ReadError(`This zip archive holds no table that can be read. ${UNPACK_IT}`);
  // The first bit of an entry's flags.
  if (bytes[6] & 1) throw new ReadError(`The zip archive is locked with a password. ${UNPACK_IT}`);
  const isSeveral = names.length > 1;
  const sheet = isSeveral ? (wanted ?? names[0]) : names[0];
  if (!names.includes(sheet))
    throw new ReadError(`The zip archive has no table “${sheet}”. It has: ${names.join(', ')}.`);
  const table = await explained(
    damaged,
    () =>
      unzipWithin(bytes, (name) => name === sheet, { limit, what: 'the table', advice: UNPACK_IT })[sheet],
  );
  const source = await openInner(new Blob([table]), isSeveral ? undefined : wanted);
  if (!isSeveral) return source;
  if (wanted === undefined)
    source.warnings.add(`The zip archive holds ${names.length} tables. The largest, “${sheet}”, was read.`);
  return { ...source, sheets: names, sheet };
}
