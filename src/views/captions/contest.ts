import { statisticInProse } from '../../i18n/statistics.ts';
import { t } from '../../i18n/translate.ts';
import type { Metric } from '../../ldp/errors.ts';
import { METHOD_IDS } from '../../ldp/methods.ts';
import { isStatistic } from '../../ldp/statistics.ts';
import type { Point } from '../../worker/sweeper.ts';

/** Who took part, such as “all 11 methods”. */
export function entrantsOf(points: Point[]): string {
  const count = new Set(points.map(({ experiment }) => experiment.method)).size;
  return count === METHOD_IDS.length
    ? t('all {count} methods', { count })
    : t('the {count} methods shown', { count });
}

/** How a sentence that names a leader begins: with who took part and, given a statistic, what they were to learn. */
export function contestOf(points: Point[], metric?: Metric): string {
  const methods = entrantsOf(points);
  return isStatistic(metric)
    ? t('For {statistic}, among {methods}', { statistic: statisticInProse(metric), methods })
    : t('Among {methods}', { methods });
}

/** Why a figure has neither the bound nor the forecast; nothing if it may have them. */
export const whyNoTheory = (metric: Metric): string | undefined =>
  isStatistic(metric)
    ? t(
        'No <bound>bound</bound> or <forecast>forecast</forecast> is drawn: both describe the whole distribution’s error, not that in {statistic}.',
        { statistic: statisticInProse(metric) },
      )
    : undefined;

export const whyNoForecast = (metric: Metric): string | undefined =>
  isStatistic(metric)
    ? t(
        'The map is simulated, since the <forecast>forecast</forecast> describes only the whole distribution’s error.',
      )
    : undefined;
