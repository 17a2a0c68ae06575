import { msg, type Text } from '../i18n/translate.ts';
import type { Metric } from '../ldp/errors.ts';
import { METHOD_IDS, type MethodId, WAVELET_IDS, type WaveletId } from '../ldp/methods.ts';
import { isStatistic } from '../ldp/statistics.ts';
import { collectorOf, comparedMethods } from './compared-methods.ts';

export const CONTROL_NAMES = {
  data: msg('Data'),
  n: msg('People n'),
  eps: msg('Privacy loss ε'),
  J: msg('Detail J'),
  methods: msg('Methods'),
  redraw: msg('Run again'),
};
export type ControlId = keyof typeof CONTROL_NAMES;

/** The sections of Trade-offs, in order. */
export const QUESTIONS = {
  'which-j': msg('Which J?'),
  'which-epsilon': msg('Which ε, and how many people?'),
  'which-method': msg('Which method?'),
};

/** What moves in a GIF: the figure's own animation, or a setting. */
export type Motion = 'play' | 'eps' | 'J' | 'n';

/** The settings that a row may ask about. */
interface Choices {
  methods: MethodId[];
  detail: WaveletId;
  map: 'runs' | 'forecast';
  metric: Metric;
  truth: boolean;
}

/** The map on show. A statistic has no forecast. */
export const mapOf = ({ map, metric }: Choices): Choices['map'] => (isStatistic(metric) ? 'runs' : map);

/** What a figure tells of its data: true `values`, a run's `estimate`, or mean `errors` against the true values. */
export type Revealed = 'values' | 'estimate' | 'errors';

const byOneRun = ({ truth }: Choices): Revealed[] => [truth ? 'values' : 'estimate'];
const byMeasuring = (): Revealed[] => ['errors'];

/** A figure's component is the default export of `src/views/<view>/figures/<id>.tsx`. */
interface FigureRow {
  name: Text;
  view: 'explore' | 'tradeoffs' | 'lesson';
  question?: keyof typeof QUESTIONS;
  /** The controls that Share offers first; by default ε. */
  controls?: ControlId[];
  /** The methods that an embed credits; by default those of an error figure. */
  credits?: (choices: Choices) => MethodId[];
  /** Whether it makes up its own data, so that no data set is credited. */
  hasOwnData?: boolean;
  /** Share's warning says this, and `test/browser/hidden-truth.spec.ts` checks that there is no more. */
  reveals: (choices: Choices) => Revealed[];
  /** The first is the default. */
  motions?: (choices: Choices) => Motion[];
  /** Whether each frame of its GIF takes many runs. */
  isSweep?: boolean;
}

/** In the order that an embed shows them. A released id never changes. */
const TABLE = {
  collection: {
    name: msg('Collection'),
    view: 'explore',
    credits: (choices) => [collectorOf(choices)],
    reveals: byOneRun,
    motions: () => ['play', 'eps', 'J', 'n'],
  },
  cdf: {
    name: msg('Distribution'),
    view: 'explore',
    credits: ({ methods }) => methods,
    reveals: byOneRun,
    motions: () => ['eps', 'J', 'n'],
  },
  coefficients: {
    name: msg('Coefficients'),
    view: 'explore',
    credits: ({ detail }) => [detail],
    reveals: byOneRun,
    motions: () => ['eps', 'J', 'n'],
  },
  'error-vs-j': {
    name: msg('Error against J'),
    view: 'explore',
    reveals: ({ truth }) => (truth ? ['errors'] : []),
    motions: () => ['eps', 'n'],
    isSweep: true,
  },
  ranking: {
    name: msg('Ranking'),
    view: 'tradeoffs',
    question: 'which-method',
    credits: () => METHOD_IDS,
    reveals: byMeasuring,
    motions: () => ['eps', 'J', 'n'],
    isSweep: true,
  },
  'error-vs-eps': {
    name: msg('Error against ε'),
    view: 'tradeoffs',
    question: 'which-epsilon',
    controls: ['n'],
    reveals: byMeasuring,
    motions: () => ['n'],
    isSweep: true,
  },
  'error-vs-n': {
    name: msg('Error against n'),
    view: 'tradeoffs',
    question: 'which-epsilon',
    reveals: byMeasuring,
    motions: () => ['eps'],
    isSweep: true,
  },
  'error-map': {
    name: msg('Map over ε and J'),
    view: 'tradeoffs',
    question: 'which-j',
    controls: ['n'],
    credits: () => ['wavelet'],
    reveals: (choices) => (mapOf(choices) === 'runs' ? ['errors'] : [...byOneRun(choices), 'errors']),
    // The simulated map takes seconds a frame.
    motions: (choices) => (mapOf(choices) === 'runs' ? [] : ['n', 'eps', 'J']),
  },
  combs: {
    name: msg('Four combs'),
    view: 'tradeoffs',
    question: 'which-method',
    controls: ['n'],
    hasOwnData: true,
    reveals: () => [],
  },
  planner: {
    name: msg('Planner'),
    view: 'tradeoffs',
    question: 'which-epsilon',
    controls: [],
    credits: () => WAVELET_IDS,
    reveals: byMeasuring,
  },
  // Stands for the current step, which has its own controls and credits.
  lesson: { name: msg('A lesson step'), view: 'lesson', reveals: () => ['values'] },
} satisfies Record<string, FigureRow>;

export type FigureId = keyof typeof TABLE;

export const FIGURES: Record<FigureId, FigureRow> = TABLE;
export const FIGURE_IDS = Object.keys(TABLE) as FigureId[];

export const figuresOf = (...views: string[]): FigureId[] =>
  FIGURE_IDS.filter((id) => views.includes(FIGURES[id].view));

/** Those that the page shows. Beside someone's own data, made-up data would only distract. */
export const figuresOnPage = ({ view, data }: { view: string; data: string }): FigureId[] =>
  figuresOf(view).filter((id) => data !== 'file' || !FIGURES[id].hasOwnData);

/** Those of Explore and Trade-offs. */
export const VIEW_FIGURES = figuresOf('explore', 'tradeoffs');

export const creditedIn = (id: FigureId, choices: Choices): MethodId[] =>
  (FIGURES[id].credits ?? comparedMethods)(choices);
