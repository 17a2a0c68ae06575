// What the sheet says, apart from how it is printed or saved.
import { errorScale, type ErrorScale } from '../../charts/geometry/error-series.ts';
import type { Standing } from '../../charts/RankingChart.tsx';
import { isEnlarged } from '../../data/recipe.ts';
import { asLinear, type Axis, formatStatistic, formatValue } from '../../data/units.ts';
import { aboutPercent, formatCount, formatList, formatPeople, formatRatio } from '../../i18n/format.ts';
import { activeLocale } from '../../i18n/catalogue.ts';
import { methodLabel, methodSource, nameInProse } from '../../i18n/methods.ts';
import { exactly } from '../../i18n/numbers.ts';
import { statisticAsSubject, statisticInProse, statisticName } from '../../i18n/statistics.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { METHODS } from '../../ldp/methods.ts';
import { kneeOf } from '../../ldp/scaling.ts';
import { isStatistic } from '../../ldp/statistics.ts';
import { unbroken } from '../../ui/text/Term.tsx';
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
  table: { caption: string; columns: string[]; rows: string[][]; note: string };
  figure: { caption: string; standings: Standing[]; scale: ErrorScale; note: string };
  notes: { heading: string; text: string }[];
  credit: string;
}

const withDepth = (name: string, { J }: Experiment): string =>
  J === undefined ? name : t('{method} at J = {J}', { method: name, J });

const inProse = ({ experiment }: Point): string => withDepth(nameInProse(experiment.method), experiment);

function errorInWords(
  { metric, statistics, spreads, contenders: [best] }: Findings,
  scale: ErrorScale,
): string {
  const error = scale.format(best.summary[metric].mean);
  if (!isStatistic(metric)) return t('Its mean {name} is {error}.', { name: scale.name, error });
  const { low, high } = spreads[statistics.indexOf(metric)];
  const show = (value: number): string => formatStatistic(best.experiment.recipe.axis, value);
  return t(
    '{statistic} is then off by {error} on average, and 95% of runs put it between {low} and {high}.',
    {
      statistic: statisticAsSubject(metric),
      error,
      low: show(low),
      high: show(high),
    },
  );
}

function recommendationOf(findings: Findings, scale: ErrorScale): string {
  const { contenders } = findings;
  const { recipe, epsilon: eps } = contenders[0].experiment;
  return sentences(
    t('At ε = {eps} with {people}, the best of all {count} methods is {method}.', {
      eps,
      people: formatPeople(recipe.n),
      count: contenders.length,
      method: inProse(contenders[0]),
    }),
    errorInWords(findings, scale),
  );
}

/** With so few parts, a guess inside one can happen to suit the data. */
const FEW_PARTS = 16;

function cautionOn({ metric, contenders, atBound }: Findings, { format }: ErrorScale): string {
  const [best, ...tied] = leaders(contenders, metric);
  const { method, J } = best.experiment;
  const parts = J === undefined ? (METHODS[method].bins ?? Infinity) : 2 ** (J + 1);
  return sentences(
    parts <= FEW_PARTS &&
      t(
        'This choice measures only {parts} parts of the range and guesses inside them, so it relies on the data keeping its shape.',
        { parts },
      ),
    atBound &&
      atBound !== best &&
      t(
        'If the data may differ, use J = {J}, which is chosen without seeing it. Here its mean error is {error}.',
        {
          J: atBound.experiment.J ?? 0,
          error: format(atBound.summary[metric].mean),
        },
      ),
    tied.length > 0 &&
      t('Too close to tell apart from the best: {methods}.', { methods: formatList(tied.map(inProse)) }),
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

/** A biased estimate less its error is the true value, so each row's error comes only with that. */
function tableOf(
  { statistics, spreads, truth, contenders: [best] }: Findings,
  axis: Axis,
): SheetContent['table'] {
  const show = (value: number): string => formatStatistic(axis, value);
  return {
    caption: t('Estimates by {method}', { method: inProse(best) }),
    columns: [
      t('Statistic'),
      ...(truth ? [t('True value')] : []),
      t('Typical estimate'),
      t('95% of runs'),
      ...(truth ? [t('Mean error')] : []),
    ],
    rows: statistics.map((statistic, i) => {
      const { low, middle, high, missesTruth } = spreads[i];
      return [
        statisticName(statistic) + (missesTruth ? '\u00a0†' : ''),
        ...(truth ? [show(truth[i])] : []),
        show(middle),
        t('{low} to {high}', { low: show(low), high: show(high) }),
        ...(truth ? [errorScale(statistic, axis).format(best.summary[statistic].mean)] : []),
      ];
    }),
    note: spreads.some(({ missesTruth }) => missesTruth)
      ? t('† The method is biased here: the true value lies outside this range.')
      : '',
  };
}

function figureOf({ metric, contenders }: Findings, scale: ErrorScale): SheetContent['figure'] {
  return {
    caption: t('Every method, each at its best J'),
    scale,
    note: t('Bars are mean errors. Their lines show how far chance could move them, and “=” marks a tie.'),
    // The standings keep the contenders' order.
    standings: standingsOf(contenders, metric, {}).map((standing, i) => ({
      ...standing,
      pen: { ...standing.pen, label: withDepth(standing.pen.label, contenders[i].experiment) },
    })),
  };
}

function notesOn({ truth, metric }: Findings, { epsilon: eps, J, grid }: Experiment): SheetContent['notes'] {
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
          'The range of runs is not a confidence interval: the one that a real collection gives is usually wider.',
        ),
      ),
    },
    {
      heading: t('What this sheet gives away.'),
      text: truth
        ? t('It lists true values of the data, with no protection.')
        : t(
            'It lists no true value, but it is not private. Even the centre of the estimates tells something of the data, and with the error it can give a true value away; bounds fitted to a file lie near its extremes. Send it only to those who may see summaries of the data.',
          ),
    },
  ];
}

export function contentOf(findings: Findings): SheetContent {
  const { metric, contenders, trials } = findings;
  const [{ experiment }] = contenders;
  const { axis } = experiment.recipe;
  const scale = errorScale(metric, axis);
  return {
    title: t('Learning {target} of “{data}” with local differential privacy', {
      data: axis.label,
      target: isStatistic(metric) ? statisticInProse(metric) : t('the whole distribution'),
    }),
    recommendation: unbroken(recommendationOf(findings, scale)),
    caution: unbroken(cautionOn(findings, scale)),
    settings: settingsOf(experiment, trials),
    table: tableOf(findings, axis),
    figure: figureOf(findings, scale),
    notes: notesOn(findings, experiment),
    credit: [
      t('{name}: {value}', { name: methodLabel(experiment.method), value: methodSource(experiment.method) }),
      'Wavelet LDP Explorer',
      new Date().toLocaleDateString(activeLocale(), { dateStyle: 'long' }),
    ].join(' · '),
  };
}
