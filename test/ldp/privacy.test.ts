import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { planLevels, privatize } from '../../src/index.ts';
import { ORACLES } from '../../src/ldp/baselines/oracles.ts';
import { squareWaveChannel, squareWaveReport } from '../../src/ldp/baselines/square-wave-channel.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { mechanism } from '../../src/ldp/wavelet/plan.ts';
import { allVectors, expectMean, expectPrivate, repeat } from '../support/statistics.ts';

const nonZeros = (vector) => vector.filter(Boolean).length;

/** The paper's pmf: reports that agree with the input weigh e^ε, and all others 1. */
function twoWeights(outputs, agrees, epsilon) {
  const weight = (input, output) => (agrees(input, output) ? Math.exp(epsilon) : 1);
  return (input, output) =>
    weight(input, output) / outputs.reduce((total, other) => total + weight(input, other), 0);
}

function expectWaveletPrivate(j, m, epsilon, randomiser = privatize) {
  const level = mechanism(j, m, epsilon);
  const outputs = allVectors([-1, 0, 1], level.d).filter((report) => nonZeros(report) === m);
  const random = seededRandom('privacy', j, m);
  expectPrivate({
    inputs: repeat(2 * level.d, (half) => half),
    outputs,
    chance: twoWeights(outputs, (half, report) => report[half >> 1] === (half % 2 ? -1 : 1), epsilon),
    draw: (half) => randomiser((half + 0.5) / (2 * level.d), level, epsilon, random),
    epsilon,
    draws: 10_000,
  });
}

describe('the wavelet randomiser', () => {
  test.each([
    [0, 1, 1],
    [1, 1, 2],
    [1, 2, 0.05],
    [2, 1, 4],
    [2, 2, 2],
    [2, 3, 1.5],
    [2, 4, 1],
    [3, 2, 2.2],
  ])('follows the paper’s pmf at j = %d, m = %d, ε = %d', (j, m, epsilon) =>
    expectWaveletPrivate(j, m, epsilon),
  );

  test('erratum, Algorithm 2: fillers of +1 fail the same check, and a −1 names the sender’s position', () => {
    const printed = (x, level, epsilon, random) =>
      privatize(x, level, epsilon, random).map((entry, k) =>
        k === Math.floor(x * level.d) ? entry : Math.abs(entry),
      );
    expect(() => expectWaveletPrivate(2, 2, 2, printed)).toThrow(/to be greater than/);
    const random = seededRandom(3);
    const positionsOfMinus = (randomiser) =>
      new Set(
        repeat(500, () => randomiser(0.3, mechanism(2, 2, 2), 2, random).indexOf(-1)).filter((k) => k >= 0),
      );
    expect([...positionsOfMinus(printed)]).toEqual([1]);
    expect(positionsOfMinus(privatize).size).toBe(4);
  });

  test('sends exactly m non-zeros at every level, with its default source too', () => {
    for (const level of planLevels({ n: 1e6, epsilon: 2.5, J: 12 }).levels) {
      for (const x of [0, 0.5, 1]) {
        const report = privatize(x, level, 2.5);
        expect([report.length, nonZeros([...report])]).toEqual([level.d, level.m]);
      }
    }
  });

  test('draws from the cryptographic generator by default', () => {
    const source = vi.spyOn(crypto, 'getRandomValues');
    onTestFinished(() => source.mockRestore());
    // Enough draws to use up any entropy that was fetched earlier.
    repeat(10, () => privatize(0.5, mechanism(12, 2048, 1), 1));
    expect(source).toHaveBeenCalled();
  });
});

describe('the baselines’ randomisers', () => {
  const d = 5;
  const inputs = repeat(d, (own) => own);
  const drawFrom = (oracle, random) => (own) => oracle.report(own, random);

  test.each([
    ['krr', 1, 1],
    ['subset', 0.3, 2],
  ])('%s is ε-private', (name, epsilon, m) => {
    const outputs = allVectors([0, 1], d).filter((report) => nonZeros(report) === m);
    const chance = twoWeights(outputs, (own, report) => report[own] === 1, epsilon);
    expectPrivate({
      inputs,
      outputs,
      chance,
      epsilon,
      draw: drawFrom(ORACLES[name](d, epsilon), seededRandom(name)),
    });
  });

  // A hashed report is a key, which is independent of the value, and a bucket; together they name a set of categories.
  test.each([
    ['oue', 1, 0.5, 1 / (Math.E + 1)],
    ['olh', Math.log(3), 3 / 6, 1 / 4],
  ])('%s is ε-private', (name, epsilon, p, q) => {
    const chance = (own, report) =>
      report.reduce((product, bit, k) => product * Math.abs(1 - bit - (k === own ? p : q)), 1);
    expectPrivate({
      inputs,
      outputs: allVectors([0, 1], d),
      chance,
      epsilon,
      draw: drawFrom(ORACLES[name](d, epsilon), seededRandom(name)),
    });
  });

  test('olh supports its own category e^ε times as often as any one other bucket', () => {
    const oracle = ORACLES.olh(d, 2);
    const random = seededRandom(4);
    const buckets = 8;
    expectMean(
      repeat(50_000, () => oracle.report(0, random)[0]),
      Math.exp(2) / (Math.exp(2) + buckets - 1),
    );
  });

  test.each([0.05, 1, 4])('Square Wave is ε-private at ε = %d', (epsilon) => {
    const e = Math.exp(epsilon);
    const b = (epsilon * e - e + 1) / (2 * e * (e - 1 - epsilon));
    const width = (1 + 2 * b) / 256;
    const overlap = (x, bin) =>
      Math.max(0, Math.min(x + b, (bin + 1) * width - b) - Math.max(x - b, bin * width - b));
    const channel = squareWaveChannel(epsilon);
    const random = seededRandom('square', epsilon);
    expectPrivate({
      inputs: [0, 0.3, 1],
      outputs: repeat(256, (bin) => bin),
      chance: (x, bin) => (width + (e - 1) * overlap(x, bin)) / (2 * b * e + 1),
      draw: (x) => squareWaveReport(channel, x, random),
      epsilon,
      draws: 100_000,
    });
  });
});
