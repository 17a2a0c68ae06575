import type { ReactNode } from 'react';
import { errorScale } from '../../../charts/geometry/error-series.ts';
import { RankingChart, rankingHeight, type Standing } from '../../../charts/RankingChart.tsx';
import { penOf } from '../../../charts/pens.ts';
import { t } from '../../../i18n/translate.ts';
import type { Metric } from '../../../ldp/errors.ts';
import { METHOD_IDS, type MethodId } from '../../../ldp/methods.ts';
import { experimentFor } from '../../../state/tasks/experiments.ts';
import { useSweep } from '../../../state/tasks/use-sweep.ts';
import { useTask } from '../../../state/tasks/use-task.ts';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { formatPeople } from '../../../i18n/format.ts';
import type { Point } from '../../../worker/sweeper.ts';
import { MetricSwitch } from '../../controls/switches.tsx';
import { originOfMeans } from '../../captions/origin.ts';
import type { ViewProps } from '../../workbench/view-props.ts';
import { errorsScript } from '../../code/scripts.ts';
import { leaders, ranked, runsIn, verdictOn } from '../../errors/series.ts';

/** Those that tie with the best of the rest share its place. */
export function standingsOf(
  points: Point[],
  metric: Metric,
  bits: Partial<Record<MethodId, number>>,
  firstPlace = 1,
): Standing[] {
  if (points.length === 0) return [];
  const group = leaders(points, metric);
  const rest = points.filter((point) => !group.includes(point));
  return [
    ...group.map(({ experiment: { method }, summary }) => ({
      pen: penOf(method),
      place: `${group.length > 1 ? '=' : ''}${firstPlace}`,
      summary: summary[metric],
      bits: bits[method] ?? 0,
    })),
    ...standingsOf(rest, metric, bits, firstPlace + group.length),
  ];
}

export default function RankingFigure({
  methods = METHOD_IDS,
  above,
  ...props
}: ViewProps & { methods?: MethodId[]; above?: { chart: ReactNode; height: number } }): ReactNode {
  const { recipe, settings } = props;
  const { metric, trials } = settings;
  const isBrief = above !== undefined;
  const experiments = recipe && methods.map((method) => experimentFor(method, recipe, settings));
  const sweep = useSweep(experiments, trials);
  const { points, busy } = sweep;
  const sizes = useTask('reportSizes', experiments, { lane: 'background' });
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
        shown && verdictOn(points, metric, { eps: shown.epsilon, given: formatPeople(shown.recipe.n) })
      }
      busy={busy || sizes.busy}
      sweep={sweep}
      endsInValues
      origin={() => originOfMeans(experiments, settings)}
      height={rankingHeight(methods.length) + (above?.height ?? 0)}
      tools={!isBrief && <MetricSwitch {...props} />}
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
