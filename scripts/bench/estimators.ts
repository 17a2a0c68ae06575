import { randomBinomial } from 'd3-random';
import { populationOf } from '../../src/data/people.ts';
import { recipeOfShape } from '../../src/data/recipe.ts';
import type * as Library from '../../src/index.ts';
import { reportsFromCounts, squareWaveChannel } from '../../src/ldp/baselines/square-wave-channel.ts';
import { binomial } from '../../src/ldp/random/binomial.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { denseChannel, denseEm } from '../support/dense-em.ts';
import { type Figure, race } from './timing.ts';

const beta = (n: number): Library.Population =>
  populationOf(recipeOfShape({ id: 'beta', alpha: 5, beta: 2 }, n));

export async function benchEstimators({ runTrials }: typeof Library): Promise<Figure[]> {
  const few = beta(1e5);
  const many = beta(1e8);
  const TRIALS = 100;
  const figures: Figure[] = [];
  for (const epsilon of [1, 4]) {
    const job = (population: Library.Population, method: Library.MethodId, J: number) => () =>
      runTrials({ population, method, epsilon, J, trials: TRIALS, seed: 1 });
    const times = await race(
      [
        job(few, 'wavelet', 9),
        job(many, 'wavelet', 9),
        job(few, 'wavelet-refined', 9),
        job(few, 'wavelet', 7),
        job(few, 'wavelet-refined', 7),
      ],
      9,
    );
    figures.push(
      [
        `one \`wavelet\` trial, J = 9, n = 10⁵, ε = ${epsilon}`,
        `${(times[0] / TRIALS).toFixed(2)} ms`,
        '1 ms',
      ],
      [
        `one \`wavelet\` trial at n = 10⁸ against 10⁵, ε = ${epsilon}`,
        `${(times[1] / times[0]).toFixed(2)} times as long`,
        '1.5',
      ],
      [
        `\`wavelet-refined\` against \`wavelet\`, J = 9 and J = 7, ε = ${epsilon}`,
        `${(times[2] / times[0]).toFixed(1)} and ${(times[4] / times[3]).toFixed(1)} times as long`,
        '5',
      ],
    );
  }

  const RUNS = 8;
  const matrix = denseChannel(1);
  const channel = squareWaveChannel(1);
  const denseTrials = (): void => {
    // The same streams as the library's trials, so that both take the same number of steps.
    for (let trial = 0; trial < RUNS; trial++)
      denseEm(
        matrix,
        reportsFromCounts(channel, few.counts, seededRandom(1, 'sw-em', trial)),
        1e-3 * Math.E,
        false,
      );
  };
  const [fast, dense] = await race(
    [() => runTrials({ population: few, method: 'sw-em', epsilon: 1, trials: RUNS, seed: 1 }), denseTrials],
    3,
  );
  figures.push([
    'one `sw-em` trial against dense-matrix EM, ε = 1',
    `${(fast / RUNS).toFixed(1)} ms, ${(dense / fast).toFixed(0)} times faster`,
    '20',
  ]);

  const random = seededRandom(1);
  const drawMany = (draw: (n: number) => number) => () => {
    for (let i = 0; i < 1e5; i++) draw(1e8 + i);
  };
  const theirs = randomBinomial.source(random);
  const [own, library] = await race(
    [drawMany((n) => binomial(n, 0.3, random)), drawMany((n) => theirs(n, 0.3)())],
    5,
  );
  return [
    ...figures,
    ['a binomial draw at n = 10⁸ against d3-random’s', `${(library / own).toFixed(0)} times faster`, ''],
  ];
}
