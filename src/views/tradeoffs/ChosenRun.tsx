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
/** Where the truth shows, it alone sets the axis, which then holds still. Taller noise stops at its edge. */
const HEADROOM = 1.6;

/** A real run at the map's point, and under it the forecast beside the mean of many. */
export function ChosenRun({ point, ...props }: { point: ChosenPoint; height: number }): ReactNode {
  const height = useChartHeight(props.height);
  const { answer, simulated, sweep } = point;
  if (!answer) return null;
  const { recipe, epsilon, J, metric } = answer.request;
  const { truth, estimate, column } = answer.result;
  const { format, name } = errorScale(metric, recipe.axis);
  const forecast = column.errors[J];
  const pen = { ...penOf('wavelet'), label: t('A run') };
  return (
    // The bars are lines of text, so the run takes up all of any stretch.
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
        full={Math.max(1e-12, 3 * Math.min(...column.errors), 1.15 * forecast)}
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
