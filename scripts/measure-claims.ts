// Prints the tables of docs/results.md.
import { greatest, least } from 'd3-array';
import { populationOf } from '../src/data/people.ts';
import { recipeOfShape } from '../src/data/recipe.ts';
import { COMB_STRIPES } from '../src/data/shapes.ts';
import { integers } from '../src/ldp/numeric/arrays.ts';
import { type CdfMetric, CDF_METRICS } from '../src/ldp/errors.ts';
import { METHOD_IDS, METHODS, type MethodId } from '../src/ldp/methods.ts';
import type { Population } from '../src/ldp/population.ts';
import { isTie, summarise, type Summary } from '../src/ldp/numeric/summary.ts';
import { trialRunner } from '../src/ldp/trials.ts';
import { paperPlan, ruleOfThumbJ } from '../src/ldp/wavelet/plan.ts';
import { agreementOf } from './support/agreement.ts';
import { dataSets, EPSILONS } from './support/data-sets.ts';
import { geometricMean, printTable } from './support/measure.ts';

const TRIALS = 100;
const DEPTHS = integers(0, 12);
const PUBLISHED = METHOD_IDS.filter((id) => !METHODS[id].isOurs);
const RIVALS = PUBLISHED.filter((id) => id !== 'wavelet');
const PAPERS_RIVALS = RIVALS.filter((id) => id !== 'sw-ems');
const BINS = RIVALS.filter((id) => id.startsWith('binning'));
const SIZE_NAMES = { own: 'own', paper: 'the paper’s' };

type Result = Record<CdfMetric, Summary>;
interface Scenario {
  population: Population;
  epsilon: number;
}

const known = new WeakMap<Population, Map<string, Result>>();

function measure({ population, epsilon }: Scenario, method: MethodId, J?: number, seed = 1): Result {
  const results = known.get(population) ?? new Map<string, Result>();
  const key = [method, epsilon, J, seed].join();
  let result = results.get(key);
  if (!result) {
    const trials = integers(0, TRIALS - 1).map(
      trialRunner(method, { population, epsilon, J, sampler: 'counts' }, seed),
    );
    result = Object.fromEntries(
      CDF_METRICS.map((metric) => [metric, summarise(trials.map((errors) => errors[metric]))]),
    ) as Result;
    known.set(population, results.set(key, result));
  }
  return result;
}

/** The best J is chosen on other trials than it is judged on, or it would profit from their luck. */
const RULES = {
  'rule of thumb': ({ population }: Scenario) => ruleOfThumbJ(population.n),
  'bound’s J': ({ population, epsilon }: Scenario) => paperPlan({ n: population.n, epsilon }).J,
  'best J': (setting: Scenario, metric: CdfMetric) =>
    least(DEPTHS, (J) => measure(setting, 'wavelet', J, 2)[metric].mean) ?? 0,
};
type Rule = keyof typeof RULES;
const RULE_NAMES = Object.keys(RULES) as Rule[];

const wavelet = (setting: Scenario, rule: Rule, metric: CdfMetric): Summary =>
  measure(setting, 'wavelet', RULES[rule](setting, metric))[metric];
const ratio = (setting: Scenario, rival: MethodId, rule: Rule, metric: CdfMetric): number =>
  measure(setting, rival)[metric].mean / wavelet(setting, rule, metric).mean;
const winsClearly = (setting: Scenario, rival: MethodId, rule: Rule, metric: CdfMetric): boolean =>
  ratio(setting, rival, rule, metric) > 1 &&
  !isTie(measure(setting, rival)[metric], wavelet(setting, rule, metric));
const settingsOf = (populations: Population[]): Scenario[] =>
  populations.flatMap((population) => EPSILONS.map((epsilon) => ({ population, epsilon })));
const short = (value: number): string => (value < 10 ? value.toFixed(2) : value.toFixed(0));
const code = (id: string): string => `\`${id}\``;

const sets = dataSets();
const SIZES = Object.keys(sets) as (keyof typeof sets)[];
/** Every set at its own size and then at the paper's, where that is another. */
const bothSizes = Object.keys(sets.own).flatMap((data) =>
  [...new Set(SIZES.map((size) => sets[size][data]))].map((population) => ({
    population,
    cells: [data, population.n.toLocaleString('en')],
  })),
);

