import type { ReactNode } from 'react';
import { errorScale, errorSpan, errorTable } from '../../charts/error-series.ts';
import { ErrorChart } from '../../charts/ErrorChart.tsx';
import { LegendStrip } from '../../charts/LegendStrip.tsx';
import { crowdOfShape } from '../../data/crowd.ts';
import { COMB_STRIPES } from '../../data/shapes.ts';
import { comparedMethods, experimentFor } from '../../state/experiments.ts';
import { useSweep } from '../../state/use-sweep.ts';
import { Figure } from '../../ui/Figure.tsx';
import { Measured } from '../../ui/Measured.tsx';
import { MetricSwitch } from '../controls/MetricSwitch.tsx';
import type { Scope } from '../scope.ts';
import { seriesOf, UNCERTAINTY_OF_MEAN, verdictOn } from '../series.ts';
import { epsilonVariable } from './variables.ts';

const VARIABLE = epsilonVariable([0.25, 0.5, 1, 2, 4]);
const HEIGHT = 250;

export function CombsFigure(scope: Scope): ReactNode {
  const { crowd, settings } = scope;
  const { metric, trials } = settings;
  const experiments =
    crowd &&
    COMB_STRIPES.flatMap((stripes) =>
      comparedMethods(settings).flatMap((method) =>
        VARIABLE.values.map((eps) =>
          experimentFor(method, crowdOfShape({ id: 'comb', stripes }, crowd.n), { ...settings, eps }),
        ),
      ),
    );
  const { points, busy, progress } = useSweep(experiments, trials);
  const scale = points.length > 0 ? errorScale(metric, points[0].experiment.crowd.axis) : undefined;
  const panels = COMB_STRIPES.map((stripes) => {
    const own = points.filter(
      ({
        experiment: {
          crowd: { source },
        },
      }) => source.id === 'comb' && source.stripes === stripes,
    );
    return {
      name: `h = 1/${stripes}`,
      own,
      series: seriesOf(own, metric, ({ epsilon }) => epsilon, UNCERTAINTY_OF_MEAN),
    };
  });
  const span = errorSpan(panels.flatMap(({ series }) => series));
  const verdict = ({ name, own }: (typeof panels)[number]): string =>
    `with ${name}, ${verdictOn(
      own.filter(({ experiment }) => experiment.epsilon === 1),
      metric,
    )}`;
  const labelled = panels.flatMap(({ name, series }) =>
    series.map((line) => ({ ...line, pen: { ...line.pen, label: `${line.pen.label}, ${name}` } })),
  );
  return (
    <Figure
      id="combs"
      title="From smooth to striped: the paper’s four combs"
      summary={scale && `At ε = 1 ${verdict(panels[0])}; ${verdict(panels[3])}.`}
      busy={busy}
      progress={progress}
      height={HEIGHT + 24}
      tools={<MetricSwitch {...scope} />}
      table={scale && (() => errorTable('ε', scale, labelled))}
      note={
        <p>
          A comb’s density alternates between 0.5 and 1.5 in stripes of width h, here with the current number
          of people. Its edges fall exactly on the edges of bins and wavelet cells, which favours both. Bands
          span ±2 standard errors.
        </p>
      }
    >
      {scale && (
        <>
          <LegendStrip items={panels[0].series.map(({ pen }) => pen)} />
          <div className="multiples">
            {panels.map(({ name, series }) => (
              <Measured key={name} minHeight={HEIGHT}>
                <ErrorChart
                  height={HEIGHT}
                  variable={VARIABLE}
                  scale={{ ...scale, title: `Error, ${name}` }}
                  series={series}
                  span={span}
                  hasLabels={false}
                />
              </Measured>
            ))}
          </div>
        </>
      )}
    </Figure>
  );
}
