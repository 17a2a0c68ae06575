import { errorScale, type ErrorScale } from '../../charts/geometry/error-series.ts';
import { ErrorMap } from '../../charts/map/ErrorMap.tsx';
import { statisticInProse } from '../../i18n/statistics.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { indexOfMinimum, integers } from '../../ldp/numeric/arrays.ts';
import { LIMITS } from '../../ldp/api/check.ts';
import { isStatistic } from '../../ldp/statistics.ts';
import { paperPlan } from '../../ldp/wavelet/plan.ts';
import { experimentFor, resolveJ } from '../../state/tasks/experiments.ts';
import { useSweep } from '../../state/tasks/use-sweep.ts';
import type { FigureContent } from '../../ui/figure/Figure.tsx';
import { whyNoForecast } from '../captions/contest.ts';
import { originOf } from '../captions/origin.ts';
import type { ViewProps } from '../workbench/view-props.ts';
import { errorsScript } from '../code/scripts.ts';
import { isDecided, ranked, runsIn } from '../errors/series.ts';
import { EPSILONS } from './variables.ts';

const HEIGHT = 450;

/** The map as cells, each the mean of its runs. */
export function useSimulatedMap(props: ViewProps): FigureContent {
  const { recipe, settings, update } = props;
  const { metric, trials } = settings;
  const experiments =
    recipe &&
    EPSILONS.flatMap((eps) =>
      integers(0, LIMITS.J.max).map((J) => experimentFor('wavelet', recipe, { ...settings, eps, J })),
    );
  const sweep = useSweep(experiments, settings);
  const { points, busy } = sweep;
  const shown = points.at(0)?.experiment.recipe;
  const scale = shown && errorScale(metric, shown.axis);
  const cells = points.map(({ experiment: { epsilon, J = 0 }, summary }) => ({
    epsilon,
    J,
    summary: summary[metric],
  }));
  const boundsBest = shown ? EPSILONS.map((epsilon) => paperPlan({ n: shown.n, epsilon }).J) : [];
  const column = indexOfMinimum(EPSILONS.map((epsilon) => Math.abs(Math.log(epsilon / settings.eps))));
  const bests = EPSILONS.map((epsilon) => {
    const own = points.filter(({ experiment }) => experiment.epsilon === epsilon);
    return isDecided(own, metric) ? ranked(own, metric).at(0) : undefined;
  });
  const best = bests[column];
  const eps = EPSILONS[column];
  const byBound = boundsBest[column];
  const summaryOf = ({ format }: ErrorScale): string => {
    if (!best)
      return t(
        'At ε = {eps} it is too early to say which J is best; the <bound>bound</bound> picks J = {byBound}.',
        { eps, byBound },
      );
    const { J = 0 } = best.experiment;
    const error = format(best.summary[metric].mean);
    return isStatistic(metric)
      ? t(
          'At ε = {eps}, J = {J} is best for {statistic}, which is then <statistic>typically off</statistic> by {error}; the <bound>bound</bound> picks J = {byBound}.',
          { eps, J, statistic: statisticInProse(metric), error, byBound },
        )
      : t(
          'At ε = {eps} the error is lowest at J = {best}, at {error}; the <bound>bound</bound> picks J = {byBound}.',
          { eps, best: J, error, byBound },
        );
  };
  return {
    summary: scale && summaryOf(scale),
    busy,
    sweep,
    height: HEIGHT,
    table:
      scale &&
      (() => ({
        columns: ['ε', 'J', scale.heading, t('Standard error')],
        rows: cells.map(({ epsilon, J, summary }) => [
          epsilon,
          J,
          summary.mean * scale.factor,
          summary.standardError * scale.factor,
        ]),
      })),
    origin: () => originOf(experiments, { trials }),
    script: errorsScript(props, { epsilon: EPSILONS, J: integers(0, LIMITS.J.max) }),
    note: sentences(
      t(
        'Each cell is the mean of {runs}; fainter is better. Click one to choose it. Where neighbours nearly tie, the measured best is partly luck.',
        { runs: runsIn(sweep) },
      ),
      settings.map === 'forecast' && whyNoForecast(metric),
    ),
    children: scale && (
      <ErrorMap
        height={HEIGHT}
        epsilons={EPSILONS}
        cells={cells}
        boundsBest={boundsBest}
        scale={scale}
        measuredBest={bests.map((point) => point?.experiment.J)}
        current={[column, resolveJ(settings, recipe?.n ?? settings.n)]}
        onChoose={({ epsilon, J }) => update({ eps: epsilon, J })}
      />
    ),
  };
}
