// What the sheet says, apart from how it is printed or saved.
import { quantile } from 'd3-array';
import { errorScale, type ErrorScale } from '../../charts/geometry/error-series.ts';
import type { Standing } from '../../charts/RankingChart.tsx';
import { isEnlarged } from '../../data/recipe.ts';
import { asLinear, type Axis, formatStatistic, formatValue } from '../../data/units.ts';
import { aboutPercent, formatCount, formatList, formatPeople, formatRatio } from '../../i18n/format.ts';
import { unmarked } from '../../i18n/marks.ts';
import { nameInProse } from '../../i18n/methods.ts';
import { exactly } from '../../i18n/numbers.ts';
import { statisticAsSubject, statisticInProse, statisticName } from '../../i18n/statistics.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { METHODS } from '../../ldp/methods.ts';
import { kneeOf } from '../../ldp/scaling.ts';
import { isStatistic } from '../../ldp/statistics.ts';
import type { Point } from '../../worker/sweeper.ts';
import type { Experiment } from '../../worker/tasks/experiment.ts';
import { leaders } from '../errors/series.ts';
import { standingsOf } from '../errors/standings.ts';
import type { Findings } from './use-findings.ts';

/** Every text is plain. Those that may hold the names of a user's file and column are `title` and `settings`. */
export interface SheetContent {
  title: string;
  recommendation: string;
  /** Why the best method may not stay the best; perhaps nothing. */
  caution: string;
  settings: string;
  table: { caption: string; columns: string[]; rows: string[][] };
  figure: { caption: string; standings: Standing[]; scale: ErrorScale };
  notes: { heading: string; text: string }[];
}

const withDepth = (name: string, { J }: Experiment): string =>
  J === undefined ? name : t('{method} at J = {J}', { method: name, J });

const inProse = ({ experiment }: Point): string => withDepth(nameInProse(experiment.method), experiment);

function recommendationOf({ metric, contenders }: Findings, { format, name }: ErrorScale): string {
  const [best, ...tied] = leaders(contenders, metric);
  const method = inProse(best);
  const count = contenders.length;
  const error = format(best.summary[metric].mean);
  return sentences(
    t('Among all {count} methods, the best is {method}.', { count, method }),
    isStatistic(metric)
      ? t('{statistic} is then <statistic>typically off</statistic> by {error}.', {
          statistic: statisticAsSubject(metric),
          error,
        })
      : t('Its mean {name} is {error}.', { name, error }),
    tied.length > 0 &&
      t('Too close to tell apart from it: {methods}.', { methods: formatList(tied.map(inProse)) }),
  );
}

/** With so few parts, a guess inside one can happen to suit the data. */
const FEW_PARTS = 16;

function cautionOn({ metric, contenders: [best], atBound }: Findings, { format }: ErrorScale): string {
  const { method, J } = best.experiment;
  const parts = J === undefined ? (METHODS[method].bins ?? Infinity) : 2 ** (J + 1);
  return sentences(
    parts <= FEW_PARTS &&
      t(
        'It measures only {parts} parts of the range and guesses inside them, so it can do much worse on other data.',
        { parts },
      ),
    atBound &&
      atBound !== best &&
      t('At J = {J}, which takes no data to choose, its error is {error}.', {
        J: atBound.experiment.J ?? 0,
        error: format(atBound.summary[metric].mean),
      }),
  );
}

function settingsOf({ recipe, epsilon, seed, method, oracle }: Experiment, runs: number): string {
  const { axis } = recipe;
  const [low, high] = axis.domain.map((end) => formatValue(asLinear(axis), end));
  const people = formatPeople(recipe.n);
  const knee = formatStatistic(axis, kneeOf(axis));
  return [
    recipe.name,
    isEnlarged(recipe) ? t('{people} (resampled)', { people }) : people,
    axis.scale === 'log'
      ? t('{low} to {high} on a log scale, linear for the first {knee}', { low, high, knee })
      : t('{low} to {high} on a linear scale', { low, high }),
    `ε = ${exactly(epsilon)}`,
    METHODS[method].usesOracle && oracle !== 'auto' && t('oracle {oracle}', { oracle: oracle ?? '' }),
    t('{runs, plural, one {# run} other {# runs}}', { runs }),
    t('seed {seed}', { seed: String(seed) }),
  ]
    .filter(Boolean)
    .join(' · ');
}

