import { msg, sentences, t } from '../../../i18n/translate.ts';
import {
  bytesOf,
  CHUNK_BYTES,
  firstBytes,
  firstText,
  looksBinary,
  tidied,
} from '../../../data/read/formats/text/decode.ts';
import { FileDecoder } from '../../../data/read/formats/text/file-decoder.ts';
import { checkSize, explained, ReadError } from '../../../data/read/limits.ts';

/** Room for 10,000 long rows. It is all searched on the page's own thread. */
const MOST_BYTES = 10 * 2 ** 20;
const COPY_THE_COLUMN = msg('Copy the column of codes, and paste it here.');
const SNIFFED_BYTES = 4096;

async function decoded(file: Blob): Promise<string> {
  const decoder = new FileDecoder(bytesOf(file, CHUNK_BYTES));
  const pieces = tidied(() => decoder.text());
  return firstText(pieces, Infinity);
}

/** A cell or a paragraph ends a line. Other tags may split a word, as a spelling check does. */
const withoutMarkup = (xml: string): string =>
  xml
    .replace(
      /<\/(?:\w+:)?(?:si|c|p|td|th|div|li|h\d|pre|title|body)>|<(?:\w+:)?(?:br|tab|p|li|td|div)\b[^<>]*>/gi,
      '\n',
    )
    .replace(/<[^<>]*>/g, '');

/** A chat may write <Ann> or <a code>, so only a closing tag makes a text a web page. */
const plainText = (text: string): string =>
  /<\/(?:p|div|td|li|span|body|html)>/i.test(text) ? withoutMarkup(text) : text;

/** Forms export a zipped CSV or a workbook, which is a zip of XML. A course system zips a web page for each student. */
async function unzipped(file: Blob): Promise<string> {
  const { unzipWithin } = await import('../../../data/read/formats/unzip.ts');
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isText = (name: string): boolean => /\.(csv|tsv|txt|json|xml|html?)$/i.test(name);
  const parts = await explained(
    () => sentences(t('The file is damaged, or locked with a password.'), COPY_THE_COLUMN()),
    () => unzipWithin(bytes, isText, { limit: MOST_BYTES, what: 'the file', advice: COPY_THE_COLUMN() }),
  );
  const texts = Object.entries(parts).map(async ([name, part]) => {
    const text = await decoded(new Blob([part]));
    return name.endsWith('.xml') ? withoutMarkup(text) : plainText(text);
  });
  return (await Promise.all(texts)).join('\n');
}

/** All the text in a form's export or a saved chat, to search for codes. Its layout does not matter. */
export async function textOfFile(file: Blob): Promise<string> {
  checkSize(file.size, MOST_BYTES, 'The file', COPY_THE_COLUMN());
  const magic = String.fromCharCode(...(await firstBytes(bytesOf(file, 4), 4)));
  if (magic === 'PK\x03\x04') return unzipped(file);
  const text = await decoded(file);
  if (magic === '%PDF' || looksBinary(text.slice(0, SNIFFED_BYTES)))
    throw new ReadError(
      sentences(t('This is not text, a CSV, a zip or an .xlsx workbook.'), COPY_THE_COLUMN()),
    );
  return plainText(text);
}
