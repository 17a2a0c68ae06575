import type { ReactNode } from 'react';
import { errorScale } from '../../charts/geometry/error-series.ts';
import { ErrorMap } from '../../charts/ErrorMap.tsx';
import { indexOfMinimum, integers } from '../../ldp/arrays.ts';
import { LIMITS } from '../../ldp/check.ts';
import { planLevels } from '../../ldp/wavelet/plan.ts';
import { experimentFor } from '../../state/experiments.ts';
import { useSweep } from '../../state/use-sweep.ts';
import { Figure } from '../../ui/Figure.tsx';
import { MetricSwitch } from '../controls/switches.tsx';
import type { ViewProps } from '../view-props.ts';
import { ranked } from '../series.ts';
import { EPSILONS } from './variables.ts';

const HEIGHT = 450;

export function MapFigure(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  const { metric, trials } = settings;
  const experiments =
    recipe &&
    EPSILONS.flatMap((eps) =>
      integers(0, LIMITS.J.max).map((J) => experimentFor('wavelet', recipe, { ...settings, eps, J })),
    );
  const { points, busy, progress } = useSweep(experiments, trials);
  const shown = points.at(0)?.experiment.recipe;
  const scale = shown && errorScale(metric, shown.axis);
  const cells = points.map(({ experiment: { epsilon, J = 0 }, summary }) => ({
    epsilon,
    J,
    summary: summary[metric],
  }));
  const boundsBest = shown ? EPSILONS.map((epsilon) => planLevels({ n: shown.n, epsilon }).J) : [];
  const column = indexOfMinimum(EPSILONS.map((epsilon) => Math.abs(Math.log(epsilon / settings.eps))));
  const best = ranked(points, metric).find(({ experiment }) => experiment.epsilon === EPSILONS[column]);
  return (
    <Figure
      id="error-map"
      title="Wavelet’s error over ε and J"
      summary={
        scale &&
        best &&
        `At ε = ${EPSILONS[column]} the error is lowest at J = ${best.experiment.J}, at ${scale.format(best.summary[metric].mean)}; the bound picks J = ${boundsBest[column]}.`
      }
      busy={busy}
      progress={progress}
      height={HEIGHT}
      tools={<MetricSwitch {...props} />}
      table={
        scale &&
        (() => ({
          columns: ['ε', 'J', scale.heading, 'Standard error'],
          rows: cells.map(({ epsilon, J, summary }) => [
            epsilon,
            J,
            summary.mean * scale.factor,
            summary.standardError * scale.factor,
          ]),
        }))
      }
      note={`Each cell is the mean of ${trials} runs; fainter is better. Click one to open it in Explore. Where neighbours nearly tie, the measured best is partly luck.`}
    >
      {scale && (
        <ErrorMap
          height={HEIGHT}
          epsilons={EPSILONS}
          cells={cells}
          boundsBest={boundsBest}
          scale={scale}
          currentColumn={column}
          onOpen={({ epsilon, J }) => update({ view: 'explore', eps: epsilon, J, full: 'none' })}
        />
      )}
    </Figure>
  );
}
