import { describe, expect, test } from 'vitest';
import { coin, HONEST, laplace, LEAKY, noise, oue, squareWave } from '../../scripts/support/randomisers.ts';
import { describeClues } from '../../src/i18n/audit.ts';
import { describeFault } from '../../src/i18n/audit-faults.ts';
import { audit } from '../../src/index.ts';
import { answerWith, drive } from '../../src/ldp/audit/asking.ts';
import { auditRandomiser } from '../../src/ldp/audit/audit.ts';
import { ceilingOf, lowerLimit, upperLimit } from '../../src/ldp/audit/bound.ts';
import { auditSteps } from '../../src/ldp/audit/search.ts';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { repeat } from '../support/statistics.ts';
import { faultOf } from './support.ts';

const QUICK = { epsilon: 1, reports: 50_000 };

test('the limits are Clopper and Pearson’s', () => {
  // The textbook 95% interval for 5 of 20, and the closed forms at the ends.
  expect(lowerLimit({ hits: 5, total: 20 }, 0.025)).toBeCloseTo(0.08657, 5);
  expect(upperLimit({ hits: 5, total: 20 }, 0.025)).toBeCloseTo(0.49105, 5);
  expect(upperLimit({ hits: 0, total: 1000 }, 0.01)).toBeCloseTo(1 - 0.01 ** 0.001, 12);
  expect(lowerLimit({ hits: 0, total: 1000 }, 0.01)).toBe(0);
  expect(ceilingOf(200_000, 200_000, 0.999)).toBeCloseTo(Math.log(200_000 / 7.6), 3);
});

describe('with a million reports', { tags: 'slow' }, () => {
  // test/browser/audit-figures.spec.ts has every randomiser at every ε.
  test.each([
    ['Laplace', 4],
    ['kRR, 16 labels', 1],
    ['Laplace twice, with half the budget each', 2],
  ])('%s at ε = %d measures at least 0.85 of it, and no more than all', (name, epsilon) => {
    const { lower, leaks } = audit({ randomise: HONEST[name], epsilon });
    expect(lower).toBeGreaterThan(0.85 * epsilon);
    expect(leaks).toBe(false);
  });

  test.each(Object.keys(LEAKY))('%s is caught at ε = 1', (name) => {
    // A list takes longer, and these need far fewer.
    const reports = /budget|bit/.test(name) ? 100_000 : 1e6;
    expect(audit({ randomise: LEAKY[name], epsilon: 1, reports }).leaks).toBe(true);
  });
});

test('honest randomisers are accused no more often than the confidence allows', { tags: 'slow' }, () => {
  // Each spends exactly its ε, so a bare ratio of counts would accuse it about half the time.
  for (const randomise of [coin, laplace]) {
    const audits = repeat(100, (seed) =>
      audit({ randomise, epsilon: 1, reports: 2000, confidence: 0.8, seed }),
    );
    expect(audits.filter(({ leaks }) => leaks).length).toBeLessThanOrEqual(20);
  }
});

const bits = oue(8);
const reused = new Uint8Array(8);

test.each(
  Object.entries({
    'huge numbers': (...given) => 1e300 * laplace(...given),
    'tiny numbers': (...given) => 1e-300 * laplace(...given),
    'mixed types': (x, epsilon, random) => (random() < 0.3 ? 'none' : laplace(x, epsilon, random)),
    'a number as a text': (...given) => laplace(...given).toFixed(4),
    'a list of booleans': (...given) => bits(...given).map(Boolean),
    'one array, filled again': (...given) => (reused.set(bits(...given)), reused),
    'a list of varying length': HONEST['OUE as a list of places'],
    'a question and its answer': (x, epsilon, random) => {
      const isMirrored = random() < 0.5;
      return [isMirrored, laplace(isMirrored ? 1 - x : x, epsilon, random)];
    },
  }),
)(
  '%s: a randomiser that spends 2 is caught, and one that spends 1 is not',
  { tags: 'slow' },
  (_, randomise) => {
    const { lower } = audit({ ...QUICK, randomise: (x, epsilon, random) => randomise(x, 2, random) });
    expect(lower).toBeGreaterThan(1.3);
    expect(lower).toBeLessThan(2);
    expect(audit({ ...QUICK, reports: 10_000, randomise }).leaks).toBe(false);
  },
);

test('a leak in a narrow range of values is found, and named', { tags: 'slow' }, () => {
  const randomise = (x, ...rest) => (x > 0.412 && x < 0.417 ? x : laplace(x, ...rest));
  const { leaks, witness } = audit({ randomise, epsilon: 1, reports: 300_000 });
  expect(leaks).toBe(true);
  expect([witness.value, witness.other]).toContainEqual(expect.closeTo(0.4145, 2));
});

