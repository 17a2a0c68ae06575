import type { ReactNode } from 'react';
import { errorScale } from '../../charts/error-series.ts';
import { ErrorMap } from '../../charts/ErrorMap.tsx';
import { integers } from '../../ldp/arrays.ts';
import { LIMITS } from '../../ldp/check.ts';
import { planLevels } from '../../ldp/wavelet/plan.ts';
import { experimentFor } from '../../state/experiments.ts';
import { useSweep } from '../../state/use-sweep.ts';
import { Figure } from '../../ui/Figure.tsx';
import { MetricSwitch } from '../controls/MetricSwitch.tsx';
import type { Scope } from '../scope.ts';
import { ranked } from '../series.ts';
import { EPSILONS } from './variables.ts';

const HEIGHT = 430;

export function MapFigure(scope: Scope): ReactNode {
  const { crowd, settings, update } = scope;
  const { metric, trials } = settings;
  const experiments =
    crowd &&
    EPSILONS.flatMap((eps) =>
      integers(0, LIMITS.J.max).map((J) => experimentFor('wavelet', crowd, { ...settings, eps, J })),
    );
  const { points, busy, progress } = useSweep(experiments, trials);
  const shown = points.at(0)?.experiment.crowd;
  const scale = shown && errorScale(metric, shown.axis);
  const cells = points.map(({ experiment: { epsilon, J = 0 }, summary }) => ({
    epsilon,
    J,
    summary: summary[metric],
  }));
  const boundsBest = shown ? EPSILONS.map((epsilon) => planLevels({ n: shown.n, epsilon }).J) : [];
  const bestAtOne = ranked(points, metric).find(({ experiment }) => experiment.epsilon === 1)?.experiment.J;
  return (
    <Figure
      id="error-map"
      title="The paper’s method over ε and J"
      summary={
        shown &&
        `At ε = 1 the bound picks J = ${boundsBest[EPSILONS.indexOf(1)]}, and measurement picks J = ${bestAtOne}.`
      }
      busy={busy}
      progress={progress}
      height={HEIGHT}
      tools={<MetricSwitch {...scope} />}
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
      note={
        <p>
          Means of {trials} trials; point at a cell for its uncertainty, or click it to open it in Explore.
          Where neighbours nearly tie, the measured best J is partly luck.
        </p>
      }
    >
      {scale && (
        <ErrorMap
          height={HEIGHT}
          epsilons={EPSILONS}
          cells={cells}
          boundsBest={boundsBest}
          scale={scale}
          onOpen={({ epsilon, J }) => update({ view: 'explore', eps: epsilon, J })}
        />
      )}
    </Figure>
  );
}
