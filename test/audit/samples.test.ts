import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { coin, laplace, oue } from '../../scripts/support/randomisers.ts';
import { readSamples } from '../../src/data/read/read-samples.ts';
import { audit } from '../../src/index.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { expectMean, repeat } from '../support/statistics.ts';
import { faultOf } from './support.ts';

function samplesOf(randomise, epsilon, values, each, seed = 1) {
  const random = seededRandom('samples', seed);
  return values.flatMap((x) => repeat(each, () => [x, randomise(x, epsilon, random)]));
}

test.each([
  ['numbers', laplace],
  ['booleans', coin],
  ['lists', oue(4)],
])('samples of %s measure most of their ε, whatever their order', (_, randomise) => {
  const samples = samplesOf(randomise, 2, [0, 0.4, 1], 10_000);
  const sorted = samples.toSorted((a, b) => String(a[1]).localeCompare(String(b[1])));
  for (const given of [samples, sorted.values()]) {
    const { lower, leaks } = audit({ samples: given, epsilon: 2 });
    expect(lower).toBeGreaterThan(1.6);
    expect(leaks).toBe(false);
  }
});

test('the test never sees the rows that chose the rule', () => {
  // Labels that say nothing, of which the search will think some telling.
  const randomise = (x, epsilon, random) => `${Math.floor(60 * random())}`;
  const audits = repeat(100, (seed) =>
    audit({ samples: samplesOf(randomise, 1, [0, 1], 300, seed), epsilon: 0.05, confidence: 0.5, seed }),
  );
  const gaps = audits.map(({ witness }) => witness.share - witness.otherShare);
  expectMean(gaps, 0);
});

test('values may be labels or in any units, with unequal rows, and a thin one is left out with a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const samples = [...repeat(5000, () => ['low', 0]), ...repeat(500, () => [80, 1]), ['stray', 2]];
  const { lower, ceiling, witness } = audit({ samples, epsilon: 1 });
  expect([witness.value, witness.other].sort()).toEqual([80, 'low']);
  expect(lower).toBe(ceiling);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"stray"')]]);
});

test.each([
  ['one-value', []],
  ['one-value', samplesOf(laplace, 1, [0], 500)],
  ['few-rows', samplesOf(laplace, 1, [0, 1], 20)],
  ['many-values', repeat(1000, (i) => [i / 1000, 0])],
])('%s says what to send', (cause, samples) => {
  const run = () => audit({ samples, epsilon: 1 });
  expect(faultOf(run).cause).toBe(cause);
  expect(run).toThrow('Send a few true values');
});

test('a sample that is no pair of a value and a report is refused', () => {
  const run = (sample) => () => audit({ samples: [sample], epsilon: 1 });
  expect(run([0, 1, 1])).toThrow('a pair [value, report]');
  expect(run([NaN, 1])).toThrow('Each value in samples');
  expect(run([0, NaN])).toThrow('holds NaN');
});

describe('a table of samples', () => {
  const read = (text) => readSamples(new Blob([text]));
  const twice = (lines) => `${lines}\n${lines}\n`;

  test.each([
    ['a header', 'value,report\n', '0,-1.5\n1,2e-3', [-1.5, 0.002]],
    ['lines that look like decimal commas', '', '0,1\n1,0', [1, 0]],
    ['a BOM, CRLF and quotes', '\ufeff"x","y"\r\n', '"0","a, b"\r\n"1","c"\r', ['a, b', 'c']],
    ['a title', 'My run\n\nvalue,report\n', '0,5\n1,6', [5, 6]],
    ['Python’s booleans', '', '0,True\n1,False', [true, false]],
    ['semicolons and decimal commas', 'x;y\n', '0;-0,5\n1;1,25', [-0.5, 1.25]],
    ['spaces', '', '0 1\n1 0', [1, 0]],
    ['a spreadsheet’s negatives', 'x,y\n', '0,(1.5)\n1,−2', [-1.5, -2]],
    ['strings of bits', '', '0,0011\n1,1100', ['0011', '1100']],
    [
      'several columns',
      'x,a,b\n',
      '0,1,yes\n1,0,no',
      [
        [1, 'yes'],
        [0, 'no'],
      ],
    ],
    ['Python’s lists', '', '0,"[1, 0.5, \'a b\']"\n1,[]', [[1, 0.5, 'a b'], []]],
    [
      'lists without quotes',
      '',
      '0,[1, 0]\n1,[0, 1]',
      [
        [1, 0],
        [0, 1],
      ],
    ],
    [
      'NumPy’s arrays and scalars',
      '',
      '0,[1. 0.]\n1,"(np.int64(3), np.True_)"',
      [
        [1, 0],
        [3, true],
      ],
    ],
  ])('is read with %s', async (_, head, lines, reports) => {
    const { samples, warnings } = await read(head + twice(lines));
    expect(samples).toEqual([0, 1, 0, 1].map((value) => [value, reports[value]]));
    expect(warnings).toEqual([]);
  });

  test.each([
    [',x,y\n0,0,5\n1,0,6\n2,1,7\n', 'only numbers the rows', [5, 6, 7]],
    ['x,y\n0,5\n0,\n1,7\n', 'empty cell, as in row 3', [5, '', 7]],
    ['x,y\n0,5\n0,None\n1,7\n', '“None” in row 3', [5, 'None', 7]],
    ['0,1,2\n0,1\n1,1,2\n', 'differ in length, as row 2', [[1, 2], [1], [1, 2]]],
    ['oops,4\n0,5\n0,6\n1,7\n', 'Row 1 was taken for a heading', [5, 6, 7]],
    ['report,value\n0,5\n0,6\n1,7\n', 'swap the columns', [5, 6, 7]],
  ])('%j is kept, with a warning', async (text, warning, reports) => {
    const { samples, warnings } = await read(text);
    expect(samples.map(([, report]) => report)).toEqual(reports);
    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });

  test.each([
    ['x,y\n0,1\n1,nan\n', 'Row 3 holds “nan”'],
    ['x,y\n0,1\n,2\n', 'Row 3 has no true value'],
    ['x\n0.5\n0.7\n', 'at least two columns'],
    ['x,y\n0,[0 1 ... 0]\n1,[1 0 ... 0]\n', 'row 2 is cut short'],
  ])('%j is refused', (text, message) => expect(read(text)).rejects.toThrow(message));
});
