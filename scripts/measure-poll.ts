// Prints the tables of accuracy and coverage in docs/poll-method.md.
import { cross, range } from 'd3-array';
import { type ClassShape, madeUpClass } from '../src/poll/teacher/tasks/class-shapes.ts';
import { population } from '../src/index.ts';
import { sum } from '../src/ldp/numeric/arrays.ts';
import type { Domain } from '../src/ldp/population.ts';
import { type Random, randomIndex, seededRandom } from '../src/ldp/random/generator.ts';
import { geometricMean, meanErrors, printTable } from './support/measure.ts';
import { QUESTIONS, scoreBars } from './support/score-bars.ts';
import { scorePoll } from './support/score-poll.ts';
import { SURVEYS } from './support/survey-shapes.ts';

type Shape = (n: number, random: Random) => { values: number[]; step?: number };

const shaped =
  (shape: ClassShape): Shape =>
  (n, random) => ({ values: madeUpClass(shape, n, random) });
const wholeNumbers =
  (isStated: boolean): Shape =>
  (n, random) => {
    const steps = [5, 10, 12][randomIndex(3, random)];
    const values = madeUpClass(random() < 0.5 ? 'hump' : 'skewed', n, random);
    return {
      values: values.map((x) => Math.round(x * steps) / steps),
      step: isStated ? 1 / steps : undefined,
    };
  };

const CLASS_LIKE: Record<string, Shape> = {
  smooth: shaped('hump'),
  skewed: shaped('skewed'),
  'two humps': shaped('humps'),
  'whole numbers': wholeNumbers(false),
  'a pile at zero': shaped('pile'),
};
/** The prior's constants were chosen without these. */
const OTHERS: Record<string, Shape> = {
  'whole numbers, step stated': wholeNumbers(true),
  even: (n, random) => ({ values: range(n).map(random) }),
  'both ends': (n, random) => ({ values: range(n).map(() => Math.sin((Math.PI / 2) * random()) ** 2) }),
  'all the same': (n, random) => ({ values: new Array<number>(n).fill(random()) }),
};
const MECHANISMS = ['wavelet', 'square-wave'] as const;
const NAMES = ['wavelet', 'Square Wave'];
const SETTINGS = cross([30, 100], [1, 2, 3]);
const CLASSES = 40;
const LECTURES = 200;

const mean = (values: number[]): number => sum(values) / values.length;
const percent = (values: number[]): string => `${(100 * mean(values)).toFixed(0)}%`;

interface Outcome {
  error: number;
  ratio: number;
  band: number;
  holdsMean: number;
  holdsMedian: number;
}

/** One outcome for each mechanism, on the same classes. */
function measure(name: string, shape: Shape, [n, epsilon]: number[], count: number): Outcome[] {
  const classes = range(count).map((i) => shape(n, seededRandom('class', name, n, epsilon, i)));
  const present = (['wavelet', 'wavelet-refined'] as const).map((method) =>
    mean(
      classes.map(
        ({ values }, seed) =>
          meanErrors({ population: population(values, [0, 1]), method, epsilon, trials: 20, seed })[0],
      ),
    ),
  );
  return MECHANISMS.map((mechanism) => {
    const scores = classes.map(({ values, step }, i) => {
      const options = { domain: [0, 1] as Domain, epsilon, expected: n, mechanism, step };
      return scorePoll(name, options, values, seededRandom('codes', name, n, epsilon, i));
    });
    const average = (key: keyof (typeof scores)[number]): number => mean(scores.map((score) => score[key]));
    const error = average('error');
    return {
      error,
      ratio: error / Math.min(...present),
      band: average('held'),
      holdsMean: average('holdsMean'),
      holdsMedian: average('holdsMedian'),
    };
  });
}

const rowOf = (label: string, outcomes: Outcome[][]): string[] => [
  label,
  ...MECHANISMS.flatMap((_, i) => {
    const all = (key: keyof Outcome): number[] => outcomes.map((pair) => pair[i][key]);
    return [
      geometricMean(all('error')).toFixed(3),
      geometricMean(all('ratio')).toFixed(2),
      percent(all('band')),
    ];
  }),
];

const over = (shapes: Record<string, Shape>, settings: number[][], count: number): Outcome[][][] =>
  Object.entries(shapes).map(([name, shape]) =>
    settings.map((setting) => measure(name, shape, setting, count)),
  );

const main = over(CLASS_LIKE, SETTINGS, CLASSES);
const others = over(OTHERS, SETTINGS, CLASSES / 4);
const large = over(CLASS_LIKE, [[3000, 2]], 4);
printTable(
  ['classes', ...NAMES.flatMap((name) => [`${name}: error`, 'ratio', 'band'])],
  [
    rowOf('all five shapes and six settings', main.flat()),
    ...SETTINGS.map(([n, epsilon], i) =>
      rowOf(
        `n = ${n}, ε = ${epsilon}`,
        main.map((own) => own[i]),
      ),
    ),
    ...Object.keys(CLASS_LIKE).map((name, i) => rowOf(name, main[i])),
    ...Object.keys(OTHERS).map((name, i) => rowOf(name, others[i])),
    rowOf('n = 3,000, ε = 2', large.flat()),
    rowOf('n = 3,000, whole numbers only', large[3]),
  ],
);
const heldIn = (scores: { holdsMean: number; holdsMedian: number }[]): string[] => [
  percent(scores.map(({ holdsMean }) => holdsMean)),
  percent(scores.map(({ holdsMedian }) => holdsMedian)),
];
printTable(
  ['classes', ...NAMES.flatMap((name) => [`${name}: mean`, 'median'])],
  [
    ['the five shapes', ...MECHANISMS.flatMap((_, i) => heldIn(main.flat().map((pair) => pair[i])))],
    ...Object.entries(SURVEYS).map(([name, { poll, answers }]) => [
      `${name}, ε = ${poll.epsilon}`,
      ...MECHANISMS.flatMap((mechanism) =>
        heldIn(
          range(LECTURES).map((i) => {
            const random = seededRandom('lecture', name, i);
            return scorePoll(name, { ...poll, mechanism }, answers(random), random);
          }),
        ),
      ),
    ]),
  ],
);

const FEW_CODES = [1, 2, 3, 5, 7, 10, 30];
const barsHeld = (shapes: Record<string, Shape>, n: number, kinds: string[], count: number): string =>
  percent(
    cross(Object.keys(shapes), kinds).flatMap(([name, kind]) =>
      cross([1, 2, 4], range(count)).flatMap(([epsilon, i]) => {
        const random = seededRandom('bars', name, kind, n, epsilon, i);
        return scoreBars(kind, epsilon, shapes[name](n, random).values, random);
      }),
    ),
  );
printTable(
  ['codes', ...FEW_CODES.map(String)],
  [
    ...Object.keys(QUESTIONS).map((kind) => [
      kind,
      ...FEW_CODES.map((n) => barsHeld(CLASS_LIKE, n, [kind], 10)),
    ]),
    ...['even', 'both ends', 'all the same'].map((name) => [
      name,
      ...FEW_CODES.map((n) => barsHeld({ [name]: OTHERS[name] }, n, Object.keys(QUESTIONS), 10)),
    ]),
  ],
);
