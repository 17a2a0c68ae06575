import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { agreementOf } from '../../scripts/support/agreement.ts';
import { planLevels } from '../../src/index.ts';

// As many as a few seconds allow: more trials make the comparison tighter.
const trialsFor = (method) => (method.startsWith('sw') ? 150 : method.startsWith('binning') ? 4000 : 400);

describe('the independent implementation', () => {
  test('has the same plans', () => {
    for (const { n, epsilon, J, bound, bestJ, levels } of JSON.parse(
      readFileSync('test/fixtures/plans.json', 'utf8'),
    )) {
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

  const lines = readFileSync('test/fixtures/bundled-errors.tsv', 'utf8').trim().split('\n');
  const column = lines[0].split('\t').indexOf('method');
  test.for([...new Set(lines.slice(1).map((line) => line.split('\t')[column]))])(
    'has the same errors for %s',
    { tags: 'slow' },
    (method) => {
      const agreements = agreementOf(method, trialsFor(method));
      expect(agreements).toHaveLength(16);
      expect(agreements.filter(({ distance }) => !(distance < 4))).toEqual([]);
    },
  );
});
