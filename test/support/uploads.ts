import { gzipSync } from 'node:zlib';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { workbook } from './workbook.ts';

const VALUES = Array.from({ length: 500 }, (_, i) => 10 + ((i * 7919) % 300) / 4);
const records = (column) => VALUES.map((value) => ({ [column]: value }));
const csv = (column) => `id,${column}\n${VALUES.map((value, i) => `${i + 1},${value}`).join('\n')}`;

/** The same 500 values in each format, under a column named for the format. */
export const UPLOADS = Object.entries({
  csv,
  gzip: (column) => gzipSync(csv(column)),
  utf16: (column) => Buffer.from(`\ufeff${csv(column).replaceAll(',', '\t')}`, 'utf16le'),
  json: (column) => JSON.stringify(records(column)),
  jsonl: (column) =>
    records(column)
      .map((record) => JSON.stringify(record))
      .join('\n'),
  xlsx: (column) => workbook({ Sheet: [[column], ...VALUES.map((value) => [value])] }),
  parquet: (name) =>
    Buffer.from(parquetWriteBuffer({ columnData: [{ name, data: VALUES, type: 'DOUBLE' }] })),
}).map(([format, write]) => ({ format, column: `${format} fare`, content: write(`${format} fare`) }));

export const SALARIES = `id,salary\n${Array.from({ length: 3000 }, (_, i) => `${i + 1},"$${(20_000 + ((i * 7919) % 300) ** 2).toLocaleString('en')}.50"`).join('\n')}`;
