import type { ErrorPoint, ErrorSeries } from '../../charts/geometry/error-series.ts';
import { type Pen, penOf } from '../../charts/pens.ts';
import { t } from '../../i18n/translate.ts';
import type { Metric } from '../../ldp/errors.ts';
import { METHOD_IDS } from '../../ldp/methods.ts';
import { nameInProse } from '../../i18n/methods.ts';
import { isTie, separation, type Summary } from '../../ldp/numeric/summary.ts';
import { formatList } from '../../i18n/format.ts';
import type { Point } from '../../worker/sweeper.ts';
import type { Experiment } from '../../worker/tasks/experiment.ts';
import { contestOf, entrantsOf } from '../captions/contest.ts';

type Band = (summary: Summary) => Pick<ErrorPoint, 'low' | 'high'>;

/** Where 8 trials in 10 fall. */
export const SPREAD_OF_TRIALS: Band = ({ low, high }) => ({ low, high });
export const UNCERTAINTY_OF_MEAN: Band = ({ mean, standardError }) => ({
  low: mean - 2 * standardError,
  high: mean + 2 * standardError,
});

/** One line a method. A method whose experiments have no x becomes a level line. */
export function seriesOf(
  points: Point[],
  metric: Metric,
  xOf: (experiment: Experiment) => number | undefined,
  band: Band,
): ErrorSeries[] {
  return METHOD_IDS.flatMap((method, mark): ErrorSeries[] => {
    const own = points.filter(({ experiment }) => experiment.method === method);
    if (own.length === 0) return [];
    const isLevel = xOf(own[0].experiment) === undefined;
    return [
      {
        pen: isLevel ? penOf(method) : { ...penOf(method), mark },
        kind: isLevel ? 'level' : 'measured',
        points: own.map(({ experiment, summary: { [metric]: summary } }) => ({
          x: xOf(experiment) ?? 0,
          mean: summary.mean,
          standardError: summary.standardError,
          ...band(summary),
        })),
      },
    ];
  });
}

/** The points from the lowest mean error to the highest. */
export function ranked(points: Point[], metric: Metric): Point[] {
  return points.toSorted((a, b) => a.summary[metric].mean - b.summary[metric].mean);
}

/** A computed line. Its x values are 0, 1, 2… unless given. */
export function referenceLine(pen: Pen, errors: number[], xs?: number[]): ErrorSeries {
  return { pen, kind: 'reference', points: errors.map((mean, i) => ({ x: xs?.[i] ?? i, mean })) };
}

/** The leader and those after it, up to the first that it clearly beats. */
export function leaders(points: Point[], metric: Metric): Point[] {
  const order = ranked(points, metric);
  const beaten = order.findIndex(({ summary }) => !isTie(summary[metric], order[0].summary[metric]));
  return beaten < 0 ? order : order.slice(0, beaten);
}

/** Fewer runs say little about their own standard error. */
const FEWEST_TO_JUDGE = 8;
/** In combined standard errors. It is more than a finished tie's two, since unfinished results are looked at again and again. */
const CLEAR_LEAD = 4;

/** Whether the runs so far are enough to say which of the points is lowest. */
export function isDecided(points: Point[], metric: Metric): boolean {
  if (!points.some(({ isPartial }) => isPartial)) return true;
  const [best, ...rest] = ranked(points, metric).map(({ summary }) => summary[metric]);
  return (
    [best, ...rest].every(({ count }) => count >= FEWEST_TO_JUDGE) &&
    rest.every((other) => separation(best, other) > CLEAR_LEAD)
  );
}

/** A whole sentence, such as “Among all 11 methods, A has the lowest error.”, or one that opens with the `conditions`. */
export function verdictOn(
  points: Point[],
  metric: Metric,
  conditions?: { eps: number; given: string },
): string {
  if (!isDecided(points, metric))
    return conditions
      ? t('At ε = {eps} with {given}, it is too early to name a winner.', {
          eps: conditions.eps,
          given: conditions.given,
        })
      : t('It is too early to name a winner.');
  const names = leaders(points, metric).map(({ experiment }) => nameInProse(experiment.method));
  const contest = contestOf(points, metric);
  const methods = formatList(names);
  const count = names.length;
  if (!conditions)
    return t('{contest}, {methods} {count, plural, one {has} other {tie for}} the lowest error.', {
      contest,
      count,
      methods,
    });
  const { eps, given } = conditions;
  return t(
    'At ε = {eps} with {given}, {methods} {count, plural, one {has} other {tie for}} the lowest error among {entrants}.',
    { entrants: entrantsOf(points), eps, given, count, methods },
  );
}

/** “100 runs”, or “up to 100 runs” while some are still to come. */
export const runsIn = ({ busy, trials: runs }: { busy: boolean; trials: number }): string =>
  busy
    ? t('{runs, plural, one {up to # run} other {up to # runs}}', { runs })
    : t('{runs, plural, one {# run} other {# runs}}', { runs });
