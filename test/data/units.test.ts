import { describe, expect, test } from 'vitest';
import { repeat } from '../support/statistics.ts';
import { read, summaryOf, valuesOf, warningsOf } from './support.ts';

const list = (heading, cells) => `${heading}\n${cells.replaceAll(' | ', '\n')}\n`;
const near = (values) => values.map((value) => expect.closeTo(value, 1));

/** The values after a tap on the other reading that this option settles. */
async function otherReading(text, key) {
  const { others } = (await summaryOf(text)).ambiguities.find((ambiguity) => ambiguity.key === key);
  return valuesOf(text, others[0].overrides);
}

test.each([
  ['9 ft | 1 ft | 5 ft', [9, 1, 5], ' ft'],
  ['572 | 482 | 233m | 18m', [572, 482, 233, 18], ' m'],
  ['6 min | 40 | 59 | 5 min | 90', [6, 40, 59, 5, 90], ' min'],
  ['19 years | 20 | 21 | 58 | 0', [19, 20, 21, 58, 0], ' years'],
  ['5 ft | 4.5 | 1.5 | 6', [5, 4.5, 1.5, 6], ' ft'],
  ['150 cm | 2 | 180', [150, 2, 180], ' cm'],
])('with one unit named, no value changes: %s', async (cells, values, suffix) => {
  for (const heading of ['x', 'height']) {
    expect(await valuesOf(list(heading, cells))).toEqual(values);
    expect((await summaryOf(list(heading, cells))).unit.suffix).toBe(suffix);
  }
});

test.each([
  ['1m7 | 1m07 | 1 m 82 | 1m 5cm', [170, 107, 182, 105], 'converted to “cm”'],
  ['2kg5 | 3kg25 | 2400 g', [2500, 3250, 2400], 'converted to “g”'],
  [`5'10 | 6'1`, [70, 73], 'converted to “in”'],
  ['1h30 | 1h15 | 2h05 | 45', [5400, 4500, 7500, 2700], 'converted to “s”'],
  ['5 mins 10 secs | 1 hour 2 mins | 12 mins', [310, 3720, 720], 'converted to “s”'],
  ['13.2k | 900', [13_200, 900], '“k” was taken to multiply by 1,000'],
])('a change is told: %s', async (cells, values, notice) => {
  expect(await valuesOf(list('x', cells))).toEqual(values);
  expect(await warningsOf(list('x', cells))).toContain(notice);
});

describe('the other reading is one tap away', () => {
  test.each([
    ['multiplies', '5000m | 10k | 400m', [5000, 10_000, 400], [5e9, 10_000, 4e8]],
    ['multiplies', '900k | 1.2m | 40000', [900_000, 1.2e6, 40_000], [900_000, 1.2, 40_000]],
    ['multiplies', '850000 | 1.2m | 40000', [850_000, 1.2, 40_000], [850_000, 1.2e6, 40_000]],
    ['multiplies', '5k | 3 km | 8 km', [5, 3, 8], [5000, 3, 8]],
    ['multiplies', '120k | 80000 km | 45000 km', [120_000, 80_000, 45_000], [120, 80_000, 45_000]],
    ['unit', '1 hour | 20 | 35 | 15', [1, 20, 35, 15], [60, 20, 35, 15]],
    ['unit', '150 lbs | 70 | 58 | 66', [150, 70, 58, 66], [68, 70, 58, 66]],
    ['unit', '170 | 165 | 1.8 m | 182', [170, 165, 1.8, 182], [170, 165, 180, 182]],
    ['rescale', '7 hours | 8 | 6.5 | 450 | 7 | 300', [7, 8, 6.5, 450, 7, 300], [7, 8, 6.5, 7.5, 7, 5]],
    ['rescale', '3.2 | 3.5 | 3400 | 2.9 | 3.1', [3.2, 3.5, 3400, 2.9, 3.1], [3.2, 3.5, 3.4, 2.9, 3.1]],
    ['decimal', '$3.469 | $3.519', [3.469, 3.519], [3469, 3519]],
    ['times', '0:47:29 | 1:35:54', [2849, 5754], [2849, 5754]],
  ])('%s: %s', async (key, cells, values, others) => {
    expect(await valuesOf(list('x', cells))).toEqual(values);
    expect(await otherReading(list('x', cells), key)).toEqual(near(others));
  });
});

describe('people’s heights', () => {
  const cells = '172 | 165 cm | 1.63 | 181';

  test('are brought into one unit, which is told and can be undone', async () => {
    const text = list('How tall are you?', cells);
    expect(await valuesOf(text)).toEqual([172, 165, 163, 181]);
    expect(await warningsOf(text)).toContain('1.63 as 163 cm');
    expect(await otherReading(text, 'rescale')).toEqual([172, 165, 1.63, 181]);
  });

  test.each([
    ['Length', cells],
    ['Height (cm)', cells],
    ['Height', `${cells} | 60`],
  ])('are not assumed under “%s” in %s', async (heading, written) => {
    expect(await valuesOf(list(heading, written))).toContain(1.63);
  });
});

test('the end of a long tail is not questioned', async () => {
  for (const value of [(i) => 1.5 * i, (i) => (1.05 ** i).toFixed(2)])
    expect(await warningsOf(list('x', repeat(200, value).join(' | ')))).toBe('');
});

test.each([
  ['unit must be a unit', { unit: 'furlong' }],
  ['rescale must be true or false', { rescale: 'yes' }],
])('%s', (message, options) => expect(read('1\n2', options)).rejects.toThrow(message));
