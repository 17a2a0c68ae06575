import {
  bytesOf,
  CHUNK_BYTES,
  type Chunks,
  firstBytes,
  firstText,
  gunzippedBytesOf,
  looksBinary,
  textOfBytes,
  wholeLines,
} from './formats/decode.ts';
import { checkRows, checkSize, KEEP_LESS, READ_LIMITS, ReadError } from './limits.ts';
import type { Separator, Source } from './source.ts';

export interface OpenOptions {
  sheet?: string;
  separator?: Separator;
}

const SNIFFED_BYTES = 4096;
const USE_A_TABLE = 'Choose a CSV, TSV, xlsx, JSON or Parquet file.';

/** Perhaps after comments or a Markdown fence. */
const JSON_START = /^\s*((\/\/|```).*\n\s*)*(\{\s*["}]|\[\s*([-\d"[\]{/]|null|NaN))/;

const REFUSED: [magic: string, message: string][] = [
  [
    '\xd0\xcf\x11\xe0',
    'This is an old .xls workbook, or one locked with a password. Save it as .xlsx or CSV, without a password.',
  ],
  ['%PDF', `This is a PDF, not a table. ${USE_A_TABLE}`],
  ['{\\rtf', 'This is a rich-text document. Save it as plain text or CSV.'],
];

const startsWith = (bytes: Uint8Array, magic: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, magic.length)) === magic;

function checkIsText(start: string): void {
  if (looksBinary(start)) throw new ReadError(`This is a binary file, not text or a table. ${USE_A_TABLE}`);
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(start)) {
    throw new ReadError(
      'This is a web page or XML, not a table. Open it in a spreadsheet program and save it as CSV.',
    );
  }
}

/** Counting line breaks is far quicker than parsing, so a file that looks too long is counted first. */
async function checkLineCount(bytes: Chunks<Uint8Array>): Promise<void> {
  let lines = 0;
  for await (const { content, progress } of bytes()) {
    for (let i = 0; i < content.length; i++) if (content[i] === 0x0a) lines++;
    checkRows(lines - 1);
    if (lines / progress < READ_LIMITS.rows) return;
  }
}

/** Opens a file by what it holds, whatever it is called. Each format's parser is loaded only when it is needed. */
export async function openSource(
  file: Blob,
  { sheet, separator }: OpenOptions = {},
  chunkBytes = CHUNK_BYTES,
): Promise<Source> {
  checkSize(file.size, READ_LIMITS.fileBytes, 'The file', KEEP_LESS);
  const magic = await firstBytes(bytesOf(file, 8), 8);
  if (startsWith(magic, 'PK\x03\x04'))
    return (await import('./formats/workbook.ts')).openWorkbook(file, sheet);
  if (startsWith(magic, 'PAR1')) return (await import('./formats/parquet.ts')).openParquet(file);
  for (const [start, message] of REFUSED) if (startsWith(magic, start)) throw new ReadError(message);

  const bytes = startsWith(magic, '\x1f\x8b') ? gunzippedBytesOf(file) : bytesOf(file, chunkBytes);
  const text = textOfBytes(bytes, await firstBytes(bytes, SNIFFED_BYTES));
  const start = (await firstText(text, SNIFFED_BYTES)).slice(0, SNIFFED_BYTES);
  if (start.length < SNIFFED_BYTES && start.trim() === '')
    throw new ReadError('The file is empty. Choose one that holds a column of numbers.');
  checkIsText(start);
  if (file.size > READ_LIMITS.rows) await checkLineCount(bytes);
  if (JSON_START.test(start)) return (await import('./formats/json.ts')).openJson(text, file.size);
  return (await import('./formats/delimited.ts')).openDelimited(wholeLines(text), separator);
}