console.log('Settings of 20 in which the paper’s estimator has the lowest mean of the paper’s methods\n');
printTable(
  ['sizes', 'J', ...CDF_METRICS],
  SIZES.flatMap((size) =>
    RULE_NAMES.map((rule) => [
      SIZE_NAMES[size],
      rule,
      ...CDF_METRICS.map(
        (metric) =>
          settingsOf(Object.values(sets[size])).filter((one) =>
            PAPERS_RIVALS.every((rival) => ratio(one, rival, rule, metric) > 1),
          ).length,
      ),
    ]),
  ),
);

console.log(
  'At the paper’s sizes: each rival’s error ÷ the paper’s, and in brackets the settings that the paper’s clearly wins\n',
);
const atPapersSizes = settingsOf(Object.values(sets.paper));
const COLUMNS = (['wasserstein', 'ks'] as const).flatMap((metric) =>
  RULE_NAMES.map((rule) => ({ metric, rule })),
);
const HEADINGS = COLUMNS.map(({ metric, rule }) => `${metric === 'ks' ? 'KS' : 'W'}, ${rule}`);
printTable(
  ['rival', ...HEADINGS],
  RIVALS.map((rival) => [
    code(rival),
    ...COLUMNS.map(({ metric, rule }) => {
      const wins = atPapersSizes.filter((one) => winsClearly(one, rival, rule, metric));
      return `${short(geometricMean(atPapersSizes.map((one) => ratio(one, rival, rule, metric))))} (${wins.length})`;
    }),
  ]),
);

console.log('At ε = 4: sw-em’s error ÷ the paper’s, hh’s at the bound’s J, and the best number of bins\n');
printTable(
  ['data', 'n', ...HEADINGS, '`hh`: W, bound’s J', `best bins at ε = ${EPSILONS.join(', ')}`],
  bothSizes.map(({ population, cells }) => [
    ...cells,
    ...COLUMNS.map(({ metric, rule }) => short(ratio({ population, epsilon: 4 }, 'sw-em', rule, metric))),
    short(ratio({ population, epsilon: 4 }, 'hh', 'bound’s J', 'wasserstein')),
    settingsOf([population])
      .map((one) => least(BINS, (bins) => measure(one, bins).wasserstein.mean)?.replace('binning-', ''))
      .join(', '),
  ]),
);

console.log('The choice of J at ε = 1\n');
printTable(
  [
    'data',
    'n',
    ...RULE_NAMES,
    'error at rule of thumb ÷ at best',
    'at bound’s J ÷ at best',
    'largest error ÷ bound',
  ],
  bothSizes.map(({ population, cells }) => {
    const setting = { population, epsilon: 1 };
    const [byShortRule, byBound, byBest] = RULE_NAMES.map(
      (rule) => wavelet(setting, rule, 'wasserstein').mean,
    );
    const tightest = Math.max(
      ...DEPTHS.map(
        (J) =>
          measure(setting, 'wavelet', J).wasserstein.mean /
          paperPlan({ n: population.n, epsilon: 1, J }).bound,
      ),
    );
    return [
      ...cells,
      ...RULE_NAMES.map((rule) => RULES[rule](setting, 'wasserstein')),
      ...[byShortRule / byBest, byBound / byBest, tightest].map(short),
    ];
  }),
);

console.log('Combs: Wasserstein error ÷ the paper’s, geometric mean over ε\n');
const ON_COMBS: [MethodId, Rule][] = [
  ...RULE_NAMES.map((rule): [MethodId, Rule] => ['sw-em', rule]),
  ['binning-8', 'bound’s J'],
  ['binning-16', 'bound’s J'],
];
printTable(
  ['h', ...ON_COMBS.map(([rival, rule]) => `${code(rival)}, ${rule}`)],
  COMB_STRIPES.map((stripes) => {
    const settings = settingsOf([populationOf(recipeOfShape({ id: 'comb', stripes }, 100_000))]);
    return [
      `1/${stripes}`,
      ...ON_COMBS.map(([rival, rule]) =>
        short(geometricMean(settings.map((one) => ratio(one, rival, rule, 'wasserstein')))),
      ),
    ];
  }),
);

const agreements = PUBLISHED.flatMap((method) => agreementOf(method, 400).map((one) => ({ method, ...one })));
const worst = greatest(agreements, ({ distance }) => distance);
console.log(
  `Of ${agreements.length} means, ${agreements.filter(({ distance }) => distance > 2).length} are over 2 combined standard errors from the independent implementation’s. The furthest is ${worst?.distance.toFixed(1)}: ${worst?.method}, ${worst?.setting}.`,
);
