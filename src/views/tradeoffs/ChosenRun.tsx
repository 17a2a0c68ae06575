import { type ReactNode } from 'react';
import { DistributionChart } from '../../charts/DistributionChart.tsx';
import { binShares } from '../../charts/geometry/curves.ts';
import { errorScale } from '../../charts/geometry/error-series.ts';
import { BarList } from '../../charts/lesson/BarList.tsx';
import { penOf } from '../../charts/pens.ts';
import { t } from '../../i18n/translate.ts';
import { Stretch, useChartHeight } from '../../ui/figure/Measured.tsx';
import { forecastName } from '../captions/forecast-words.ts';
import type { ChosenPoint } from './use-chosen-point.ts';

const BINS = 64;
const BARS_HEIGHT = 64;
/** The y axis reaches this many times the true peak, so that it holds still from run to run. Taller bars are cut off. */
const HEADROOM = 1.6;
/** A full-length bar is this many times the least error of any J, so that bars compare across J, or a little over this forecast. */
const FULL_BAR = { timesBest: 3, timesForecast: 1.15, least: 1e-12 };

/** One run at the ε and J chosen on the error map. Under it, the forecast error stands beside the mean error of many runs. */
export function ChosenRun({ point, ...props }: { point: ChosenPoint; height: number }): ReactNode {
  const height = useChartHeight(props.height);
  const { answer, simulated, sweep } = point;
  if (!answer) return null;
  const { recipe, epsilon, J, metric } = answer.request;
  const { truth, estimate, column } = answer.result;
  const { format, name } = errorScale(metric, recipe.axis);
  const forecastsByJ = column.errors;
  const forecast = forecastsByJ[J];
  const pen = { ...penOf('wavelet'), label: t('A run') };
  return (
    // `height` already includes an embed's stretch, so the charts must not apply it again.
    <Stretch value={1}>
      <DistributionChart
        plain
        axis={recipe.axis}
        height={height - BARS_HEIGHT}
        kind="density"
        bins={BINS}
        span={truth && [0, Math.min(1, HEADROOM * Math.max(...binShares(truth, BINS)))]}
        truth={truth}
        curves={[{ pen, cdf: estimate.cdf }]}
      />
      <BarList
        height={BARS_HEIGHT}
        full={Math.max(
          FULL_BAR.least,
          FULL_BAR.timesBest * Math.min(...forecastsByJ),
          FULL_BAR.timesForecast * forecast,
        )}
        groups={[
          {
            title: t('{error} at ε = {eps}, J = {J}', {
              error: metric === 'wasserstein' ? t('Mean error') : name,
              eps: epsilon,
              J,
            }),
            bars: [
              {
                label: forecastName(recipe.n),
                value: forecast,
                text: format(forecast),
                colour: 'var(--heat)',
              },
              {
                label: t('{runs, plural, one {# simulated run} other {# simulated runs}}', {
                  runs: sweep.trials,
                }),
                value: simulated?.mean ?? 0,
                text: simulated ? format(simulated.mean) : '…',
                colour: pen.colour,
              },
            ],
          },
        ]}
      />
    </Stretch>
  );
}
