// Prints the tables of docs/refined.md.
import { cross, greatest, groups, least } from 'd3-array';
import { tabulate } from '../src/data/shapes.ts';
import { clamp, integers } from '../src/ldp/numeric/arrays.ts';
import { METHOD_IDS, type MethodId, METHODS } from '../src/ldp/methods.ts';
import { CELLS, cellOf, type Population, populationOfCounts } from '../src/ldp/population.ts';
import { multinomial } from '../src/ldp/random/binomial.ts';
import { seededRandom } from '../src/ldp/random/generator.ts';
import { dataSets, EPSILONS } from './support/data-sets.ts';
import { geometricMean, meanErrors, printTable } from './support/measure.ts';
import { randomCases } from './support/shape-family.ts';

const TRIALS = 200;
const BASELINES = METHOD_IDS.filter((id) => !METHODS[id].variant);
const fixed = (ratio: number): string => ratio.toFixed(2);

const count = (n: number): string => n.toLocaleString('en');

/** The refined estimator's Wasserstein and KS errors, each divided by the paper's estimator's. Both have the bound's J. */
function overPapers(population: Population, epsilon: number): number[] {
  const [refined, paper] = (['wavelet-refined', 'wavelet'] as const).map((method) =>
    meanErrors({ population, epsilon, trials: TRIALS, method }),
  );
  return refined.map((error, i) => error / paper[i]);
}

/** Its Wasserstein error divided by that of the best baseline, chosen in hindsight. */
function overBest(population: Population, epsilon: number): { ratio: number; best: string } {
  const errorOf = (method: MethodId): number =>
    meanErrors({ population, epsilon, method, trials: TRIALS })[0];
  const best = least(
    BASELINES.map((method) => ({ method, error: errorOf(method) })),
    ({ error }) => error,
  );
  return { ratio: errorOf('wavelet-refined') / (best?.error ?? NaN), best: `\`${best?.method}\`` };
}

const drawn = (n: number, weights: Float64Array): Population =>
  populationOfCounts(multinomial(n, weights, seededRandom(1)));

const { own } = dataSets();
const settings = Object.entries(own).flatMap(([data, population]) =>
  EPSILONS.map((epsilon) => ({
    place: `${data}, ε = ${epsilon}`,
    ratios: [...overPapers(population, epsilon), overBest(population, epsilon).ratio],
  })),
);
printTable(
  [`over ${settings.length} settings`, 'geometric mean', 'worst', 'where'],
  ['Wasserstein ÷ paper’s', 'KS ÷ paper’s', 'Wasserstein ÷ best baseline’s'].map((name, i) => {
    const worst = greatest(settings, ({ ratios }) => ratios[i]) ?? settings[0];
    return [
      name,
      fixed(geometricMean(settings.map(({ ratios }) => ratios[i]))),
      fixed(worst.ratios[i]),
      worst.place,
    ];
  }),
);

const cases = randomCases('final check', 20).map((one) => ({
  ...one,
  ratios: overPapers(one.population, one.epsilon),
}));
printTable(
  ['family', 'Wasserstein', 'KS', 'worst of either', 'at n, ε'],
  groups(cases, ({ family }) => family).map(([family, members]) => {
    const worst = greatest(members, ({ ratios }) => Math.max(...ratios)) ?? members[0];
    const means = [0, 1].map((i) =>
      fixed(geometricMean(members.map(({ ratios }) => Math.max(0.01, ratios[i])))),
    );
    return [
      family,
      ...means,
      fixed(Math.max(...worst.ratios)),
      `${count(worst.population.n)}, ${worst.epsilon}`,
    ];
  }),
);

console.log('The sliders’ whole range: Wasserstein error ÷ the paper’s, with the worst in brackets\n');
const SIZES = integers(0, 9).map((power) => 10 ** power);
const meanAndWorst = (ratios: number[]): string =>
  ratios.length > 0 ? `${fixed(geometricMean(ratios))} (${fixed(Math.max(...ratios))})` : '';
const everywhere = cross(
  Object.values(own),
  cross(SIZES, [0.05, 0.1, 0.25, ...EPSILONS, 7, 10]),
  (data, [n, epsilon]) => ({
    decade: clamp(Math.floor(Math.log10(n * epsilon ** 2) + 1e-9), -1, 5),
    column: epsilon <= 1 ? 0 : epsilon <= 4 ? 1 : 2,
    ratio: overPapers(drawn(n, data.counts), epsilon)[0],
  }),
);
printTable(
  ['n·ε² from', 'ε ≤ 1', 'ε = 2 or 4', 'ε = 7 or 10'],
  integers(-1, 5).map((decade) => [
    decade < 0 ? '0' : count(10 ** decade),
    ...[0, 1, 2].map((column) =>
      meanAndWorst(
        everywhere.filter((one) => one.decade === decade && one.column === column).map(({ ratio }) => ratio),
      ),
    ),
  ]),
);

console.log('Weak privacy: Wasserstein error ÷ `dw`’s from 1,000 people up, with the worst in brackets\n');
printTable(
  ['ε', 'ratio'],
  [7, 8, 9, 10].map((epsilon) => [
    String(epsilon),
    meanAndWorst(
      cross(Object.values(own), SIZES.slice(3), ({ counts }, n) => {
        const [refined, wiener] = (['wavelet-refined', 'dw'] as const).map(
          (method) => meanErrors({ population: drawn(n, counts), epsilon, method, trials: TRIALS })[0],
        );
        return refined / wiener;
      }),
    ),
  ]),
);

console.log('Crowded values: Wasserstein error ÷ the best baseline’s, at the worst of the four ε\n');
const mostlyAt = (x: number): Float64Array =>
  new Float64Array(CELLS).fill(0.05 / CELLS).with(cellOf(x, CELLS), 0.95);
const CROWDED = {
  '95% at 0': mostlyAt(0),
  '95% at 0.3': mostlyAt(0.3),
  'one hump 0.02 wide': tabulate((x) => Math.max(0, 0.01 - Math.abs(x - 0.41))),
};
const CROWDS = [1000, 10_000, 100_000];
printTable(
  ['data', ...CROWDS.map((n) => `${count(n)} people`)],
  Object.entries(CROWDED).map(([name, weights]) => [
    name,
    ...CROWDS.map((n) => {
      const all = EPSILONS.map((epsilon) => ({ epsilon, ...overBest(drawn(n, weights), epsilon) }));
      const { ratio, best, epsilon } = greatest(all, (one) => one.ratio) ?? all[0];
      return `${fixed(ratio)} (${best}, ε = ${epsilon})`;
    }),
  ]),
);
