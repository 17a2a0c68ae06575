import type { ReactNode } from 'react';
import { errorScale } from '../../../charts/geometry/error-series.ts';
import { RankingChart, rankingHeight } from '../../../charts/RankingChart.tsx';
import { statisticAsSubject } from '../../../i18n/statistics.ts';
import { sentences, t } from '../../../i18n/translate.ts';
import { METHOD_IDS, type MethodId } from '../../../ldp/methods.ts';
import { isStatistic } from '../../../ldp/statistics.ts';
import { experimentFor } from '../../../state/tasks/experiments.ts';
import { useSweep } from '../../../state/tasks/use-sweep.ts';
import { useTask } from '../../../state/tasks/use-task.ts';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { formatPeople } from '../../../i18n/format.ts';
import { MetricChoice } from '../../controls/MetricChoice.tsx';
import { originOfMeans } from '../../captions/origin.ts';
import type { ViewProps } from '../../workbench/view-props.ts';
import { errorsScript } from '../../code/scripts.ts';
import { useHiddenError } from '../../errors/hidden-error.tsx';
import { standingsOf } from '../../errors/standings.ts';
import { ranked, runsIn, verdictOn } from '../../errors/series.ts';

export default function RankingFigure({
  methods = METHOD_IDS,
  above,
  ...props
}: ViewProps & { methods?: MethodId[]; above?: { chart: ReactNode; height: number } }): ReactNode {
  const { recipe, settings } = props;
  const { metric } = settings;
  const isBrief = above !== undefined;
  const experiments = recipe && methods.map((method) => experimentFor(method, recipe, settings));
  const sweep = useSweep(experiments, settings);
  const { points, busy } = sweep;
  const sizes = useTask('reportSizes', experiments, { lane: 'background' });
  // A lesson's step has no room for it.
  const hidden = useHiddenError(isBrief ? { ...props, recipe: undefined } : props);
  const shown = points.at(0)?.experiment;
  const scale = shown && errorScale(metric, shown.recipe.axis);
  // Unfinished runs would give places by luck.
  const standings = standingsOf(points, metric, sizes.answer?.result ?? {}).map((one) =>
    points.some(({ isPartial }) => isPartial) ? { ...one, place: '' } : one,
  );
  return (
    <Figure
      id="ranking"
      title={t('Which method wins here')}
      summary={
        shown &&
        sentences(
          verdictOn(points, metric, { eps: shown.epsilon, given: formatPeople(shown.recipe.n) }),
          isStatistic(metric) &&
            !busy &&
            t('{statistic} is then <statistic>typically off</statistic> by {error}.', {
              statistic: statisticAsSubject(metric),
              error: errorScale(metric, shown.recipe.axis).format(standings[0].summary.mean),
            }),
          hidden.warning,
        )
      }
      busy={busy || sizes.busy || hidden.busy}
      extra={hidden.offer}
      sweep={sweep}
      endsInValues
      origin={() => originOfMeans(experiments, settings)}
      height={rankingHeight(methods.length) + (above?.height ?? 0)}
      tools={!isBrief && <MetricChoice {...props} />}
      table={
        scale &&
        (() => ({
          columns: [
            t('Place', {}, 'in a ranking'),
            t('Method'),
            scale.heading,
            t('Standard error'),
            t('Bits a report'),
          ],
          rows: standings.map(({ place, pen, summary, bits }) => [
            place.startsWith('=') ? t('{place} (tie)', { place: place.slice(1) }) : place,
            pen.label,
            summary.mean * scale.factor,
            summary.standardError * scale.factor,
            bits,
          ]),
        }))
      }
      script={errorsScript(props, {
        method: ranked(points, metric).map(({ experiment }) => experiment.method),
      })}
      note={
        isBrief
          ? undefined
          : t(
              'Means of {runs}, with lines of ±2 <standardError>standard errors</standardError>. “=” marks a tie: within two combined standard errors of the best in that group.',
              { runs: runsIn(sweep) },
            )
      }
    >
      {above?.chart}
      {scale && <RankingChart standings={standings} scale={scale} showsBits={!isBrief} />}
    </Figure>
  );
}
