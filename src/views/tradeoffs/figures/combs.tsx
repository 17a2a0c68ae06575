import type { ReactNode } from 'react';
import { errorScale, errorSpan, errorTable } from '../../../charts/geometry/error-series.ts';
import { ErrorChart } from '../../../charts/ErrorChart.tsx';
import { legendHeight, LegendStrip } from '../../../charts/LegendStrip.tsx';
import type { Pen } from '../../../charts/pens.ts';
import { recipeOfShape } from '../../../data/recipe.ts';
import { COMB_STRIPES } from '../../../data/shapes.ts';
import { sentences, t } from '../../../i18n/translate.ts';
import type { Metric } from '../../../ldp/errors.ts';
import { comparedMethods } from '../../../settings/compared-methods.ts';
import { experimentFor } from '../../../state/tasks/experiments.ts';
import { useSweep } from '../../../state/tasks/use-sweep.ts';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { Measured, Stretch, useChartHeight, useChartWidth } from '../../../ui/figure/Measured.tsx';
import type { Point } from '../../../worker/sweeper.ts';
import { MetricChoice } from '../../controls/MetricChoice.tsx';
import { contestOf } from '../../captions/contest.ts';
import { originOfMeans } from '../../captions/origin.ts';
import type { ViewProps } from '../../workbench/view-props.ts';
import { ALONG_EPSILON, leadAlong } from '../../captions/winning-method.ts';
import { asDrawn, errorsScript } from '../../code/scripts.ts';
import { seriesOf, UNCERTAINTY_OF_MEAN } from '../../errors/series.ts';
import { epsilonVariable } from '../variables.ts';

const EPSILONS = [0.25, 0.5, 1, 2, 4];
const HEIGHT = 250;

const columnsIn = (width: number): number => (width < 640 ? 2 : 4);

const panelsHeight = (width: number): number => (HEIGHT * 4) / columnsIn(width);

/** The legend cannot stretch, so the panels take up its share too. */
function Multiples({ pens, children }: { pens: Pen[]; children: ReactNode }): ReactNode {
  const width = useChartWidth();
  const panels = panelsHeight(width);
  const legend = legendHeight(pens, width);
  return (
    <Stretch value={(useChartHeight(panels + legend) - legend) / panels}>
      <LegendStrip items={pens} />
      <div
        className="multiples"
        style={{ gridTemplateColumns: `repeat(${columnsIn(width)}, minmax(0, 1fr))` }}
      >
        {children}
      </div>
    </Stretch>
  );
}

/** Who leads on the widest stripes and on the finest. Neighbours with the same finding share its sentence. */
function summaryOf(panels: Point[][], metric: Metric): string {
  const findingOn = (panel: number, setting?: string): string =>
    leadAlong(panels[panel], metric, ALONG_EPSILON, { isBrief: true, setting });
  const findings = panels.map((_, panel) => findingOn(panel));
  const last = panels.length - 1;
  const told = (from: number, to: number): string => {
    const [low, high] = [from, to].map((panel) => `1/${COMB_STRIPES[panel]}`);
    const widths = from === to ? low : t('{low} to {high}', { low, high });
    return findingOn(
      from,
      from === 0
        ? t('{contest}, with stripe width h = {widths}', { contest: contestOf(panels[0], metric), widths })
        : t('With stripe width h = {widths}', { widths }),
    );
  };
  const change = findings.findIndex((finding) => finding !== findings[0]);
  if (change < 0) return told(0, last);
  return sentences(
    told(0, change - 1),
    told(findings.findLastIndex((finding) => finding !== findings[last]) + 1, last),
  );
}

export default function CombsFigure(props: ViewProps): ReactNode {
  const { recipe, settings } = props;
  const { metric } = settings;
  const experiments =
    recipe &&
    COMB_STRIPES.flatMap((stripes) =>
      comparedMethods(settings).flatMap((method) =>
        EPSILONS.map((eps) =>
          experimentFor(method, recipeOfShape({ id: 'comb', stripes }, recipe.n), { ...settings, eps }),
        ),
      ),
    );
  const sweep = useSweep(experiments, settings);
  const { points, busy } = sweep;
  const scale = points.length > 0 ? errorScale(metric, points[0].experiment.recipe.axis) : undefined;
  const panels = COMB_STRIPES.map((stripes) => {
    const own = points.filter(
      ({ experiment: { recipe } }) => recipe.source.id === 'comb' && recipe.source.stripes === stripes,
    );
    return {
      name: `h = 1/${stripes}`,
      own,
      series: seriesOf(own, metric, ({ epsilon }) => epsilon, UNCERTAINTY_OF_MEAN),
    };
  });
  const pens = panels[0].series.map(({ pen }) => pen);
  const span = errorSpan(panels.flatMap(({ series }) => series));
  const labelled = panels.flatMap(({ name, series }) =>
    series.map((line) => ({ ...line, pen: { ...line.pen, label: `${line.pen.label}, ${name}` } })),
  );
  return (
    <Figure
      id="combs"
      title={t('From smooth to striped: four combs')}
      summary={
        scale &&
        summaryOf(
          panels.map(({ own }) => own),
          metric,
        )
      }
      busy={busy}
      sweep={sweep}
      height={(width) => panelsHeight(width) + legendHeight(pens, width)}
      tools={<MetricChoice {...props} />}
      table={scale && (() => errorTable('ε', scale, labelled))}
      origin={() => originOfMeans(experiments, settings)}
      script={errorsScript(
        { ...props, recipe: experiments?.[0].recipe },
        { stripes: [...COMB_STRIPES], method: asDrawn(comparedMethods(settings)), epsilon: EPSILONS },
      )}
      note={t(
        'A comb’s density alternates between {low} and {high} in stripes of width h. Its edges fall exactly on those of bins and wavelet cells, which favours both. Bands span ±2 <standardError>standard errors</standardError>.',
        { low: 0.5, high: 1.5 },
      )}
    >
      {scale && (
        <Multiples pens={pens}>
          {panels.map(({ name, series }) => (
            <Measured key={name} height={HEIGHT}>
              <ErrorChart
                height={HEIGHT}
                variable={epsilonVariable(EPSILONS)}
                scale={{ ...scale, title: t('Error, {stripeWidth}', { stripeWidth: name }) }}
                series={series}
                span={span}
                hasLabels={false}
              />
            </Measured>
          ))}
        </Multiples>
      )}
    </Figure>
  );
}
