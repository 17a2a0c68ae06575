import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { audit, dataset, normSub, runTrials } from '../../src/index.ts';
import { summarise } from '../../src/ldp/numeric/summary.ts';
import { HONEST_IDS, PUZZLE_IDS } from '../../src/settings/lab-examples.ts';
import { DEFAULTS } from '../../src/settings/settings.ts';
import { packCode, unpackCode } from '../../src/state/lab/packed-code.ts';

const codeOf = (id) => readFileSync(`src/views/lab/examples/${id}.js`, 'utf8').trimEnd();
const ANSWERS = readFileSync('docs/homework-answers.md', 'utf8');
const firstProgram = (page) => /```js\n(.*?)```/s.exec(page)[1];

const functionsOf = (code) =>
  new Function(
    'normSub',
    `'use strict'; ${code}\nreturn { randomise, estimate: typeof estimate === 'function' ? estimate : undefined };`,
  )(normSub);

/** With a tenth of the Lab's reports. The browser's tests audit the examples with them all. */
const audited = (code, epsilon = DEFAULTS.eps) =>
  audit({ randomise: functionsOf(code).randomise, epsilon, reports: 100_000 });

function expectTight(code, epsilon = DEFAULTS.eps) {
  const { lower } = audited(code, epsilon);
  expect(lower).toBeLessThanOrEqual(epsilon);
  expect(lower).toBeGreaterThan(0.7 * epsilon);
}

test.each(HONEST_IDS)('the example %s uses most of its ε, and no more', (id) => {
  for (const epsilon of [DEFAULTS.eps, 3]) expectTight(codeOf(id), epsilon);
});

test.each(PUZZLE_IDS)('%s is caught, has no comment, and is mended as the answers say', (id) => {
  const code = codeOf(id);
  expect(audited(code).leaks).toBe(true);
  expect(code).not.toMatch(/\/[/*]/);
  const [, wrong, right] = new RegExp(`^\\| ${id.at(-1)} .*\\| \`(.+?)\` +\\| \`(.+?)\` +\\|$`, 'm').exec(
    ANSWERS,
  );
  expect(code.split(wrong)).toHaveLength(2);
  expectTight(code.replace(wrong, right));
});

test('the starting lines are three, and leak; the manual’s programs do not', () => {
  expect(codeOf('own').split('\n')).toHaveLength(3);
  expect(audited(codeOf('own')).leaks).toBe(true);
  for (const page of [ANSWERS, readFileSync('docs/lab.md', 'utf8')]) expectTight(firstProgram(page));
});

test('the wavelet example is about as accurate as the built-in method at its J', async () => {
  const common = { population: await dataset('earnings'), epsilon: 1, seed: 1, trials: 5 };
  const [own, builtIn] = [
    { method: { id: 'own', ...functionsOf(codeOf('wavelet')) } },
    { method: 'wavelet', J: 4, trials: 200 },
  ].map((options) => summarise(runTrials({ ...common, ...options }).wasserstein));
  const spread = builtIn.standardError * Math.sqrt(builtIn.count / own.count);
  expect(Math.abs(own.mean - builtIn.mean)).toBeLessThan(4 * spread);
});

test('a link’s code comes back whole, and a damaged or huge one does not come back at all', () => {
  const code = `// ε ≤ 1, 隐私\n${codeOf('wavelet')}`;
  expect(unpackCode(packCode(code))).toBe(code);
  expect(unpackCode(packCode(''))).toBe('');
  const packed = packCode(code);
  for (let length = 1; length < packed.length - 1; length++)
    expect(unpackCode(packed.slice(0, length))).toBeUndefined();
  expect(unpackCode(packCode(' '.repeat(1e6)))).toBeUndefined();
});

test('a line break that the editor would not show cannot hide code in a comment', () => {
  expect(unpackCode(packCode('// safe\u2028steal()\r\n'))).toBe('// safe\nsteal()\n');
});
