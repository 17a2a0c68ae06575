import { readdirSync, readFileSync } from 'node:fs';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, test } from 'vitest';
import { ReadingSession } from '../../src/data/read/session.ts';
import { readColumn } from '../../src/index.ts';
import { repeat } from '../support/statistics.ts';
import { workbook } from '../support/workbook.ts';
import { column, read, valuesOf, warningsOf } from './support.ts';

const MESSY = 'test/fixtures/messy/';
const UNNAMED = ['no-header.csv', 'list.txt', 'one-line.txt', 'numbers.json'];

test.each(readdirSync(MESSY))('%s gives the same values as the clean file', async (name) => {
  const bytes = readFileSync(MESSY + name);
  for (const options of UNNAMED.includes(name) ? [{}] : [{}, { column: ' COÛT ' }]) {
    const { values, skipped } = await read(bytes, options);
    expect([...values]).toEqual([1234.5, -20, 0.25, 1e6, 87]);
    expect(skipped).toBe(name === 'missing.csv' ? 6 : 0);
  }
});

describe('a number’s format comes from the whole column', () => {
  test('also when the deciding cell is far past the sample', async () => {
    const { values, warnings } = await read(`x\n${'1,234\n'.repeat(5000)}0,5\n`);
    expect([values[0], values.at(-1), warnings]).toEqual([1.234, 0.5, []]);
  });

  test('an ambiguous column says how it was read, and can be read the other way', async () => {
    const text = 'x\n1,234\n12\n';
    expect(await valuesOf(text)).toEqual([1234, 12]);
    expect(await warningsOf(text)).toMatch(/“1,234” are ambiguous.* read as 1234, not 1.234/);
    expect(await valuesOf(text, { decimal: ',' })).toEqual([1.234, 12]);
  });

  test('other columns settle an ambiguous one', async () => {
    expect(await valuesOf('a;b\n0,5;1.234\n0,7;2.500\n', { column: 'b' })).toEqual([1234, 2500]);
  });

  test('cells that contradict the rest are skipped and reported, with their rows', async () => {
    const text = column('1.5', '2.5', '3,5', '1.2.3', '12 34', '0x10', '5²', '(-3)');
    expect(await valuesOf(text)).toEqual([1.5, 2.5]);
    expect(await warningsOf(text)).toMatch(
      /mixes decimal points and decimal commas[^]*Skipped 6 of 8 rows, such as row 4 \(“3,5”\)/,
    );
  });

  test('a number that overflows, or is too long to be one, is skipped', async () => {
    expect(await valuesOf(column(1, 2, '1e999', `${'0'.repeat(400)}3`))).toEqual([1, 2]);
  });

  test('a warning quotes the start of the first five skipped cells', async () => {
    const text = column(...repeat(7, (i) => i), ...repeat(6, () => 'x'.repeat(41)), 7);
    expect((await warningsOf(text)).match(/(?<=“)x+/g)).toEqual(repeat(5, () => 'x'.repeat(40)));
  });

  test('mixed currencies and day numbers draw a warning', async () => {
    expect(await warningsOf(column('$1', '€2'))).toMatch(/mixes units \(\$, €\)/);
    expect(await warningsOf('date\n45292\n45300\n')).toMatch(/day numbers/);
  });

  test('a row with an unquoted separator is skipped, not misread', async () => {
    const text = 'name,x\na,5\nb,1,200\nc,7\n';
    expect(await valuesOf(text)).toEqual([5, 7]);
    expect(await warningsOf(text)).toMatch(/more cells than the header/);
  });

  test('a Windows-1252 byte may first come long after the start', async () => {
    const { values } = await read(Buffer.from(`x\n${'1\n'.repeat(200_000)}\xa32\n`, 'latin1'));
    expect([values.length, values.at(-1)]).toEqual([200_001, 2]);
  });
});

describe('times and dates', () => {
  test.each([
    '18:30',
    '18:30:00',
    '18.30.00',
    '6:30 PM',
    '6:30pm',
    '2024-03-10T18:30:00Z',
    '2024-03-10T18:30:00.000-08:00',
    '2024-03-10 18:30:00 UTC',
    '10/03/2024 18:30',
    '3/10/2024 6:30:00 PM',
    'Sun, 10 Mar 2024 18:30:00 +0100',
  ])('%s is half past six, as written', async (cell) =>
    expect(await valuesOf(column(cell, cell))).toEqual([66_600, 66_600]),
  );

  test.each([
    '2024-03-15',
    '2024/3/15',
    '15/03/2024',
    '3/15/24',
    '15.03.2024',
    '15-Mar-24',
    '15 March 2024',
    'March 15, 2024',
    '2024-03-15 00:00:00',
  ])('%s is a date', async (cell) =>
    expect(await valuesOf(column(cell))).toEqual([Date.UTC(2024, 2, 15) / 864e5]),
  );

  test('midnight and noon, and impossible moments', async () => {
    expect(await valuesOf(column('12:00 AM', '12:00 PM', '25:00', '10:61', '2024-02-30 10:00'))).toEqual([
      0, 43_200,
    ]);
  });

  test('a cell too long to be a moment is skipped', async () => {
    expect(await valuesOf(column('18:30', `2024-03-10${' '.repeat(50)}19:30`))).toEqual([66_600]);
  });

  test('the order of day and month comes from the column, or is reported as ambiguous', async () => {
    expect((await valuesOf('d\n01/02/1970\n13/02/1970\n'))[0]).toBe(31);
    expect(await warningsOf('d\n01/02/1970\n')).toMatch(/read as 1970-01-02, not 1970-02-01/);
    expect(await valuesOf('d\n01/02/1970\n', { order: 'day-first' })).toEqual([31]);
  });
});

