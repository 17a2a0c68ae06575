import { type ReactNode, useMemo } from 'react';
import { DistributionChart } from '../../../charts/DistributionChart.tsx';
import type { Curve } from '../../../charts/parts/Curves.tsx';
import { penOf } from '../../../charts/pens.ts';
import { formatPosition, formatStatistic } from '../../../data/units.ts';
import { statisticInProse } from '../../../i18n/statistics.ts';
import { t } from '../../../i18n/translate.ts';
import { type Interval, quantile } from '../../../ldp/cdf.ts';
import { METHODS } from '../../../ldp/methods.ts';
import type { Metric } from '../../../ldp/errors.ts';
import { isStatistic, statisticOf } from '../../../ldp/statistics.ts';
import { nameInProse } from '../../../i18n/methods.ts';
import type { Settings } from '../../../settings/settings.ts';
import { type Answer, useTask } from '../../../state/tasks/use-task.ts';
import { Segmented } from '../../../ui/controls/choices.tsx';
import { HoldsAxes } from '../../../ui/figure/use-held.ts';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { isEmbedded, usePlacement } from '../../../ui/figure/placement.tsx';
import { Phrase } from '../../../ui/text/Phrase.tsx';
import { keyOf } from '../../../worker/keys.ts';
import type { Variability } from '../../../worker/tasks/variability.ts';
import type { Estimate } from '../../../worker/tasks/run.ts';
import type { SnapshotRequest } from '../../../worker/tasks/snapshot.ts';
import { WhatToLearn } from '../../controls/MetricChoice.tsx';
import { FlagSwitch, TruthSwitch } from '../../controls/switches.tsx';
import { distributionTable } from '../../captions/distribution-table.ts';
import { originOfRuns } from '../../captions/origin.ts';
import { distributionScript } from '../../code/scripts.ts';
import { FineGridOffer, hiddenIn } from '../../errors/hidden-error.tsx';
import { BandAnswer, RangeAnswer, withSemicolons } from '../answers.tsx';
import { marginsOf } from '../margins.ts';
import { type ExploreProps, pointedAt } from '../pointing.tsx';
import { useSnapshot } from '../use-snapshot.ts';
import { type TypicalErrors, useTypicalErrors } from '../use-typical-errors.ts';
import { useZoom, ZoomOut, zoomTo } from '../zoom.tsx';
import { bind } from '../../workbench/view-props.ts';

const curvesOf = (estimates: Estimate[] = []): Curve[] =>
  estimates.map((one) => ({
    pen: penOf(one.method),
    cdf: one.cdf,
    gaps: one.gaps,
    hiddenKs: hiddenIn(one, 'ks'),
  }));

function summaryOf(
  { request, result: { truth, estimates } }: Answer<'snapshot'>,
  metric: Metric,
  typical: TypicalErrors,
): string {
  if (estimates.length === 0) return t('Choose a method to see its estimate.');
  const [first, ...rest] = estimates;
  const eps = request.epsilon;
  const method = nameInProse(first.method);
  if (!truth) {
    const { axis } = request.recipe;
    return t('At ε = {eps}, {method} puts {statistic} at {value}, and this is all that the collector sees.', {
      eps,
      method,
      statistic: statisticInProse(isStatistic(metric) ? metric : 'p50'),
      value: isStatistic(metric)
        ? formatStatistic(axis, statisticOf(metric, first.cdf, axis))
        : formatPosition(axis, quantile(first.cdf, 0.5)),
    });
  }
  // The first error heads a list, whose other items name their methods.
  const errors = withSemicolons([
    typical.describe(first, truth),
    ...rest.map((estimate) =>
      t(
        '{method} by {error}',
        { method: nameInProse(estimate.method), error: typical.describe(estimate, truth) },
        'is typically off by',
      ),
    ),
  ]);
  if (isStatistic(metric))
    return t('For {statistic} at ε = {eps}, {method} is <statistic>typically off</statistic> by {errors}.', {
      statistic: statisticInProse(metric),
      eps,
      method,
      errors,
    });
  return t('At ε = {eps}, {method} is <typical>typically off</typical> by {errors}.', {
    eps,
    method,
    errors,
  });
}

