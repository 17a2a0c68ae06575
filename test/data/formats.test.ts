import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { tableFromArrays, tableToIPC, TimeUnit, timestamp } from '@uwdata/flechette';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LongCollection, parseDocument } from '../../src/data/read/formats/json/json-parse.ts';
import { repeat } from '../support/statistics.ts';
import { spreadsheet, workbook } from '../support/workbook.ts';
import { read, valuesOf, warningsOf } from './support.ts';

describe('a workbook’s formats', () => {
  const sheetOf = (...serials) =>
    serials.map((serial) => `<row><c s="2"><v>${serial}</v></c></row>`).join('');

  test.each([
    ['[h]:mm:ss', [0.5, 1.25, 1 / 24], [43_200, 108_000, 3600]],
    ['[mm]:ss.0', [90.5 / 86_400, 45 / 86_400], [90.5, 45]],
    ['mm:ss', [1 / 96, 1 / 48], [900, 1800]],
    ['h:mm', [0.25, 0.75], [21_600, 64_800]],
    ['h:mm:ss', [0.5, 0.75, 1.5], [43_200, 64_800, 129_600]],
    ['[$-409]h:mm AM/PM', [45_000.25, 45_001.75], [21_600, 64_800]],
    ['mmm-yy', [25_569, 25_600], [0, 31]],
    ['0.0 "days";[Red]-0.0', [1.5, 2], [1.5, 2]],
    ['0.00E+00', [1500, 2], [1500, 2]],
    ['#,##0\\ \\m', [1500, 2], [1500, 2]],
  ])('%s', async (code, serials, values) => {
    expect(await read(workbook({ A: sheetOf(...serials) }, { formats: [code] }))).toEqual({
      values: Float64Array.from(values),
      skipped: 0,
      warnings: [],
    });
  });

  test.each([
    ['1', 1462],
    ['true', 1462],
    ['false', 0],
  ])('date1904="%s"', async (flag, day) => {
    const book = workbook(
      { A: sheetOf(25_569) },
      { formats: ['yyyy-mm-dd'], settings: `<workbookPr date1904="${flag}"/>` },
    );
    expect(await valuesOf(book)).toEqual([day]);
  });

  test('a remark beside the table costs no row, however far off it is', async () => {
    const remark = '<c r="XFD3" t="inlineStr"><is><t>check</t></is></c>';
    const rows = `<row><c t="str"><v>x</v></c></row><row><c><v>1</v></c></row><row><c><v>5</v></c>${remark}</row><row><c><v>3</v></c></row>`;
    expect(await read(workbook({ A: rows }))).toEqual({
      values: Float64Array.of(1, 5, 3),
      skipped: 0,
      warnings: [],
    });
  });

  test('formulas whose results are all stored as 0 are questioned', async () => {
    expect(await warningsOf(workbook({ A: '<row><c><f>A9</f><v>0</v></c></row>'.repeat(3) }))).toMatch(
      /never calculated/,
    );
  });
});

describe('an OpenDocument sheet', () => {
  const cell = (type, value, shown = '', more = '') =>
    `<table:table-cell office:value-type="${type}" office:${{ date: 'date-', time: 'time-' }[type] ?? ''}value="${value}" ${more}><text:p>${shown}</text:p></table:table-cell>`;
  const row = (cells, more = '') => `<table:table-row ${more}>${cells}</table:table-row>`;
  const EMPTY = '<table:table-cell table:number-columns-repeated="16000"/>';

  test('has its repeated rows and cells, and not its empty ones or its comments', async () => {
    const comment =
      '<table:table-cell office:value-type="string"><office:annotation><text:p>hm</text:p></office:annotation><text:p>b</text:p></table:table-cell>';
    const rows = [
      row(cell('string', '', 'a') + comment + EMPTY),
      row(cell('float', 7, '7', 'table:number-columns-repeated="2"'), 'table:number-rows-repeated="2"'),
      row(`<table:table-cell/>${cell('percentage', 0.5, '50%')}`),
      row(EMPTY, 'table:number-rows-repeated="1048000"'),
    ];
    expect(await valuesOf(spreadsheet(rows.join('')), { column: 'b' })).toEqual([7, 7, 0.5]);
  });

  test.each([
    [
      [cell('time', 'PT23H00M00S', '23:00:00'), cell('time', 'PT26H30M00S', '26:30:00')],
      [82_800, 95_400],
    ],
    [
      [cell('time', 'PT00H18M32S', '18:32'), cell('time', 'PT00H25M10S', '25:10')],
      [1112, 1510],
    ],
    [[cell('time', 'PT18H30M00S', '06:30 PM')], [66_600]],
    [[cell('date', '1970-01-03', '3 Jan')], [2]],
  ])('has times and dates (%#)', async (cells, values) => {
    expect(await valuesOf(spreadsheet(cells.map((one) => row(one)).join('')))).toEqual(values);
  });
});

test('a zip gives its largest table, or the one named, and may hold a workbook', async () => {
  const zip = zipSync({
    'README.txt': strToU8('1\n'.repeat(99)),
    'd/a.csv': strToU8('x\n1\n5\n3\n'),
    'b.csv': strToU8('y\n9\n'),
  });
  expect(await read(zip)).toMatchObject({
    values: Float64Array.of(1, 5, 3),
    warnings: [expect.stringContaining('2 tables')],
  });
  expect(await valuesOf(zip, { sheet: 'b.csv' })).toEqual([9]);
  expect(await valuesOf(zipSync({ 'book.xlsx': workbook({ A: [[1]], B: [[4]] }) }), { sheet: 'B' })).toEqual([
    4,
  ]);
});

