import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { repeat } from '../support/statistics.ts';
import { read, valuesOf, warningsOf } from './support.ts';

const ROWS = 40;
const linesOf = (write) => `${repeat(ROWS, write).join('\n')}\n`;
const padded = (value, width, filler = '0') => String(value).padStart(width, filler);
const income = (i) => (i * 7919) % 10 ** (3 + (i % 3));
const age = (i) => 5 + ((i * 37) % 80);
const record = (i, filler) =>
  `2031${padded(i + 1, 8, filler)}${padded(age(i), 2, filler)}${1 + (i % 2)}${padded(income(i), 7, filler)}`;

test.each([
  ['digits', linesOf((i) => record(i))],
  ['digits, gzipped, with Windows’ line ends', gzipSync(linesOf((i) => `${record(i)}\r`))],
  ['fields that are padded with blanks', linesOf((i) => record(i, ' '))],
  ['fields that some leave blank', linesOf((i) => record(i) + (i % 3 ? '12' : '  '))],
  ['blanks cut from some lines’ ends', linesOf((i) => record(i) + (i % 3 ? '12' : ''))],
  ['a blank in the same place throughout', linesOf((i) => `${record(i)} ${padded(age(i), 3)}`)],
  ['negative codes', linesOf((i) => record(i) + (i % 4 ? '07' : '-9'))],
  ['households among people', linesOf((i) => (i % 4 ? `P${record(i)}` : `H${record(i)}0042`))],
])('fixed-width records are refused: %s', async (_, content) => {
  await expect(read(content)).rejects.toThrow(/fixed-width file.*codebook/);
});

test('records that are short enough to be numbers are read, and pointed out', async () => {
  const { values, warnings } = await read(linesOf((i) => record(i).slice(0, 15)));
  expect(values).toHaveLength(ROWS);
  expect(warnings).toContainEqual(expect.stringContaining('“203100000001051” was read as one number'));
});

test.each([
  ['nanosecond timestamps', (i) => 1_700_000_000_123_456_789n + BigInt(income(i)) * 10n ** 9n],
  ['millisecond timestamps', (i) => 1_700_000_000_000 + 1000 * income(i)],
  ['long fractions', (i) => (age(i) / 97).toFixed(30)],
  ['huge amounts of many lengths', (i) => `${age(i)}${'0'.repeat(18 + (i % 5))}`],
  ['numbers that are padded with zeros', (i) => padded(income(i), 8)],
  ['aligned columns', (i) => [age(i), income(i), age(i + 1)].map((cell) => padded(cell, 9, ' ')).join('')],
  [
    'aligned columns with blank cells',
    (i) => [age(i), i % 5 ? income(i) : '', age(i + 1)].map((cell) => padded(cell, 9, ' ')).join(''),
  ],
  ['columns that one space parts', (i) => `${age(i)} 1000000 2000000 3000000 ${105 - age(i)}`],
  ['hashes beside a value', (i) => `c4f${record(i)}0be17da ${padded(age(i), 2)}`],
  ['long ids beside a comma', (i) => `${record(i)},${padded(age(i), 2)}`],
])('%s are no fixed-width records', async (_, write) => {
  expect(await warningsOf(linesOf(write))).not.toMatch(/fixed-width/);
});

test('a header or a chosen separator says that the lines are right', async () => {
  const lines = linesOf((i) => record(i));
  expect(await valuesOf(`amount\n${lines}`, { keepRows: true })).toHaveLength(ROWS);
  expect(await valuesOf(lines, { separator: 'none', keepRows: true })).toHaveLength(ROWS);
});
