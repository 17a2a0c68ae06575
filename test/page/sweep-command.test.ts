import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import Papa from 'papaparse';
import { afterAll, expect, test } from 'vitest';
import { readSweepFlags } from '../../src/cli/sweep-flags.ts';
import { dataset, population, runTrials } from '../../src/index.ts';
import { summarise } from '../../src/ldp/numeric/summary.ts';
import { plainly, spends, spendsCsv } from '../support/spends.ts';

const folder = mkdtempSync(join(tmpdir(), 'sweep-'));
afterAll(() => rmSync(folder, { recursive: true }));

function sweep(...args) {
  const result = spawnSync('node', ['--import', 'tsx', 'src/cli/main.ts', 'sweep', ...args], {
    encoding: 'utf8',
  });
  return { ...result, rows: Papa.parse(result.stdout.trim(), { header: true, dynamicTyping: true }).data };
}

test('every combination gets one row, with the J that was used and the library’s numbers', async () => {
  const { stdout, rows } = sweep(
    ...'--data diamonds --n 5000 --eps 2 --J auto,1 --methods wavelet,wavelet-refined,hh --metric wasserstein,ks --trials 5 --seed 7'.split(
      ' ',
    ),
  );
  expect(stdout).toMatch(/^data,n,method,epsilon,J,metric,mean,standard_error,trials\n/);
  const people = await dataset('diamonds', { n: 5000 });
  const settings = [
    ['wavelet', undefined, 5],
    ['wavelet', 1, 1],
    ['wavelet-refined', undefined, 7],
    ['wavelet-refined', 1, 1],
    ['hh', undefined, null],
  ];
  expect(rows).toEqual(
    settings.flatMap(([method, J, used]) =>
      Object.entries({ wasserstein: people.domain[1] - people.domain[0], ks: 1 }).map(([metric, unit]) => {
        const { mean, standardError } = summarise(
          runTrials({ population: people, method, epsilon: 2, J, trials: 5, seed: 7 })[metric],
        );
        return {
          data: 'diamonds',
          n: 5000,
          method,
          epsilon: 2,
          J: used,
          metric,
          mean: mean * unit,
          standard_error: standardError * unit,
          trials: 5,
        };
      }),
    ),
  );
});

test(
  'codes for “missing” are named, and --missing or --outside drop leaves them out',
  { tags: 'slow' },
  () => {
    const run = (flags) =>
      sweep(
        ...`--data test/fixtures/honest/codes_neighbours.csv --methods dw --trials 2 ${flags}`
          .trim()
          .split(' '),
      );
    const counted = run('');
    expect(counted.rows).toMatchObject([{ n: 60 }]);
    expect(counted.stderr).toMatch(/9999998 \(3 times\), 9999999 \(12 times\)[^]*--missing 9999998,9999999/);
    const named = run('--domain 0,524288 --missing 9999998,9999999');
    const outside = run('--domain 0,524288 --outside drop');
    expect(named.rows).toMatchObject([{ n: 45 }]);
    expect(outside.rows).toEqual(named.rows);
    expect(outside.stderr).toContain('left out: 15 of 60');
  },
);

test('a file is read as the page reads it, its doubts are told, and its name stays text', () => {
  const values = Array.from({ length: 60 }, (_, i) => (i % 20) - 4.5);
  const path = join(folder, '=1+1, "x".csv.gz');
  writeFileSync(
    path,
    gzipSync(
      ['id;grados', ...values.map((value, i) => `${i};${String(value).replace('.', ',')}`), '60;oops'].join(
        '\n',
      ),
    ),
  );
  const { rows, stderr } = sweep(
    '--data',
    path,
    '--column',
    'grados',
    '--domain',
    '-5,10',
    '--methods',
    'dw',
  );
  const { wasserstein } = runTrials({
    population: population(values, [-5, 10]),
    method: 'dw',
    epsilon: 1,
    trials: 100,
    seed: 1,
  });
  expect(rows).toMatchObject([{ data: `'=1+1, "x".csv.gz`, n: 60, mean: summarise(wasserstein).mean * 15 }]);
  for (const words of ['oops', 'nearest end: 15 of 60', '1 of 1: dw']) expect(stderr).toContain(words);
});

test.each([
  ['--eps must be a number from 0.05 to 10', '--eps 1,11'],
  ['--n must be a whole number', '--n 10,,20'],
  ['--J must be', '--J -1'],
  ['--methods must be one of wavelet', '--methods magic'],
  ['--trials must be a whole number', '--trials 1,2'],
  ['--seed must be given once', '--seed 1 --seed 2'],
  ['--domain must be two rising numbers', '--data a.csv --domain 5,1'],
  ['--column is for a file', '--data beta --column x'],
  ['--missing is for a file', '--missing 99'],
  ['--missing must be numbers', '--data a.csv --missing 77,none'],
  ['--outside must be', '--data a.csv --outside keep'],
  ['--epsilon', '--epsilon 1'],
])('%s', (message, flags) => expect(() => readSweepFlags(flags.split(' '))).toThrow(message));

test('a failure prints its cause and no table, and exits with 1', () => {
  expect(sweep('--data', 'nowhere.csv')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('"nowhere.csv" cannot be opened'),
  });
});

test('the table is finished though standard error closes', async () => {
  const flags = '--data beta --n 1000 --eps 1,2,3,4 --methods wavelet --metric ks --trials 2'.split(' ');
  const command = spawn('node', ['--import', 'tsx', 'src/cli/main.ts', 'sweep', ...flags]);
  command.stderr.destroy();
  const [table, [status]] = await Promise.all([text(command.stdout), once(command, 'exit')]);
  expect({ status, table }).toEqual({ status: 0, table: sweep(...flags).stdout });
});

test('a heavy tail is pointed to the log scale, on which its statistics have the library’s errors', () => {
  const values = spends(5000);
  const path = join(folder, 'spends.csv');
  writeFileSync(path, spendsCsv(values.length));
  const flags = ['--data', path, ...'--methods wavelet --trials 5 --metric p99,mean,wasserstein'.split(' ')];
  expect(sweep(...flags).stderr).toContain('Consider --scale log');

  const { rows, stderr } = sweep(...flags, ...'--scale log --knee 2 --domain 0,500'.split(' '));
  const capped = values.map((value) => Math.min(value, 500));
  const [before, after] = [values, capped].map((some) => Number(plainly(some, 'mean').toPrecision(6)));
  expect(stderr).toContain(`takes the mean from ${before} to ${after}.`);
  expect(stderr).not.toContain('Consider');
  const { statistics, wasserstein } = runTrials({
    population: population(values, [0, 500], { scale: 'log', knee: 2 }),
    method: 'wavelet',
    epsilon: 1,
    trials: 5,
    seed: 1,
    statistics: ['p99', 'mean'],
  });
  const errorOf = ({ truth, estimates }) => summarise(estimates.map((one) => Math.abs(one - truth))).mean;
  expect(rows.map(({ metric, mean }) => [metric, mean])).toEqual([
    ['p99', errorOf(statistics.p99)],
    ['mean', errorOf(statistics.mean)],
    ['wasserstein', summarise(wasserstein).mean * Math.log1p(250)],
  ]);
});

test.each([
  ['--metric p100', 'a percentile such as p99.9'],
  ['--scale log', '"earnings" has a scale of its own'],
  ['--data a.csv --knee 2', '--knee needs --scale log'],
  ['--data a.csv --scale log --knee x', '--knee must be a number above 0'],
])('%s is refused', (args, words) => {
  expect(() => readSweepFlags(args.split(' '))).toThrow(words);
});
