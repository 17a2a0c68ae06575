import { formatList } from '../../../i18n/format.ts';
import { msg, sentences, t } from '../../../i18n/translate.ts';
import { checkSize, explained, READ_LIMITS, ReadError } from '../limits.ts';
import type { Source } from '../source.ts';
import { Archive } from './archive.ts';
import { openWorkbook, sheetsIn } from './workbook/workbook.ts';

/** Opens a file that was in a zip. A zip inside a zip gets none, since a zip can hold itself. */
type OpenInner = (table: Blob, sheet?: string) => Promise<Source>;

const UNPACK_IT = msg('Unpack it, and choose the table.');
const UNPACK_OR_SAVE = msg('Unpack it, or save the sheet as CSV.');
const NO_SUCH_TABLE = msg('The zip archive has no table “{name}”. It has: {names}.');
const READ_THE_LARGEST = msg(
  'The zip archive holds {count, plural, one {# table} other {# tables}}. The largest, “{name}”, was read.',
);
const DAMAGED = msg(
  'The zip or workbook is damaged ({cause}). Download it again, or save it again as .xlsx or CSV.',
);
const TABLE_NAME = /\.(csv|tsv|tab|txt|dat|data|json|jsonl|ndjson|parquet|xlsx?|ods|dta|sav|sas7bdat|gz)$/i;
/** What macOS adds, and what comes with a data set but is not it. */
const IGNORED_PATH = /(^|\/)(__MACOSX\/|\.[^./]|readme|licen[cs]e|metadata)/i;

/** Documents that are zips too, each known by the path of an entry. */
const OTHER_DOCUMENTS = [
  {
    entry: /^(word|ppt)\//,
    message: msg('This is a Word or PowerPoint document. Copy the table out of it, and paste it here.'),
  },
  {
    entry: /^Index\/.*\.iwa$|^Index\.zip$/,
    message: msg('This is an Apple Numbers file. Choose File, Export To, CSV there.'),
  },
  {
    entry: /^xl\/workbook[^/]*\.bin$/i,
    message: msg('This is a binary .xlsb workbook. Save it as .xlsx or CSV.'),
  },
];

const describeDamage = (cause: string): string => DAMAGED({ cause });

function refuseUnreadable(archive: Archive): void {
  if (archive.isLocked)
    throw new ReadError(sentences(t('The zip archive is locked with a password.'), UNPACK_IT()));
  const other = OTHER_DOCUMENTS.find(({ entry }) => archive.entries.some(({ path }) => entry.test(path)));
  if (other) throw new ReadError(other.message());
}

/** Largest first. A zip's only file counts as a table whatever it is called. */
function tableNamesIn({ entries }: Archive): string[] {
  const files = entries.filter(({ path, size }) => size > 0 && !IGNORED_PATH.test(path));
  const tables = files.length === 1 ? files : files.filter(({ name }) => TABLE_NAME.test(name));
  return tables.toSorted((a, b) => b.size - a.size).map(({ name }) => name);
}

async function openTable(archive: Archive, wanted?: string, openInner?: OpenInner): Promise<Source> {
  const names = tableNamesIn(archive);
  if (names.length === 0 || !openInner)
    throw new ReadError(sentences(t('This zip archive holds no table that can be read.'), UNPACK_IT()));
  const unpack = (name: string): Promise<Blob> =>
    explained(describeDamage, () => new Blob([archive.unpack(name, 'the table', UNPACK_IT())]));
  // With one table there is nothing to choose here, so `wanted` may name a sheet inside it.
  if (names.length === 1) return openInner(await unpack(names[0]), wanted);

  const name = wanted ?? names[0];
  if (!names.includes(name)) throw new ReadError(NO_SUCH_TABLE({ name, names: formatList(names, 'plain') }));
  const source = await openInner(await unpack(name));
  if (wanted === undefined) source.warnings.add(READ_THE_LARGEST({ count: names.length, name }));
  // The user chooses among a zip's tables as among a workbook's sheets.
  return { ...source, sheets: names, sheet: name };
}

/** Opens a workbook, or a table in an archive: the named one, or else the largest. With no `openInner`, only a workbook. */
export async function openZip(file: Blob, wanted?: string, openInner?: OpenInner): Promise<Source> {
  checkSize(file.size, READ_LIMITS.documentBytes, 'The zip or workbook', UNPACK_OR_SAVE());
  const bytes = new Uint8Array(await file.arrayBuffer());
  const archive = await explained(describeDamage, () => new Archive(bytes));
  refuseUnreadable(archive);
  const hasTables = archive.entries.some(({ name }) => TABLE_NAME.test(name));
  const sheets = await explained(describeDamage, () => sheetsIn(archive, hasTables));
  return sheets
    ? explained(describeDamage, () => openWorkbook(sheets, wanted))
    : openTable(archive, wanted, openInner);
}
