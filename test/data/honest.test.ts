import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { read, summaryOf } from './support.ts';

const fileOf = (name) => readFileSync(`test/fixtures/honest/${name}`);
const EXPECTED = Papa.parse(String(fileOf('expected.tsv')).trim(), { header: true, quoteChar: '`' }).data;
/** The table gives this sum in seconds. The cells say “min”, so the values stay minutes. */
const SECONDS_IN_UNIT = { 'some_minutes.csv': 60 };

test.each(EXPECTED.filter(({ count }) => count))('$file', async (row) => {
  const missing = row.missing ? row.missing.split(',').map(Number) : [];
  const { values } = await read(fileOf(row.file), { column: row.column || undefined, missing });
  expect(values).toHaveLength(Number(row.count));
  expect(sum(values) * (SECONDS_IN_UNIT[row.file] ?? 1)).toBeCloseTo(Number(row.sum), 6);
});

test.each(EXPECTED.filter(({ missing }) => missing))('$file has its codes named, and kept', async (row) => {
  const { suspectedCodes, count } = await summaryOf(fileOf(row.file));
  expect(suspectedCodes.map(({ code }) => code).join()).toBe(row.missing);
  expect(count - sum(suspectedCodes.map((one) => one.count))).toBe(Number(row.count));
});

test.each([
  ['some_minutes.csv', { kind: 'number', suffix: ' min' }],
  ['feet.csv', { kind: 'number', suffix: ' ft' }],
  ['metres_and_k.csv', { kind: 'number', suffix: ' m' }],
  ['moving_time.csv', { kind: 'duration' }],
  ['timedelta.parquet', { kind: 'duration' }],
])('the axis of %s', async (file, unit) => {
  const { column } = EXPECTED.find((row) => row.file === file);
  expect((await summaryOf(fileOf(file), column)).unit).toEqual(unit);
});

test.each([
  'yesno_500.csv',
  'likert_sorted.csv',
  'small_counts.csv',
  'category_total.csv',
  'feet.csv',
  'depth.csv',
])('%s needs no notice', async (file) => {
  const { column } = EXPECTED.find((row) => row.file === file);
  expect((await read(fileOf(file), { column })).warnings).toEqual([]);
});

test('fixed-width records are refused as that', () =>
  expect(read(fileOf('fixed_width.dat'))).rejects.toThrow(/fixed.width/i));