describe('Parquet', () => {
  const instants = ['2024-01-05T14:30:00Z', '2024-07-05T14:30:00Z'].map((text) => new Date(text));
  const zoned = (zone) => {
    const table = tableFromArrays({ t: instants }, { types: { t: timestamp(TimeUnit.MILLISECOND, zone) } });
    const kvMetadata = zone && [
      { key: 'ARROW:schema', value: Buffer.from(tableToIPC(table, { format: 'stream' })).toString('base64') },
    ];
    return parquetWriteBuffer({ columnData: [{ name: 't', data: instants, type: 'TIMESTAMP' }], kvMetadata });
  };

  test.each([
    ['Europe/London', [14.5, 15.5]],
    ['America/St_Johns', [11, 12]],
    ['+05:30', [20, 20]],
  ])('timestamps in %s keep their own clock', async (zone, hours) => {
    expect(await read(zoned(zone))).toMatchObject({
      values: Float64Array.from(hours, (hour) => 3600 * hour),
      warnings: [],
    });
  });

  test.each([undefined, 'Nowhere/Land'])(
    'timestamps whose zone is %s say that they are UTC',
    async (zone) => {
      expect(await warningsOf(zoned(zone))).toMatch(/stored in UTC/);
    },
  );

  test('counts keep step with their values across row groups', async () => {
    const columnData = ['v', 'n'].map((name) => ({
      name,
      data: repeat(12_000, (i) => i % 97),
      type: 'INT32',
    }));
    const { values, counts } = await read(parquetWriteBuffer({ columnData, rowGroupSize: 1700 }), {
      column: 'v',
      counts: 'n',
    });
    expect([values.length, counts]).toEqual([12_000, values]);
  });
});

describe('JSON', () => {
  const records = [
    { age: 18, mass: 60 },
    { age: 40, mass: 75 },
    { age: 29, mass: 70 },
  ];
  const byLabel = (labels, pick) => Object.fromEntries(labels.map((label, i) => [label, pick(records[i])]));

  test.each([
    ['index', byLabel([3, 7, 9], (record) => record)],
    ['index, by name', byLabel(['Al', 'Bo', 'Cy'], (record) => ({ who: 'x', ...record }))],
    ['index, with a list in each', byLabel(['Al', 'Bo', 'Cy'], (record) => ({ ...record, tags: [1] }))],
    ['columns', { age: byLabel([3, 7, 9], ({ age }) => age), mass: byLabel([3, 7, 9], ({ mass }) => mass) }],
    ['split', { columns: ['age', 'mass'], index: [5, 9, 2], data: records.map(Object.values) }],
    [
      'split, in a service’s answer',
      { result: { fields: [{ name: 'age' }, { name: 'mass' }], rows: records.map(Object.values) } },
    ],
    [
      'table',
      {
        schema: { fields: [{ name: 'index' }, { name: 'age' }, { name: 'mass' }, { name: 'x' }] },
        data: records,
      },
    ],
  ])('pandas’ %s gives the column, not the labels', async (_, document) => {
    for (const options of [{}, { column: 'age' }])
      expect(await read(JSON.stringify(document), options)).toEqual({
        values: Float64Array.of(18, 40, 29),
        skipped: 0,
        warnings: [],
      });
  });

  test('where rows and columns look alike, the guess is named', async () => {
    expect(await warningsOf(JSON.stringify(byLabel(['Al', 'Bo', 'Cy'], (record) => record)))).toMatch(
      /“Al”, were taken for rows/,
    );
  });

  test('a document that is parsed in pieces is the document', { tags: 'slow' }, () => {
    const whole = (value) => {
      if (value instanceof LongCollection)
        return value.isList
          ? [...value].map(whole)
          : Object.fromEntries([...value].map(([key, inner]) => [key, whole(inner)]));
      return value?.constructor === Object
        ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, whole(inner)]))
        : value;
    };
    const tricky = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom('a,]}', '\\', '"', '//'));
    fc.assert(
      fc.property(
        fc.array(tricky, { minLength: 1, maxLength: 5 }),
        fc.constantFrom(0, 1),
        (items, indent) => {
          const long = repeat(20_000, (i) => items[i % items.length]);
          const text = JSON.stringify(
            { first: items, deep: [1, { long }, items], byKey: { ...long }, 'la"st': long },
            null,
            indent,
          );
          expect(JSON.stringify(whole(parseDocument(text)))).toBe(JSON.stringify(JSON.parse(text)));
        },
      ),
      { seed: 1, numRuns: 12 },
    );
  });
});

describe('with a heap of 256 MB', { tags: 'slow' }, () => {
  const SCRIPT = `import { openAsBlob } from 'node:fs'; import { readColumn } from './src/index.ts';
    console.log(await readColumn(await openAsBlob(process.argv[1])).then(({ values }) => String(values.length), String));`;

  test.each([
    [
      'a far cell',
      () =>
        workbook({ A: '<row><c><v>1</v></c></row><row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
      /^1$/,
    ],
    ['40 MB of numbers inside an object', () => `{"data":[${'1,'.repeat(2e7)}1]}`, /^20000001$/],
    [
      '40 MB of records inside an object',
      () => `{"a":{"rows":[${'{"v":1.5},'.repeat(4e6)}{"v":2}]}}`,
      /^4000001$/,
    ],
    ['a gzip past the row limit', () => gzipSync(Buffer.alloc(13e7, '1\n')), /more than 50,000,000 rows/],
  ])('%s', (_, make, outcome) => {
    const folder = mkdtempSync(join(tmpdir(), 'heap-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'data'), make());
    const flags = ['--max-old-space-size=256', '--import', 'tsx', '--input-type=module'];
    expect(
      execFileSync(process.execPath, [...flags, '-e', SCRIPT, join(folder, 'data')], {
        encoding: 'utf8',
      }).trim(),
    ).toMatch(outcome);
  });
});
