import { expect, test } from 'vitest';
import { OWN, waveletWith } from '../../scripts/support/own-randomisers.ts';
import { audit, respond } from '../../src/index.ts';
import { auditRandomiser } from '../../src/ldp/audit/audit.ts';
import { countSigns } from '../../src/worker/tasks/lesson/signs.ts';
import { pollOf } from '../poll/support.ts';

test.each(Object.keys(OWN))(
  'no leak is found in %s, by an audit that sees most of its ε',
  { tags: 'slow' },
  (name) => {
    const { lower, leaks } = audit({ randomise: OWN[name](2), epsilon: 2, reports: 50_000 });
    expect(leaks).toBe(false);
    expect(lower).toBeGreaterThan(1.5);
  },
);

test('no leak is found in the text of a student’s code', { tags: 'slow' }, () => {
  const poll = pollOf({ mechanism: 'square-wave', domain: [0, 1], epsilon: 0.5 });
  const randomise = (x, _, random) => respond(poll, x, random);
  expect(audit({ randomise, epsilon: 0.5, reports: 10_000 }).leaks).toBe(false);
});

test('Algorithm 2 as printed is caught at the ceiling, by a −1', () => {
  const findings = auditRandomiser({ randomise: waveletWith('plus', 1), epsilon: 1, reports: 20_000 });
  expect(findings).toMatchObject({ audit: { leaks: true }, atCeiling: true });
  expect(findings.audit.lower).toBeGreaterThan(findings.audit.ceiling - 1);
});

test.each([0.05, 2, 4])('in the lesson at ε = %d, only random signs mend the leak', (epsilon) => {
  const leaksWith = (decoys) =>
    countSigns({ people: [0.225, 0.775], reports: 10_000, j: 3, decoys, epsilon, seed: 1 }).tests.some(
      ({ leaks }) => leaks,
    );
  expect(['plus', 'minus', 'none', 'random'].map(leaksWith)).toEqual([true, true, true, false]);
});