test('entries that tell only together are caught', () => {
  const shared = (x, epsilon, random) => {
    const both = noise(100, random);
    return [x + both, both];
  };
  const { audit: found, clues } = auditRandomiser({ ...QUICK, randomise: shared });
  expect(found.leaks).toBe(true);
  expect(describeClues(clues)).toContain('entry 1 minus entry 2');
  const masked = (x, epsilon, random) => {
    const masks = repeat(2, () => Math.floor(2 * random()));
    return [...masks, masks[0] ^ masks[1] ^ Math.round(x)];
  };
  expect(audit({ ...QUICK, randomise: masked }).leaks).toBe(true);
});

test('no noise at all reaches the ceiling, and a constant shows nothing', () => {
  const open = auditRandomiser({ ...QUICK, randomise: (x) => x });
  expect(open.audit).toMatchObject({ lower: open.audit.ceiling, witness: { share: 1, otherShare: 0 } });
  expect(open.atCeiling).toBe(true);
  for (const report of [1, '', []])
    expect(auditRandomiser({ ...QUICK, reports: 1000, randomise: () => report })).toMatchObject({
      audit: { lower: 0, leaks: false },
      atCeiling: false,
    });
});

test('an audit has the fixed fields, repeats with its seed, and draws no more reports than it may', () => {
  const values = [];
  const randomise = (x, ...rest) => (values.push(x), squareWave(x, ...rest));
  const result = audit({ ...QUICK, randomise });
  expect(Object.keys(result)).toEqual(['lower', 'leaks', 'ceiling', 'witness']);
  expect(Object.keys(result.witness)).toEqual(['value', 'other', 'share', 'otherShare']);
  expect(values.length).toBeLessThanOrEqual(QUICK.reports);
  expect([0, 1].map((end) => values.includes(end))).toEqual([true, true]);
  expect(audit({ ...QUICK, randomise })).toEqual(result);
  expect(audit({ ...QUICK, randomise, seed: 2 })).not.toEqual(result);
});

test('the steps give the same from copies of the reports, and never use a seed twice', () => {
  const seeds = [];
  const findings = drive(auditSteps(QUICK), (ask) => {
    seeds.push(ask.seed);
    return structuredClone([...answerWith(bits, 1)(structuredClone(ask))]);
  });
  expect(structuredClone(findings)).toEqual(auditRandomiser({ ...QUICK, randomise: bits }));
  expect(new Set(seeds).size).toBe(seeds.length);
  for (const extra of [-1, 1])
    expect(
      faultOf(() => drive(auditSteps(QUICK), ({ values }) => repeat(values.length + extra, () => 0))).cause,
    ).toBe('wrong-count');
});

test.each([
  ['number', laplace, /^The telling reports are those where the report is (below|at least) -?[\d.−]+\.$/],
  ['label', coin, /the report is “(true|false)”/],
  ['score', bits, /entry \d is [01] and entry \d is [01]/],
])('the picture of a %s holds every report, and marks the witness’s', (kind, randomise, words) => {
  const { audit: found, picture, clues } = auditRandomiser({ ...QUICK, randomise });
  const total = (key) => sum(picture.bars.map((bar) => bar[key]));
  expect(picture.kind).toBe(kind);
  expect(['share', 'otherShare', 'tellingShare', 'otherTellingShare'].map(total)).toEqual(
    [1, 1, found.witness.share, found.witness.otherShare].map((share) => expect.closeTo(share, 9)),
  );
  expect(describeClues(clues)).toMatch(words);
});

test.each([
  [NaN, 'not-finite', 'NaN'],
  [[1, -Infinity], 'not-finite', '-Infinity'],
  [undefined, 'wrong-shape', 'undefined'],
  [{ y: 1 }, 'wrong-shape', 'an object'],
  [Promise.resolve(1), 'wrong-shape', 'a promise'],
  [[[1]], 'wrong-shape', 'another list'],
  [new Float32Array(5000), 'long-list', '5000 entries'],
  ['x'.repeat(20_000), 'long-text', 'characters'],
])('a bad report at exactly 1 is named with its value (%#)', (report, cause, words) => {
  const run = () => audit({ ...QUICK, randomise: (x) => (x === 1 ? report : 0) });
  expect(run).toThrow(words);
  expect(faultOf(run)).toMatchObject({ cause, value: 1 });
  expect(describeFault(faultOf(run))).toContain(words);
});

test.each([
  [{ randomise: undefined }, 'randomise must be a function'],
  [{ epsilon: 0 }, 'epsilon must be a number from 0.05 to 10'],
  [{ reports: 10 }, 'reports must be a whole number from 1000'],
  [{ confidence: 99.9 }, 'confidence must be a number from 0.5'],
  [{ seed: -1 }, 'seed must be a whole number'],
  [{ eps: 1 }, 'Did you mean "epsilon"?'],
  [{ samples: [] }, 'has no option "randomise"'],
])('%j is refused', (options, message) => {
  expect(() => audit({ randomise: laplace, epsilon: 1, ...options })).toThrow(message);
});
