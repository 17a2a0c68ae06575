import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createSplitter } from '../../src/data/read/formats/text/split.ts';
import { READ_LIMITS } from '../../src/data/read/limits.ts';
import { openSource } from '../../src/data/read/open.ts';
import { readColumn } from '../../src/index.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { repeat } from '../support/statistics.ts';
import { workbook } from '../support/workbook.ts';

const bytes = (text) => Buffer.from(text, 'latin1');
const claiming = (size, content) => Object.defineProperty(new Blob([content]), 'size', { value: size });
const parquet = (columns) =>
  Buffer.from(
    parquetWriteBuffer({
      columnData: Object.entries(columns).map(([name, data]) => ({ name, data, type: 'DOUBLE' })),
    }),
  );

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
  ['rich text', '{\\rtf1 12}', /rich-text/],
  ['little-endian UTF-32', bytes('\xff\xfe\0\x001\0\0\0'), /UTF-32/],
  ['big-endian UTF-32', bytes('\0\0\xfe\xff\0\0\x001'), /UTF-32/],
  ['a web page', '<!DOCTYPE html><table>', /web page/],
  ['only words', 'name,town\nAda,Leeds\n', /No column holds numbers/],
  ['only ranges', 'height,town\n150-159,Leeds\n', /“150-159” is not one value\.$/],
  ['only a header', 'name,Grade/10\n', /no rows under the first/],
  ['an old workbook', bytes('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'), /old \.xls.*Save it as \.xlsx/],
  ['a broken workbook', workbook({ A: [[1]] }).subarray(0, 200), /workbook is damaged/],
  ['a zip of pictures', zipSync({ 'a.png': bytes('1'), 'b.png': bytes('1') }), /holds no table/],
  ['a zip in a zip', zipSync({ 'a.zip': zipSync({ 'a.csv': bytes('1') }) }), /holds no table/],
  ['a locked zip', zipSync({ 'a.csv': bytes('1') }).map((byte, i) => (i === 6 ? 1 : byte)), /password/],
  ['a Word document', zipSync({ 'word/document.xml': bytes('1') }), /Word/],
  ['a Numbers file', zipSync({ 'Index/Document.iwa': bytes('1') }), /Numbers.*Export To/],
  ['Stata 13 and later', '<stata_dta><header><release>118', /Stata.*export delimited/],
  ['older Stata', bytes('\x72\x02\x01\0\x03\0'), /Stata/],
  ['gzipped Stata', gzipSync('<stata_dta><header>'), /Stata/],
  ['SPSS', '$FL2@(#) IBM SPSS STATISTICS', /SPSS.*Export/],
  ['SAS', Buffer.from(`${'00'.repeat(12)}c2ea8160b31411cfbd92080009c7318c`, 'hex'), /SAS.*PROC EXPORT/],
  ['SAS transport', 'HEADER RECORD*******LIBRARY HEADER RECORD!!!!!!!0000', /SAS/],
  ['R’s own format', gzipSync(bytes('X\n\0\0\0\x03')), /write\.csv/],
  [
    'formulas that were never calculated',
    workbook({ A: '<row><c t="str"><v>x</v></c></row><row><c><f>1+1</f></c></row>' }),
    /formulas with no stored results/,
  ],
  ['a long list with a fault far in', `[${'1,'.repeat(99_999)}oops,1]`, /not valid JSON/],
  ['a long list that is cut short', `{"a":[${'1,'.repeat(99_999)}`, /not valid JSON/],
  ['a long list with something after it', `[${'1,'.repeat(99_999)}1] [2]`, /not valid JSON/],
  ['a swollen workbook', swollenWorkbook(), /Unpacked, the workbook is larger than the limit of 500 MB/],
  [
    'a sheet with only its far corner',
    workbook({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
    /first 2,000 rows are empty/,
  ],
  ['broken JSON', '[{"a": 1}, {"a"', /not valid JSON/],
  ['JSON without a list', '{}', /holds no list/],
  ['a list nested too deep', '{"a":{"b":{"c":{"d":{"e":[1,2]}}}}}', /No column holds numbers/],
  ['a field nested too deep', '[{"a":{"b":{"c":{"d":{"e":1}}}}}]', /No column holds numbers/],
  ['Parquet with a damaged page', parquet({ x: [1, 2, 3] }).fill(0xff, 4, 24), /Parquet file cannot be read/],
  ['broken Parquet', 'PAR1 and nothing more', /Parquet file cannot be read/],
  ['a cut gzip', gzipSync('1\n2\n3\n'.repeat(999)).subarray(0, 30), /gzip file is damaged/],
  ['an endless line', gzipSync('a'.repeat(5e6)), /line is longer than/],
  ['too many columns', `${'1,'.repeat(6000)}\n`.repeat(3), /more than 5,000 columns/],
  ['over 2 GB', claiming(2 ** 31 + 1, '%PDF-1.7'), /limit of 2 GB/],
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

test('too many rows are refused on opening, before they are parsed, packed or not', async () => {
  const rows = Buffer.alloc(2 * 50_000_010, '1\n');
  for (const content of [rows, gzipSync(rows)])
    await expect(openSource(new Blob([content]))).rejects.toThrow(/more than 50,000,000 rows/);
});

describe('with a limit lowered, so that a small file can reach it', () => {
  function lower(limits) {
    const usual = { ...READ_LIMITS };
    Object.assign(READ_LIMITS, limits);
    onTestFinished(() => void Object.assign(READ_LIMITS, usual));
  }

  // Only opened, since reading a column checks rows and columns again.
  test.each([
    ['an unpacked gzip', { fileBytes: 1000 }, gzipSync('1\n'.repeat(501)), /Unpacked, the file is larger/],
    [
      'a gzip of several parts, which states only the last one’s size',
      { fileBytes: 1000 },
      Buffer.concat([gzipSync('1\n'.repeat(500)), gzipSync('1\n')]),
      /Unpacked, the file is larger/,
    ],
    [
      'a zipped table',
      { unzippedBytes: 100 },
      zipSync({ 'a.csv': bytes('1\n'.repeat(51)) }),
      /Unpacked, the table/,
    ],
    ['JSON, counted in bytes', { documentBytes: 100 }, `["${'é'.repeat(50)}"]`, /JSON document is larger/],
    ['unpacked JSON', { documentBytes: 100 }, gzipSync(`[${'1,'.repeat(50)}1]`), /JSON document is larger/],
    ['JSON fields', { columns: 2 }, '[{"a":1,"b":2,"c":3}]', /more than 2 columns/],
    ['JSON columns', { columns: 2 }, '{"a":[1],"b":[2],"c":[3]}', /more than 2 columns/],
    ['Parquet rows', { rows: 2 }, parquet({ a: [1, 2, 3] }), /more than 2 rows/],
    ['Parquet columns', { columns: 2 }, parquet({ a: [1], b: [2], c: [3] }), /more than 2 columns/],
    [
      'an unpacked Parquet column',
      { fileBytes: 6000 },
      parquet({ a: repeat(1000, (i) => i) }),
      /Unpacked, a column is larger/,
    ],
  ])('it holds for %s', async (_, limits, content, message) => {
    lower(limits);
    await expect(openSource(new Blob([content]))).rejects.toThrow(message);
  });

  test('rows that share a line are counted as they are read', async () => {
    lower({ rows: 3 });
    expect((await readColumn(new Blob(['[1,2,3]']))).values).toHaveLength(3);
    await expect(readColumn(new Blob(['[1,2,3,4]']))).rejects.toThrow(/more than 3 rows/);
  });

  test('an open quote holds back no more than the longest line', () => {
    lower({ lineLength: 6 });
    const splitter = createSplitter(',');
    expect(splitter.push('"a\n1\n')).toEqual([]);
    expect(splitter.push('2\n')).toEqual([['"a'], ['1'], ['2']]);
  });
});

test('a wrong argument is named, with what it may be', async () => {
  const file = new Blob(['a,b\nx,2\n']);
  await expect(readColumn(file, { column: 'c' })).rejects.toThrow(
    'column must be one of “a”, “b”, but it is “c”.',
  );
  await expect(readColumn(file, { column: 'a' })).rejects.toThrow(/“a” holds no numbers.*row 2 is “x”/);
  await expect(readColumn(file, { decimal: ';' })).rejects.toThrow(/decimal must be one of/);
  await expect(readColumn(file, { column: 1 })).rejects.toThrow(/column must be the text of a header/);
  await expect(readColumn(file, { separator: ':' })).rejects.toThrow(/separator must be one of/);
  await expect(readColumn(file, { times: 'mm' })).rejects.toThrow(/times must be one of/);
  await expect(readColumn(file, { encoding: 'ebcdic' })).rejects.toThrow(/encoding must be one of/);
  await expect(readColumn(file, { keepRows: 3 })).rejects.toThrow(/keepRows must be/);
  await expect(readColumn(file, { counts: 'n' })).rejects.toThrow(/counts must be one of “a”, “b”/);
  await expect(readColumn(file, { column: 'b', counts: 'b' })).rejects.toThrow(/counts must be another/);
  await expect(readColumn(file, { order: 'iso' })).rejects.toThrow(/order must be one of/);
  await expect(readColumn(file, { headerRow: -1 })).rejects.toThrow(/headerRow must be a whole number/);
  await expect(readColumn(new Blob(['a,b\nx,y\n']), { column: 'c' })).rejects.toThrow(
    /No column holds numbers/,
  );
  await expect(readColumn(new Blob([workbook({ A: [[1]] })]), { sheet: 'B' })).rejects.toThrow(
    'no sheet “B”. Its sheets are: A.',
  );
  await expect(readColumn('data.csv')).rejects.toThrow(/file must be a File/);
});