/** The band and the other runs. They follow the snapshot, and the last ones stay meanwhile if the data is the same. */
function useVariability(
  request: SnapshotRequest | undefined,
  settings: Settings,
): Partial<Variability> & { busy: boolean } {
  const band = settings.band && request?.methods.some((method) => METHODS[method].hasTheory) === true;
  // A collector has only one run.
  const methods = settings.others && settings.truth ? (request?.methods ?? []) : [];
  const isWanted = request !== undefined && (band || methods.length > 0);
  const { answer, busy } = useTask('variability', isWanted ? { ...request, methods, band } : undefined, {
    lane: 'background',
  });
  const fits = isWanted && answer && keyOf(answer.request.recipe.source) === keyOf(request.recipe.source);
  return {
    others: fits && methods.length > 0 ? answer.result.others : undefined,
    confidence: fits && band ? answer.result.confidence : undefined,
    busy: isWanted && busy,
  };
}

export default function CdfFigure(props: ExploreProps): ReactNode {
  const { settings, update, ids, pointing } = props;
  const { answer, busy } = useSnapshot(props, { methods: settings.methods });
  const typical = useTypicalErrors(answer?.request, settings);
  const variability = useVariability(answer?.request, settings);
  const curves = useMemo(() => curvesOf(answer?.result.estimates), [answer]);
  const others = useMemo(() => curvesOf(variability.others), [variability.others]);
  const range = settings.range.length === 2 ? (settings.range as Interval) : undefined;
  const truth = answer?.result.truth;
  const zoom = useZoom(settings);
  const { confidence } = variability;
  const { where } = usePlacement();
  const fits = where === 'frame';
  // On the page, it shares a screen of 768 pixels with the coefficients and the controls. Posts have left room for 380.
  const height = isEmbedded(where) ? 380 : 420;
  const statistic = isStatistic(settings.metric) ? settings.metric : undefined;
  const quartiles = answer && confidence && (
    <BandAnswer axis={answer.request.recipe.axis} {...{ confidence, statistic, truth }} />
  );
  const hidesError =
    curves.at(0)?.hiddenKs !== undefined ||
    (!statistic && answer?.result.estimates.some((one) => hiddenIn(one, 'wasserstein') !== undefined));
  return (
    <Figure
      id="cdf"
      title={settings.truth ? t('True and estimated distribution') : t('Estimated distribution')}
      summary={answer && summaryOf(answer, settings.metric, typical)}
      busy={busy || variability.busy || typical.busy}
      height={height}
      table={
        answer &&
        (() => distributionTable(answer.request.recipe.axis, settings.curve, truth, curves, confidence?.band))
      }
      script={distributionScript(props)}
      origin={() => originOfRuns(props, settings.methods, { hasErrors: truth !== undefined })}
      action={<ZoomOut {...props} />}
      tools={
        <>
          <WhatToLearn {...props} />
          <Segmented
            label={t('Curve')}
            options={{ cdf: t('Cumulative'), density: t('Density') }}
            {...bind(props, 'curve')}
          />
          <FlagSwitch {...props} flag="band">
            {t('95% band and quartiles')}
          </FlagSwitch>
          {fits && quartiles && <div className="answers">{quartiles}</div>}
          <FlagSwitch {...props} flag="others">
            {t('Other runs, faintly')}
          </FlagSwitch>
          <TruthSwitch {...props} />
          <p className="hint">{t('Drag across the figure to ask about a range, or to zoom to it.')}</p>
        </>
      }
      note={
        truth && curves.length > 0 && !zoom
          ? t(
              'The strip magnifies the gap. Its area is the <wasserstein>Wasserstein error</wasserstein>, and its peak the <ks>KS error</ks>.',
            )
          : undefined
      }
      extra={
        <div className="answers">
          {hidesError && <FineGridOffer {...props} />}
          {!fits && quartiles}
          <p role="status">
            {answer && range && (
              <Phrase>
                <RangeAnswer answer={answer} confidence={confidence} range={range} truth={truth} />{' '}
                <button
                  type="button"
                  className="link"
                  onClick={() => update({ ...zoomTo(range), range: [] })}
                >
                  {t('Zoom to range')}
                </button>
                {' · '}
                <button type="button" className="link" onClick={() => update({ range: [] })}>
                  {t('Clear range')}
                </button>
              </Phrase>
            )}
          </p>
        </div>
      }
    >
      {answer && (
        <HoldsAxes value={variability.busy}>
          <DistributionChart
            axis={answer.request.recipe.axis}
            height={height}
            kind={settings.curve}
            truth={truth}
            curves={curves}
            others={others}
            band={confidence?.band}
            statistic={statistic}
            zoom={zoom}
            margins={ids.includes('coefficients') ? marginsOf(settings) : undefined}
            range={range}
            onRange={(ends) => update({ range: ends ?? [] })}
            {...(pointing && pointedAt(...pointing, { hasGaps: true }))}
          />
        </HoldsAxes>
      )}
    </Figure>
  );
}
