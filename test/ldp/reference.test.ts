import { describe, expect, test } from 'vitest';
import { agreementOf } from '../../scripts/support/agreement.ts';
import { hasShared, NO_SHARED, readShared } from '../../scripts/support/shared.ts';
import { planLevels } from '../../src/index.ts';
import { METHOD_IDS } from '../../src/ldp/methods.ts';

// As many as a few seconds allow: more trials make the comparison tighter.
const trialsFor = (method) => (method.startsWith('sw') ? 60 : method.startsWith('binning') ? 4000 : 400);

describe('the independent implementation', () => {
  test('has the same plans', ({ skip }) => {
    skip(!hasShared, NO_SHARED);
    for (const { n, epsilon, J, bound, bestJ, levels } of JSON.parse(readShared('reference/plans.json'))) {
      const plan = planLevels({ n, epsilon, J });
      expect(plan.bound / bound).toBeCloseTo(1, 6);
      expect(planLevels({ n, epsilon }).J).toBe(bestJ);
      expect(plan.levels.map(({ j, d, m }) => [j, d, m])).toEqual(levels.map(({ j, d, m }) => [j, d, m]));
      plan.levels.forEach((level, j) => {
        expect(level.p).toBeCloseTo(levels[j].p, 12);
        expect(level.q).toBeCloseTo(levels[j].q, 12);
        expect(level.V / levels[j].V).toBeCloseTo(1, 9);
        expect(Math.abs(level.users - levels[j].users)).toBeLessThanOrEqual(1);
      });
    }
  });

  // The reference's refined estimator is an earlier design, so its errors differ on purpose.
  test.for(METHOD_IDS.filter((id) => id !== 'wavelet-refined'))(
    'has the same errors for %s',
    (method, { skip }) => {
      skip(!hasShared, NO_SHARED);
      const agreements = agreementOf(method, trialsFor(method));
      expect(agreements).toHaveLength(40);
      expect(agreements.filter(({ distance }) => !(distance < 4))).toEqual([]);
    },
  );
});
