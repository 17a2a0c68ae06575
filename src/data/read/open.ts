import { sentences, t } from '../../i18n/translate.ts';
import * as decode from './formats/text/decode.ts';
import type { Encoding } from './formats/text/encodings.ts';
import { FileDecoder } from './formats/text/file-decoder.ts';
import { MARK_BYTES, refuseOtherFormats, USE_A_TABLE } from './formats/refused.ts';
import { checkRows, checkSize, KEEP_LESS, READ_LIMITS, ReadError } from './limits.ts';
import type { Batch, Separator, Source } from './source.ts';

export interface OpenOptions {
  /** A workbook's sheet, or a table in a zip. */
  sheet?: string;
  /** What parts a text file's columns; by default a guess. */
  separator?: Separator;
  /** A text file's code page, such as `shift_jis`; by default a guess. */
  encoding?: Encoding;
}

const SNIFFED_LENGTH = 4096;
/** Deflate packs no tighter. */
const MOST_PACKING = 1032;

/** Perhaps after comments or a Markdown fence. */
const JSON_START = /^\s*((\/\/|```).*\n\s*)*(\{\s*["}]|\[\s*([-\d"[\]{/]|null|NaN))/;
/** “[1] age,[2] height” starts a table. */
const BRACKETED_LABEL = /^ *\[[^[\]{}"\n]*\](?![ \t]*,?[ \t]*(\/\/.*)?$)( +[-\d]|.*\n.)/m;

const startsWith = (bytes: Uint8Array, magic: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, magic.length)) === magic;

function checkIsText(start: string): void {
  if (start.length < SNIFFED_LENGTH && start.trim() === '')
    throw new ReadError(t('The file is empty. Choose one that holds a column of numbers.'));
  if (decode.looksBinary(start))
    throw new ReadError(sentences(t('This is a binary file, not text or a table.'), USE_A_TABLE()));
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(start))
    throw new ReadError(
      t('This is a web page or XML, not a table. Open it in a spreadsheet program and save it as CSV.'),
    );
}

/** A gzip ends with its unpacked size, modulo 4 GB. One that is cut short ends with anything. */
async function statedSize(gzip: Blob): Promise<number> {
  const end = await gzip.slice(-4).arrayBuffer();
  const size = end.byteLength === 4 ? new DataView(end).getUint32(0, true) : 0;
  if (size > MOST_PACKING * gzip.size) return gzip.size;
  const advice = sentences(KEEP_LESS(), t('If it is not that large, it is cut short.'));
  checkSize(size, READ_LIMITS.fileBytes, 'Unpacked, the file', advice);
  return size;
}

/** Counting line breaks is far quicker than parsing, so a file that looks too long is counted first. */
async function checkLineCount(bytes: decode.Chunks<Uint8Array>, size: number): Promise<void> {
  let lines = 0;
  let read = 0;
  for await (const { content } of bytes()) {
    for (let i = 0; i < content.length; i++) if (content[i] === 0x0a) lines++;
    checkRows(lines - 1);
    if ((lines * size) / (read += content.length) < READ_LIMITS.rows) return;
  }
}

async function openText(
  file: Blob,
  isPacked: boolean,
  options: OpenOptions,
  chunkBytes: number,
): Promise<Source> {
  const size = isPacked ? await statedSize(file) : file.size;
  const bytes = isPacked ? decode.gunzippedBytesOf(file) : decode.bytesOf(file, chunkBytes);
  refuseOtherFormats(await decode.firstBytes(bytes, MARK_BYTES));
  const decoder = new FileDecoder(bytes, options.encoding);
  const text = decode.tidied(() => decoder.text());
  const start = (await decode.firstText(text, SNIFFED_LENGTH)).slice(0, SNIFFED_LENGTH);
  checkIsText(start);
  if (size > READ_LIMITS.rows) await checkLineCount(bytes, size);
  const source =
    JSON_START.test(start) && BRACKETED_LABEL.exec(start)?.index !== 0
      ? await (await import('./formats/json/json.ts')).openJson(text, size)
      : await (
          await import('./formats/text/delimited.ts')
        ).openDelimited(decode.wholeLines(text), options.separator);
  return {
    ...source,
    encoding: decoder.encoding,
    async *batches(columns): AsyncGenerator<Batch> {
      yield* source.batches(columns);
      // The first byte that is not ASCII may be the file's last.
      for (const warning of decoder.warnings()) source.warnings.add(warning);
    },
  };
}

/** Opens a file by what it holds, whatever it is called. Each format's parser is loaded only when it is needed. */
export async function openSource(
  file: Blob,
  options: OpenOptions = {},
  chunkBytes = decode.CHUNK_BYTES,
  isInZip = false,
): Promise<Source> {
  checkSize(file.size, READ_LIMITS.fileBytes, 'The file', KEEP_LESS());
  const magic = await decode.firstBytes(decode.bytesOf(file, 8), 8);
  if (startsWith(magic, 'PK\x03\x04') || startsWith(magic, 'PK\x05\x06')) {
    // A zip can hold itself.
    const openInner = isInZip
      ? undefined
      : (table: Blob, sheet?: string) => openSource(table, { ...options, sheet }, chunkBytes, true);
    return (await import('./formats/zip.ts')).openZip(file, options.sheet, openInner);
  }
  if (startsWith(magic, 'PAR1')) return (await import('./formats/parquet/parquet.ts')).openParquet(file);
  return openText(file, startsWith(magic, '\x1f\x8b'), options, chunkBytes);
}
