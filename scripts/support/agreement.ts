import { type Shape, shapeWeights } from '../../src/data/shapes.ts';
import { integers, sum } from '../../src/ldp/arrays.ts';
import type { MethodId } from '../../src/ldp/methods.ts';
import { type Population, populationOfCounts } from '../../src/ldp/population.ts';
import { multinomial } from '../../src/ldp/random/binomial.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { summarise } from '../../src/ldp/summary.ts';
import { runTrials } from '../../src/ldp/trials.ts';
import { shortRuleJ } from '../../src/ldp/wavelet/plan.ts';
import { readSharedTable, REFERENCE_SHAPES, referenceSets } from './shared.ts';

export interface Agreement {
  setting: string;
  /** How far this implementation's mean is from the reference's, in combined standard errors. */
  distance: number;
}

const SAMPLES = 20;

function samplesOf(shape: Shape, n: number): Population[] {
  const weights = shapeWeights(shape);
  return integers(1, SAMPLES).map((seed) =>
    populationOfCounts(multinomial(n, weights, seededRandom('sample', seed))),
  );
}

/** The mean over groups of trials, and the variance of its difference from the exact mean on the reference's people. */
function pooled(groups: Float64Array[]): { mean: number; variance: number } {
  const within = groups.map(summarise);
  if (groups.length === 1) return { mean: within[0].mean, variance: within[0].standardError ** 2 };
  // The reference drew its own sample of a synthetic shape. Where bias dominates, the draw matters more than the trials.
  const { mean, standardError } = summarise(within.map((group) => group.mean));
  const fromTrials = sum(within.map((group) => group.standardError ** 2)) / groups.length;
  const betweenSamples = Math.max(0, groups.length * standardError ** 2 - fromTrials);
  return { mean, variance: standardError ** 2 + betweenSamples };
}

/** Compares a method with every one of its rows in the reference's errors.tsv. */
export function agreementOf(method: MethodId, trials: number): Agreement[] {
  const populations = Object.fromEntries(
    Object.entries(referenceSets()).map(([name, population]) => [
      name,
      name in REFERENCE_SHAPES ? samplesOf(REFERENCE_SHAPES[name], population.n) : [population],
    ]),
  );
  const rows = readSharedTable('reference/errors.tsv').filter((row) => row.method === method);
  return rows.flatMap((row) => {
    const samples = populations[row.data];
    const runs = samples.map((population, seed) =>
      runTrials({
        population,
        method,
        epsilon: Number(row.epsilon),
        J: shortRuleJ(population.n),
        trials: trials / samples.length,
        seed,
      }),
    );
    return (['wasserstein', 'ks'] as const).map((metric) => {
      const { mean, variance } = pooled(runs.map((run) => run[metric]));
      const expected = Number(row[metric]);
      // The file has four digits, and some of its standard errors are smaller than the last of them.
      const rounding = 10 ** (Math.floor(Math.log10(expected)) - 3) / Math.sqrt(12);
      const combined = Math.sqrt(variance + Number(row[`${metric}_se`]) ** 2 + rounding ** 2);
      return {
        setting: `${row.data}, ε = ${row.epsilon}, ${metric}`,
        distance: Math.abs(mean - expected) / combined,
      };
    });
  });
}
