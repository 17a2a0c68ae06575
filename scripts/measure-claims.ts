// Prints the tables of docs/results.md.
import { greatest, least } from 'd3-array';
import { recipeOfShape, populationOf } from '../src/data/recipe.ts';
import { COMB_STRIPES } from '../src/data/shapes.ts';
import { indexOfMinimum, integers } from '../src/ldp/arrays.ts';
import { type Metric, METRICS } from '../src/ldp/errors.ts';
import { METHOD_IDS, type MethodId } from '../src/ldp/methods.ts';
import type { Population } from '../src/ldp/population.ts';
import { isTie, summarise, type Summary } from '../src/ldp/summary.ts';
import { trialRunner } from '../src/ldp/trials.ts';
import { planLevels, shortRuleJ } from '../src/ldp/wavelet/plan.ts';
import { agreementOf } from './support/agreement.ts';
import { geometricMean, printTable } from './support/measure.ts';
import { hasShared, NO_SHARED, REFERENCE_EPSILONS, referenceSets } from './support/shared.ts';

const TRIALS = 100;
const PUBLISHED = METHOD_IDS.filter((id) => id !== 'wavelet-refined');
const RIVALS = PUBLISHED.filter((id) => id !== 'wavelet');
const BINS = RIVALS.filter((id) => id.startsWith('binning'));

type Result = Record<Metric, Summary>;

function measure(
  population: Population,
  method: MethodId,
  epsilon: number,
  J = shortRuleJ(population.n),
): Result {
  const run = trialRunner(method, { population, epsilon, J, sampler: 'counts' }, 1);
  const trials = integers(0, TRIALS - 1).map(run);
  return Object.fromEntries(
    METRICS.map((metric) => [metric, summarise(trials.map((errors) => errors[metric]))]),
  ) as Result;
}

if (!hasShared) console.log(`Only the two synthetic sets are measured: ${NO_SHARED}.\n`);
const sets = Object.entries(referenceSets());
const settings = sets.flatMap(([data, population]) =>
  REFERENCE_EPSILONS.map((epsilon) => {
    const by = Object.fromEntries(PUBLISHED.map((method) => [method, measure(population, method, epsilon)]));
    return { data, epsilon, by };
  }),
);
type Setting = (typeof settings)[number];
const ratio = ({ by }: Setting, method: MethodId, metric: Metric): number =>
  by[method][metric].mean / by.wavelet[metric].mean;

console.log(
  'Each method’s error ÷ the paper’s, and in brackets the settings in which the paper’s is clearly lower\n',
);
printTable(
  ['method', ...METRICS],
  RIVALS.map((method) => [
    `\`${method}\``,
    ...METRICS.map((metric) => {
      const wins = settings.filter(
        (one) => ratio(one, method, metric) > 1 && !isTie(one.by[method][metric], one.by.wavelet[metric]),
      );
      return `${geometricMean(settings.map((one) => ratio(one, method, metric))).toFixed(2)} (${wins.length})`;
    }),
  ]),
);
for (const metric of METRICS) {
  const firsts = settings.filter((one) => RIVALS.every((method) => ratio(one, method, metric) > 1));
  console.log(
    `${metric}: the paper’s has the lowest mean in ${firsts.length} of ${settings.length} ${firsts.map((one) => `(${one.data}, ${one.epsilon})`).join(' ')}`,
  );
}

console.log('\nSquare Wave’s errors ÷ the paper’s at ε = 4, and the best number of bins\n');
printTable(
  [
    'data',
    'sw-em, Wasserstein',
    'sw-em, KS',
    'sw-ems, KS',
    `best bins at ε = ${REFERENCE_EPSILONS.join(', ')}`,
  ],
  sets.map(([data]) => {
    const own = settings.filter((one) => one.data === data);
    const last = own[own.length - 1];
    const bins = own.map((one) =>
      least(BINS, (method) => one.by[method].wasserstein.mean)?.replace('binning-', ''),
    );
    return [
      data,
      ...[ratio(last, 'sw-em', 'wasserstein'), ratio(last, 'sw-em', 'ks'), ratio(last, 'sw-ems', 'ks')].map(
        (value) => value.toFixed(2),
      ),
      bins.join(', '),
    ];
  }),
);

console.log('The choice of J at ε = 1\n');
printTable(
  [
    'data',
    'short rule',
    'bound’s J',
    'measured best J',
    'error at short rule ÷ at best',
    'largest error ÷ bound',
    'sw-em ÷ error at best J',
  ],
  sets.map(([data, population]) => {
    const errors = integers(0, 12).map((J) => measure(population, 'wavelet', 1, J).wasserstein.mean);
    const best = indexOfMinimum(errors);
    const tightest = Math.max(
      ...errors.map((error, J) => error / planLevels({ n: population.n, epsilon: 1, J }).bound),
    );
    const ratios = [
      errors[shortRuleJ(population.n)] / errors[best],
      tightest,
      measure(population, 'sw-em', 1).wasserstein.mean / errors[best],
    ];
    return [
      data,
      shortRuleJ(population.n),
      planLevels({ n: population.n, epsilon: 1 }).J,
      best,
      ...ratios.map((value) => value.toFixed(2)),
    ];
  }),
);

console.log('Combs: Wasserstein error ÷ the paper’s, geometric mean over ε\n');
const ON_COMBS: MethodId[] = ['sw-em', 'sw-ems', 'binning-8', 'binning-16'];
printTable(
  ['h', ...ON_COMBS.map((method) => `\`${method}\``)],
  COMB_STRIPES.map((stripes) => {
    const population = populationOf(recipeOfShape({ id: 'comb', stripes }, 100_000));
    const mean = (method: MethodId): number =>
      geometricMean(
        REFERENCE_EPSILONS.map((epsilon) => measure(population, method, epsilon).wasserstein.mean),
      );
    return [`1/${stripes}`, ...ON_COMBS.map((method) => (mean(method) / mean('wavelet')).toFixed(2))];
  }),
);

if (hasShared) {
  console.log('Distance from the independent implementation, in combined standard errors\n');
  printTable(
    ['method', 'largest of 40', 'where'],
    PUBLISHED.map((method) => {
      const worst = greatest(
        agreementOf(method, method.startsWith('binning') ? 4000 : 400),
        ({ distance }) => distance,
      );
      return [`\`${method}\``, worst?.distance.toFixed(1) ?? '', worst?.setting ?? ''];
    }),
  );
}
