import { groups } from 'd3-array';
import { formatCount, formatList } from '../../i18n/format.ts';
import { nameInProse } from '../../i18n/methods.ts';
import { exactly } from '../../i18n/numbers.ts';
import { sentences, t } from '../../i18n/translate.ts';
import type { Metric } from '../../ldp/errors.ts';
import type { MethodId } from '../../ldp/methods.ts';
import type { Point } from '../../worker/sweeper.ts';
import type { Experiment } from '../../worker/tasks/experiment.ts';
import { isDecided, leaders } from '../errors/series.ts';
import { contestOf } from './contest.ts';

/** A variable that methods are compared along. */
export interface Along {
  /** Nothing for a method that ignores it, whose one point holds everywhere. */
  xOf: (experiment: Experiment) => number | undefined;
  format: (x: number) => string;
  /** Such as “at ε = 1 to 4”. */
  at: (places: string) => string;
  /** The same, once the variable has been named. */
  againAt: (places: string) => string;
  everywhere: () => string;
}

const bySymbol = (symbol: string, xOf: Along['xOf']): Along => ({
  xOf,
  format: exactly,
  at: (places) => t('at {symbol} = {places}', { symbol, places }),
  againAt: (places) => t('at {places}', { places }, 'values of ε or J'),
  everywhere: () => t('at every {symbol} here', { symbol }),
});

export const ALONG_EPSILON = bySymbol('ε', ({ epsilon }) => epsilon);
export const ALONG_J = bySymbol('J', ({ J }) => J);
export const ALONG_PEOPLE: Along = {
  xOf: ({ recipe }) => recipe.n,
  format: formatCount,
  at: (places) => t('with {places} people', { places }),
  againAt: (places) => t('with {places}', { places }, 'numbers of people'),
  everywhere: () => t('with every number of people here'),
};

interface Place {
  index: number;
  x: number;
  /** Those that tie for the lowest error; none while it is too early to say. */
  best: MethodId[];
}

/** More turns than this would not fit a caption. */
const MOST_TURNS = 4;

function placesOf(points: Point[], metric: Metric, { xOf }: Along): Place[] {
  const level = points.filter(({ experiment }) => xOf(experiment) === undefined);
  return groups(points, ({ experiment }) => xOf(experiment))
    .flatMap(([x, own]) => (x === undefined ? [] : [{ x, all: [...own, ...level] }]))
    .sort((a, b) => a.x - b.x)
    .map(({ x, all }, index) => ({
      index,
      x,
      best: isDecided(all, metric) ? leaders(all, metric).map(({ experiment }) => experiment.method) : [],
    }));
}

function runsOf(places: Place[], goesOn: (last: Place, next: Place) => boolean): Place[][] {
  const runs: Place[][] = [];
  for (const [i, place] of places.entries())
    if (i > 0 && goesOn(places[i - 1], place)) runs[runs.length - 1].push(place);
    else runs.push([place]);
  return runs;
}

/** Such as “0.1 and 1 to 4”. A range holds only places that are among those given. */
const rangesOf = (places: Place[], { format }: Along): string =>
  formatList(
    runsOf(places, (last, next) => next.index === last.index + 1).map((run) => {
      const [low, high] = [run[0], run[run.length - 1]].map(({ x }) => format(x));
      return run.length > 1 ? t('{low} to {high}', { low, high }) : low;
    }),
  );

/**
 * Who has the lowest error where, in the order that the lead changes hands, and then where methods tie. A brief one
 * is a single sentence. It opens with the `setting`, which by default says who took part.
 */
export function leadAlong(
  points: Point[],
  metric: Metric,
  along: Along,
  { isBrief = false, setting = contestOf(points, metric) } = {},
): string {
  const places = placesOf(points, metric, along);
  const where = (some: Place[]): string =>
    some.length === places.length && some.length > 1 ? along.everywhere() : along.at(rangesOf(some, along));
  const stated = (finding: string): string => t('{setting}, {finding}.', { setting, finding });

  const turnsIn = (led: Place[]): Place[][] => runsOf(led, (last, next) => last.best[0] === next.best[0]);
  const allTurns = turnsIn(places.filter(({ best }) => best.length === 1));
  const longest = allTurns.toSorted((a, b) => b.length - a.length).slice(0, MOST_TURNS);
  const turns = turnsIn(allTurns.filter((turn) => longest.includes(turn)).flat());
  const ties = places.filter(({ best }) => best.length > 1);
  const tied = [...new Set(ties.flatMap(({ best }) => best))];
  const areSameTies = ties.every(({ best }) => best.length === tied.length);
  const isEarly = places.some(({ best }) => best.length === 0);
  const tie = areSameTies
    ? t('{methods} tie for the lowest error {where}', {
        methods: formatList(tied.map(nameInProse)),
        where: where(ties),
      })
    : t('several methods tie for the lowest error {where}', { where: where(ties) });
  if (turns.length === 0) return isEarly ? t('It is too early to name a winner.') : stated(tie);

  const lead = turns.slice(1).reduce(
    (before, turn, i, later) => {
      const method = nameInProse(turn[0].best[0]);
      const range = along.againAt(rangesOf(turn, along));
      return i < later.length - 1
        ? t('{before}, {method} {range}', { before, method, range })
        : t('{before}, and {method} {range}', { before, method, range });
    },
    t('{method} has the lowest error {where}', {
      method: nameInProse(turns[0][0].best[0]),
      where: where(turns[0]),
    }),
  );
  const hasPlainTies = ties.length > 0 && turns.length === allTurns.length;
  if (isBrief)
    return stated(
      hasPlainTies
        ? t('{before}, with a tie {where}', { before: lead, where: along.againAt(rangesOf(ties, along)) })
        : lead,
    );
  return sentences(
    stated(lead),
    isEarly
      ? t('Elsewhere it is too early to say.')
      : turns.length < allTurns.length
        ? t('Elsewhere the lead changes hands again.')
        : hasPlainTies && t('The lead is too close to call {where}.', { where: where(ties) }),
  );
}
