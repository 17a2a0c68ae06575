import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readColumn } from '../../src/index.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { workbook } from '../support/workbook.ts';

const bytes = (text) => Buffer.from(text, 'latin1');
const claiming = (size, content) => Object.defineProperty(new Blob([content]), 'size', { value: size });

/** A workbook whose directory says that its one part unpacks to 600 MB. */
function swollenWorkbook() {
  const random = seededRandom(1);
  const book = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(2 ** 21).map(() => 64 * random()) }));
  book.writeUInt32LE(600 * 2 ** 20, book.lastIndexOf(bytes('PK\x01\x02')) + 24);
  return book;
}

test.each([
  ['an empty file', '', /empty/],
  ['only blanks', ' \n\n', /empty/],
  ['a picture', bytes('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\x08\x06'), /binary file/],
  ['a PDF', '%PDF-1.7', /PDF/],
  ['a web page', '<!DOCTYPE html><table>', /web page/],
  ['only words', 'name,town\nAda,Leeds\n', /No column holds numbers/],
  ['an old workbook', bytes('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'), /old \.xls.*Save it as \.xlsx/],
  ['a broken workbook', workbook({ A: [[1]] }).subarray(0, 200), /workbook is damaged/],
  ['another zip', zipSync({ 'a.csv': bytes('1') }), /zip archive/],
  ['a swollen workbook', swollenWorkbook(), /Unpacked, the workbook is larger than the limit of 500 MB/],
  [
    'a cell in the far corner',
    workbook({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
    /spans more than/,
  ],
  ['broken JSON', '[{"a": 1}, {"a"', /not valid JSON/],
  ['broken Parquet', 'PAR1 and nothing more', /Parquet file cannot be read/],
  ['a cut gzip', gzipSync('1\n2\n3\n'.repeat(999)).subarray(0, 30), /gzip file is damaged/],
  ['an endless line', gzipSync('a'.repeat(5e6)), /line is longer than/],
  ['too many columns', `${'1,'.repeat(6000)}\n`.repeat(3), /more than 5,000 columns/],
  ['too many rows', Buffer.alloc(2 * 50_000_010, '1\n'), /more than 50,000,000 rows/],
  ['over 2 GB', claiming(2 ** 31 + 1, '1'), /limit of 2 GB/],
  [
    'a workbook over 100 MB',
    claiming(101 * 2 ** 20, workbook({ A: [[1]] })),
    /workbook is larger than the limit of 100 MB/,
  ],
  [
    'a JSON document over 100 MB',
    Buffer.alloc(101 * 2 ** 20, '[1,'),
    /JSON document is larger than the limit of 100 MB/,
  ],
])('%s is refused with its cause', async (_, content, message) => {
  await expect(readColumn(content instanceof Blob ? content : new Blob([content]))).rejects.toThrow(message);
});

test('a wrong argument is named, with what it may be', async () => {
  const file = new Blob(['a,b\nx,2\n']);
  await expect(readColumn(file, { column: 'c' })).rejects.toThrow(
    'column must be one of “a”, “b”, but it is “c”.',
  );
  await expect(readColumn(file, { column: 'a' })).rejects.toThrow(/“a” holds no numbers.*row 2 is “x”/);
  await expect(readColumn(file, { decimal: ';' })).rejects.toThrow(/decimal must be one of/);
  await expect(readColumn('data.csv')).rejects.toThrow(/file must be a File/);
});