describe('headers', () => {
  test('years can be names, and an ID is not the default', async () => {
    expect(await valuesOf('Country,2019,2020\nA,1.5,2.5\nB,3.5,4.5\n', { column: '2020' })).toEqual([
      2.5, 4.5,
    ]);
    expect(await valuesOf('PassengerId,zip,n,age\n71,01234,1,40\n15,99501,2,31\n33,10001,3,58\n')).toEqual([
      40, 31, 58,
    ]);
  });

  test('a group’s name spreads over its columns', async () => {
    expect(
      await valuesOf(',Men,,Women,\nTown,old,young,old,young\nA,1,2,3,4\nB,5,6,7,8\n', {
        column: 'Women young',
      }),
    ).toEqual([4, 8]);
  });

  test('a long name is cut to what a link can carry', async () => {
    const { columns } = await new ReadingSession().open(new Blob([`${'x'.repeat(201)}\n1\n2\n`]), {});
    expect(columns[0].name).toHaveLength(200);
  });

  test('the separator and the header row can be overridden', async () => {
    expect(await valuesOf('7,5\n2,25\n9,1\n')).toEqual([7.5, 2.25, 9.1]);
    expect(await valuesOf('7,5\n2,25\n9,1\n', { separator: ',', headerRow: 1, column: '5' })).toEqual([
      25, 1,
    ]);
  });
});

test('a later read of a file cancels an earlier one', async () => {
  const session = new ReadingSession();
  await session.open(new Blob(['a,b\n1,7\n2,9\n']), {});
  const reads = [0, 1].map((index) => session.read(index, {}, () => {}));
  expect(await Promise.allSettled(reads)).toMatchObject([
    { reason: { message: 'Reading was cancelled.' } },
    { value: { bounds: { least: 7, greatest: 9 } } },
  ]);
});

describe('other formats', () => {
  const when = new Date('2024-03-10T18:30:00Z');

  test('a workbook opens at its first sheet of values, or the one named', async () => {
    const book = workbook({
      About: [['Read me']],
      First: [['Title'], [], ['x', 'when'], [1.5, when], ['NA', when], ['2,000.5', when]],
      Second: [['y'], [9]],
    });
    expect(await read(book)).toMatchObject({ values: Float64Array.of(1.5, 2000.5), skipped: 1 });
    expect(await valuesOf(book, { column: 'when' })).toEqual([66_600, 66_600, 66_600]);
    expect(await valuesOf(book, { sheet: 'Second' })).toEqual([9]);
  });

  test('Parquet with Snappy, nulls and several row groups', async () => {
    const fares = repeat(25_000, (i) => (i % 1000 === 0 ? null : i / 4));
    const columnData = [
      { name: 'id', data: repeat(25_000, BigInt), type: 'INT64' },
      { name: 'fare', data: fares, type: 'DOUBLE' },
      { name: 'when', data: repeat(25_000, () => when), type: 'TIMESTAMP' },
    ];
    const file = parquetWriteBuffer({ columnData, rowGroupSize: 7000 });
    expect(await read(file)).toMatchObject({ values: Float64Array.from(fares.filter(Boolean)), skipped: 25 });
    expect(new Set(await valuesOf(file, { column: 'when' }))).toEqual(new Set([66_600]));
  });

  test('JSON Lines with nested fields, a broken line and Python’s NaN', async () => {
    const text = '{"a":{"b":NaN}}\n{"a":{"b":1}}\n{"a":\n{"a":{"b":"2"}}\n';
    expect(await read(text, { column: 'a.b' })).toMatchObject({ values: Float64Array.of(1, 2), skipped: 2 });
    expect(await warningsOf(text)).toMatch(/not valid JSON/);
  });
});

test('no-break spaces in dates and times are spaces', async () => {
  const read = async (...cells) => [
    ...(await readColumn(new Blob([`id;when\n${cells.map((cell) => `a;${cell}`).join('\n')}`]))).values,
  ];
  expect(await read('5\u00a0Mar\u00a02021', '6 Mar 2021')).toEqual([18_691, 18_692]);
  expect(await read('1:00\u202fPM', '2:00 PM')).toEqual([46_800, 50_400]);
});
