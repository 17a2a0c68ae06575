import { expect, test } from 'vitest';
import { cdfOf } from '../../src/ldp/cdf.ts';
import { population } from '../../src/ldp/population.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { mechanism, paperPlan } from '../../src/ldp/wavelet/plan.ts';
import { encode, perturb } from '../../src/ldp/wavelet/randomiser.ts';
import { favouredShares, sampleSenders } from '../../src/ldp/wavelet/sample.ts';
import { repeat } from '../support/statistics.ts';

test('a report is e^ε times as likely from the values that it is drawn as favouring', () => {
  const epsilon = 1.5;
  const draws = 40_000;
  const random = seededRandom(1);
  const report = Int8Array.of(0, -1, 1, 0);
  const level = mechanism(2, 2, epsilon);
  const shares = favouredShares(report, 8);
  expect([...shares]).toEqual([0, 0, 0, 1, 1, 0, 0, 0]);
  // 24 reports have two signs; 6 of them favour any one value.
  const pale = 1 / (6 * Math.exp(epsilon) + 18);
  shares.forEach((share, half) => {
    const sent = repeat(draws, () => perturb(encode((half + 0.5) / 8, 4), level, epsilon, random));
    const chance = pale * Math.exp(epsilon * share);
    const count = sent.filter((other) => other.every((entry, k) => entry === report[k])).length;
    expect(Math.abs(count - draws * chance)).toBeLessThan(4 * Math.sqrt(draws * chance));
  });
  expect([...favouredShares(report, 2)]).toEqual([0.25, 0.25]);
});

test('a sample has its people’s own values, at even ranks, on levels in the plan’s proportions', () => {
  const everyone = population(
    repeat(1000, (i) => (i < 250 ? 0.1 : 0.8)),
    [0, 1],
  );
  const { levels } = paperPlan({ n: 1000, epsilon: 4, J: 3 });
  const senders = sampleSenders(cdfOf(everyone.counts), levels, 4, 36, 1);
  expect(senders.map(({ x }) => x.toFixed(3)).sort()).toEqual([
    ...repeat(9, () => '0.100'),
    ...repeat(27, () => '0.800'),
  ]);
  for (const { j, d, m, users } of levels) {
    const group = senders.filter((sender) => sender.j === j);
    expect(Math.abs(group.length - 0.036 * users)).toBeLessThanOrEqual(1);
    for (const { report } of group) expect([report.length, report.filter(Boolean).length]).toEqual([d, m]);
  }
});

test('a crowd smaller than the sample is shown whole', () => {
  const few = population([0.2, 0.5, 0.9], [0, 1]);
  const senders = sampleSenders(cdfOf(few.counts), paperPlan({ n: 3, epsilon: 1, J: 6 }).levels, 1, 36, 1);
  expect(senders.map(({ x }) => x.toFixed(2)).sort()).toEqual(['0.20', '0.50', '0.90']);
});