function tableOf(
  { statistics, runs, truth, contenders: [best] }: Findings,
  axis: Axis,
): SheetContent['table'] {
  const show = (value = NaN): string => formatStatistic(axis, value);
  return {
    caption: t('Estimates by {method}', { method: inProse(best) }),
    columns: [
      t('Statistic'),
      ...(truth ? [t('True value')] : []),
      t('Middle run'),
      t('95% of runs'),
      t('Typically off by'),
    ],
    rows: statistics.map((statistic, i) => {
      const estimates = runs.map((run) => run[i]);
      const [low, middle, high] = [0.025, 0.5, 0.975].map((share) => show(quantile(estimates, share)));
      return [
        statisticName(statistic),
        ...(truth ? [show(truth[i])] : []),
        middle,
        t('{low} to {high}', { low, high }),
        errorScale(statistic, axis).format(best.summary[statistic].mean),
      ];
    }),
  };
}

function figureOf({ metric, contenders }: Findings, scale: ErrorScale): SheetContent['figure'] {
  return {
    caption: t('Every method, each at its best J'),
    scale,
    // The standings keep the contenders' order.
    standings: standingsOf(contenders, metric, {}).map((standing, i) => ({
      ...standing,
      pen: { ...standing.pen, label: withDepth(standing.pen.label, contenders[i].experiment) },
    })),
  };
}

function notesOn(
  { truth, metric }: Findings,
  { method, epsilon: eps, J, grid }: Experiment,
): SheetContent['notes'] {
  return [
    {
      heading: t('What ε = {eps} means.', { eps }),
      text: t(
        'Each device adds randomness before it sends anything, so any report is at most {ratio} times as likely from one value as from another. Whoever thought two values equally likely for a person is at most {sure} sure after seeing their report.',
        { ratio: formatRatio(eps), sure: aboutPercent(1 / (1 + Math.exp(-eps))) },
      ),
    },
    {
      heading: t('This is a simulation.'),
      text: sentences(
        t(
          'It was run on the data named above, capped at its bounds, and holds for data like it. The method was chosen by comparing with the true values, which a real collector lacks.',
        ),
        J !== undefined && t('J sets how finely the method divides the range.'),
        !isStatistic(metric) && t('Errors are measured at {points} points.', { points: formatCount(grid) }),
        t(
          'The range of runs is not a confidence interval: it can miss the true value, and the interval that one real collection gives is usually wider.',
        ),
      ),
    },
    {
      heading: t('This sheet is not private.'),
      text: truth
        ? t('It holds true values of the data, with no protection.')
        : t(
            'It holds no true value. But even the centre of the estimates tells something of the data, and with the errors it can give a true value away. Bounds that were fitted to a file lie near its extremes.',
          ),
    },
  ];
}

export function contentOf(findings: Findings): SheetContent {
  const { metric, contenders, runs } = findings;
  const [{ experiment }] = contenders;
  const { axis } = experiment.recipe;
  const scale = errorScale(metric, axis);
  return {
    title: t('Learning {target} of “{data}” with local differential privacy', {
      data: axis.label,
      target: isStatistic(metric) ? statisticInProse(metric) : t('the whole distribution'),
    }),
    recommendation: unmarked(recommendationOf(findings, scale)),
    caution: cautionOn(findings, scale),
    settings: settingsOf(experiment, runs.length),
    table: tableOf(findings, axis),
    figure: figureOf(findings, scale),
    notes: notesOn(findings, experiment),
  };
}
