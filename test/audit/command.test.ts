import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { afterAll, describe, expect, test } from 'vitest';
import { formatBound } from '../../src/cli/audit-report.ts';

const folder = mkdtempSync(join(tmpdir(), 'audit-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
const command = (...args) =>
  spawnSync('node', ['--import', 'tsx', 'src/cli/main.ts', ...args], { encoding: 'utf8' });

// It ignores ε, and always spends 2.
const coin = fileOf(
  'coin.mjs',
  'export const randomise = (x, epsilon, random) => x > 0.5 === random() < 0.88;',
);

describe('the command', { tags: 'slow' }, () => {
  test('exits with 3 on a leak, and with 0 and what it could not see otherwise', () => {
    const [broken, kept] = ['1', '2'].map((eps) =>
      command('audit', coin, '--eps', eps, '--reports', '50000'),
    );
    expect(broken).toMatchObject({ status: 3, stdout: expect.stringMatching(/^LEAK.* at least 1\.\d/) });
    expect(kept).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^No leak found[^]*could not see/),
    });
    expect(kept.stdout).not.toMatch(/private/i);
  });

  test('says when it hit the ceiling, prints no control character, and fails where no leak could show', () => {
    const table = fileOf('open.csv', '0,a\x9bb\n1,c\x9bd\n'.repeat(200));
    const { status, stdout } = command('audit', table, '--eps', '1');
    expect([status, stdout]).toEqual([3, expect.stringMatching(/“(a b|c d)”[^]*hit its ceiling/)]);
    expect(command('audit', table, '--eps', '4')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('Too few reports'),
    });
  });

  test('names what a module lacks', () => {
    const { status, stderr } = command(
      'audit',
      fileOf('z.mjs', 'export const randomize = (x) => x;'),
      '--eps',
      '1',
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining('must export a function randomise')]);
  });

  test('shows the line at which a module fails', () => {
    const { status, stderr } = command(
      'audit',
      fileOf('typo.mjs', '\nexport const randomise = () => y;'),
      '--eps',
      '1',
    );
    expect([status, stderr]).toEqual([1, expect.stringMatching(/y is not defined\n.*typo\.mjs:\d/)]);
  });

  test('sweeps a module beside a built-in method, and marks its leak in each row', () => {
    const flags = `--methods wavelet,${coin} --eps 1,2 --n 2000 --trials 2`;
    const { data } = Papa.parse(command('sweep', ...flags.split(' ')).stdout.trim(), {
      header: true,
      dynamicTyping: true,
    });
    expect(data.map(({ method, audit }) => [method, audit])).toEqual([
      ['wavelet', null],
      ['wavelet', null],
      [coin, 'leaks'],
      [coin, 'no leak found'],
    ]);
    expect(data[2].true_epsilon_at_least).toBeCloseTo(2, 1);
  });
});

test('a bound is rounded down, but never to the promise that it breaks', () => {
  expect([0.999, 1.0042, 1.678].map((lower) => formatBound(lower, 1))).toEqual(['0.99', '1.004', '1.67']);
});
