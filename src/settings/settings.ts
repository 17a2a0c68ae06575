import { BUNDLED_NAMES, type BundledId } from '../data/histogram/bundled.ts';
import { SHAPE_NAMES } from '../data/shape-names.ts';
import { COMB_STRIPES, type Shape, SPIKY_MULTIPLES } from '../data/shapes.ts';
import { LANGUAGE_IDS } from '../i18n/languages.ts';
import { msg, t } from '../i18n/translate.ts';
import { ORACLE_CHOICES } from '../ldp/baselines/oracles.ts';
import { LIMITS } from '../ldp/api/check.ts';
import { GRIDS } from '../ldp/errors.ts';
import { METHOD_IDS, WAVELET_IDS } from '../ldp/methods.ts';
import { SCALES } from '../ldp/scaling.ts';
import {
  choiceField,
  type Field,
  flagField,
  integerField,
  listField,
  METRIC_FIELD,
  movable,
  numberField,
  orKeyword,
  patternField,
  textField,
} from './fields.ts';
import { CONTROL_NAMES, type ControlId, FIGURE_IDS, FIGURES, VIEW_FIGURES } from './figures.ts';
import { LAB_IDS } from './lab-examples.ts';
import { STEP_FIELD, STEP_KEYS, STEPS_FIELD } from './lesson-steps.ts';

export type BuiltInId = BundledId | Shape['id'];
export type DataId = BuiltInId | 'file';

export const BUILT_IN_IDS = Object.keys({ ...BUNDLED_NAMES, ...SHAPE_NAMES }) as BuiltInId[];

export const TRIALS = { min: 2, max: 1000 };
/** As a share of the domain. */
export const TOLERANCE = { min: 1e-8, max: 0.5 };
export const LONGEST_TITLE = 200;

export const DRAWN_BARS = 32;
export const DRAWN_HEIGHT = 100;

const FIRST_DRAWING = Array.from({ length: DRAWN_BARS }, (_, bar) =>
  Math.round(8 + 72 * Math.exp(-(((bar - 9) / 4.5) ** 2)) + 40 * Math.exp(-(((bar - 23) / 2.5) ** 2))),
);

/** A part of the domain, or none. */
const STRETCH = listField(numberField(0, { min: 0, max: 1 }), [], {
  holds: (ends) => ends.length === 0 || (ends.length === 2 && ends[0] < ends[1]),
  text: msg('two rising ends'),
});

const SHAPE_FIELDS = {
  alpha: movable(numberField(5, { min: 0.2, max: 20 })),
  beta: movable(numberField(2, { min: 0.2, max: 20 })),
  stripes: movable(choiceField(COMB_STRIPES, 16)),
  gap: movable(numberField(0.45, { min: 0, max: 0.9 })),
  width: movable(numberField(0.07, { min: 0.005, max: 0.3 })),
  left: movable(numberField(0.6, { min: 0, max: 1 })),
  rounded: movable(numberField(0.6, { min: 0, max: 1 })),
  multiple: movable(choiceField(SPIKY_MULTIPLES, 10)),
  zeros: movable(numberField(0.4, { min: 0, max: 1 })),
  scale: choiceField(SCALES),
  drawn: movable(
    listField(integerField(0, { min: 0, max: DRAWN_HEIGHT }), FIRST_DRAWING, {
      holds: (heights) => heights.length === DRAWN_BARS,
      text: () => t('{bars} heights', { bars: DRAWN_BARS }),
    }),
  ),
};
export const SHAPE_KEYS = Object.keys(SHAPE_FIELDS) as (keyof typeof SHAPE_FIELDS)[];

/** Every setting, under its key in the link. A released key keeps its name, its meaning and its default. */
export const FIELDS = {
  view: choiceField(['explore', 'lesson', 'poll', 'tradeoffs', 'lab']),
  data: choiceField<DataId>([...BUILT_IN_IDS, 'file'], 'earnings'),
  n: movable(integerField(100_000, LIMITS.n)),
  resample: flagField(false),
  eps: movable(numberField(1, LIMITS.epsilon)),
  J: movable(orKeyword('auto', integerField(0, LIMITS.J))),
  seed: integerField(1, LIMITS.seed),
  methods: listField(choiceField(METHOD_IDS), ['wavelet', 'wavelet-refined']),
  oracle: choiceField(ORACLE_CHOICES, 'auto'),
  grid: choiceField(GRIDS),
  trials: integerField(100, TRIALS),
  metric: METRIC_FIELD,
  curve: choiceField(['cdf', 'density']),
  range: movable(STRETCH),
  zoom: STRETCH,
  map: choiceField(['runs', 'forecast']),

  detail: choiceField(WAVELET_IDS),
  band: flagField(true),
  truth: flagField(true),
  others: flagField(true),
  bound: flagField(true),
  groups: flagField(true),
  raw: flagField(true),
  deep: flagField(false),
  trust: flagField(false),

  solve: choiceField(['n', 'epsilon', 'error']),
  people: movable(integerField(100_000, LIMITS.n)),
  tolerance: movable(numberField(0.01, TOLERANCE)),
  deploy: choiceField(['bound', ...WAVELET_IDS, 'best-j']),

  ...SHAPE_FIELDS,

  steps: STEPS_FIELD,
  step: STEP_FIELD,
  try: movable(patternField(/^(\w+:[\w.,-]*(;|$))*$/, msg('pairs such as eps:2;J:4'))),
  present: flagField(false),
  full: orKeyword('none', choiceField(VIEW_FIGURES)),
  ...STEP_KEYS,

  example: choiceField(LAB_IDS),
  code: patternField(/^[\w-]*$/, msg('the text that “Share” wrote')),

  hist: patternField(/^[\w-]*$/, msg('the text that “Share” wrote')),
  embed: listField(choiceField(FIGURE_IDS), []),
  controls: listField(choiceField(Object.keys(CONTROL_NAMES) as ControlId[]), []),
  fit: flagField(false),
  room: integerField(0, { min: 0, max: 20_000 }),
  title: textField(LONGEST_TITLE),
  theme: choiceField(['auto', 'light', 'dark']),
  lang: choiceField(LANGUAGE_IDS),
};

export type Settings = {
  [Key in keyof typeof FIELDS]: (typeof FIELDS)[Key] extends Field<infer Value> ? Value : never;
};
export type DataChoice = Pick<Settings, 'data' | 'hist'>;
export type Update = (patch: Partial<Settings>) => void;

export const SETTING_KEYS = Object.keys(FIELDS) as (keyof Settings)[];
export const DEFAULTS = Object.fromEntries(
  SETTING_KEYS.map((key) => [key, FIELDS[key].fallback]),
) as Settings;

/** What the bare address opens with. A link, however short, starts from the defaults instead. */
export const WELCOME: Settings = {
  ...DEFAULTS,
  methods: ['wavelet'],
  band: false,
  bound: false,
  groups: false,
  raw: false,
  map: 'forecast',
};

/** An embed's settings, for the whole page. */
export function inExplorer(settings: Settings): Settings {
  const views = settings.embed.map((id) => FIGURES[id].view);
  const view = (['lesson', 'explore'] as const).find((one) => views.includes(one)) ?? 'tradeoffs';
  const { embed, controls, fit, room, title, theme } = DEFAULTS;
  return { ...settings, view, embed, controls, fit, room, title, theme };
}
