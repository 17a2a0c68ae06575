// Prints the tables of docs/refined.md.
import { greatest, groups } from 'd3-array';
import { tabulate } from '../src/data/shapes.ts';
import { METHOD_IDS, METHODS } from '../src/ldp/methods.ts';
import { type Population, populationOfCounts } from '../src/ldp/population.ts';
import { multinomial } from '../src/ldp/random/binomial.ts';
import { seededRandom } from '../src/ldp/random/generator.ts';
import { shortRuleJ } from '../src/ldp/wavelet/plan.ts';
import { geometricMean, meanErrors, printTable } from './support/measure.ts';
import { randomCases } from './support/shape-family.ts';
import { hasShared, NO_SHARED, REFERENCE_EPSILONS, referenceSets } from './support/shared.ts';

const TRIALS = 400;
const BASELINES = METHOD_IDS.filter((id) => !METHODS[id].variant);
const fixed = (ratio: number): string => ratio.toFixed(3);

/** Our two mean errors, and each divided by the paper's estimator's at its short rule. */
function compare(
  population: Population,
  epsilon: number,
  trials = TRIALS,
): { errors: number[]; ratios: number[] } {
  const errors = meanErrors({ population, epsilon, trials, method: 'wavelet-refined' });
  const paper = meanErrors({ population, epsilon, trials, method: 'wavelet', J: shortRuleJ(population.n) });
  return { errors, ratios: errors.map((error, i) => error / paper[i]) };
}

if (!hasShared) console.log(`Only the two synthetic sets are measured: ${NO_SHARED}.\n`);
const settings = Object.values(referenceSets()).flatMap((population) =>
  REFERENCE_EPSILONS.map((epsilon) => {
    const { errors, ratios } = compare(population, epsilon);
    const best = Math.min(
      ...BASELINES.map((method) => meanErrors({ population, epsilon, method, trials: TRIALS })[0]),
    );
    return [...ratios, errors[0] / best];
  }),
);
printTable(
  [`over ${settings.length} settings`, 'geometric mean', 'worst'],
  ['Wasserstein ÷ paper’s', 'KS ÷ paper’s', 'Wasserstein ÷ best baseline’s'].map((name, i) => {
    const ratios = settings.map((row) => row[i]);
    return [name, fixed(geometricMean(ratios)), fixed(Math.max(...ratios))];
  }),
);

const cases = randomCases('final check', 20).map((one) => ({
  ...one,
  ...compare(one.population, one.epsilon, 200),
}));
printTable(
  ['family', 'Wasserstein', 'KS', 'worst of either', 'at n, ε'],
  groups(cases, ({ family }) => family).map(([family, own]) => {
    const worst = greatest(own, ({ ratios }) => Math.max(...ratios)) ?? own[0];
    const means = [0, 1].map((i) =>
      geometricMean(own.map(({ ratios }) => Math.max(0.01, ratios[i]))).toFixed(2),
    );
    return [
      family,
      ...means,
      Math.max(...worst.ratios).toFixed(2),
      `${worst.population.n.toLocaleString('en')}, ${worst.epsilon}`,
    ];
  }),
);
console.log(
  `${cases.filter(({ ratios }) => Math.max(...ratios) > 1.15).length} of ${cases.length} cases exceed 1.15.`,
);

// The worst case that is known: a hump that straddles a few of the finest cells, with too few people to resolve it.
const hump = populationOfCounts(
  multinomial(
    10_000,
    tabulate((x) => Math.max(0, 0.01 - Math.abs(x - 0.41))),
    seededRandom(1),
  ),
);
console.log(
  `A narrow triangle at n = 10,000, ε = 1: ${compare(hump, 1)
    .ratios.map((ratio) => ratio.toFixed(2))
    .join(' and ')}.`,
);
