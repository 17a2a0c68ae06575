import { expect, test } from 'vitest';
import { repeat } from '../support/statistics.ts';
import { read, summaryOf } from './support.ts';

const list = (values) => `x\n${values.join('\n')}\n`;
const scale = (low, high, size = 60) => repeat(size, (i) => low + ((7 * i) % (high - low + 1)));
const incomes = (size = 60) => repeat(size, (i) => 1200 + ((i * 7919) % 150_000));
const codesIn = async (values) =>
  (await summaryOf(list(values))).suspectedCodes.flatMap(({ code, count }) => repeat(count, () => code));

test.each([
  ['a scale of 0 to 10', scale(0, 10), [77, 77, 88, 99]],
  ['a scale of 0 to 9', scale(0, 9), [88, 99]],
  ['a scale of 1 to 5', scale(1, 5), [7, 8, 8, 9]],
  ['yes and no', scale(1, 2), [8, 9]],
  ['ages', scale(15, 90), [999]],
  ['hours', scale(0, 80), [666, 777, 888, 999]],
  ['days of a month', scale(0, 30), [97, 98, 99]],
  ['incomes', incomes(), [999_999_998, 999_999_998, 999_999_999]],
  ['incomes with debts', [...incomes(), -4900, -19_998, -1200], [9_999_998, 9_999_999]],
  ['incomes, below 0', incomes(), [-100, -100]],
  ['a scale, below 0', scale(0, 10), [-9, -8, -2, -1, -1]],
  ['both ends', scale(1, 5), [-99, -99, 98, 99]],
  ['temperatures', scale(-15, 30), [-999]],
  ['decimals', repeat(60, (i) => i / 4), [999.9]],
  ['any far value that recurs', scale(1, 8), [500, 500]],
  ['a long file, where they are rare', incomes(120_000), [9_999_998, 9_999_999]],
])('codes are named, each with its count, among %s', async (_, values, codes) => {
  expect(await codesIn([values[0], ...codes, ...values.slice(1)])).toEqual(codes);
});

test.each([
  ['marks up to 99', scale(40, 99)],
  ['a scale of 1 to 9', scale(1, 9)],
  ['a scale of −2 to 2', scale(-2, 2)],
  ['temperatures', scale(-15, 30)],
  ['incomes', incomes()],
  ['one value', repeat(10, () => 99)],
])('none is suspected among %s', async (_, values) => expect(await codesIn(values)).toEqual([]));

test('the library names them, and leaves out those in `missing`', async () => {
  const text = list([...scale(0, 10), 77, 88, 88]);
  expect(await read(text)).toMatchObject({
    values: { length: 63 },
    warnings: ['These values may be codes for “missing”: 77 (once), 88 (2 times).'],
  });
  const { values, skipped, warnings } = await read(text, { missing: [77, 88] });
  expect([values.length, skipped, warnings[0]]).toEqual([
    60,
    3,
    'Left out as “missing”: 77 (once), 88 (2 times).',
  ]);
});

test('a frequency table may have nobody near either end', async () => {
  const rows = repeat(101, (score) => `${score},${score > 30 && score < 70 ? 5 : 0}`);
  expect(await read(`score,n\n${rows.join('\n')}`, { counts: 'n' })).toMatchObject({
    values: { length: 101 },
    warnings: [],
  });
});

test('in a frequency table, the count is of people', async () => {
  const { warnings } = await read('score,n\n1,40\n2,70\n3,55\n99,1200\n', { counts: 'n' });
  expect(warnings).toEqual([expect.stringContaining('99 (1,200 times)')]);
});

test.each([
  ['missing must be a list of numbers', ['99']],
  ['missing must be a list of numbers', 99],
  ['Every value in “x” is a code', [98, 99]],
])('%s', (message, missing) => expect(read(list([98, 99]), { missing })).rejects.toThrow(message));
