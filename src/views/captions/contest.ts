import { formatList } from '../../i18n/format.ts';
import { nameInProse } from '../../i18n/methods.ts';
import { statisticInProse } from '../../i18n/statistics.ts';
import { t } from '../../i18n/translate.ts';
import type { Metric } from '../../ldp/errors.ts';
import { METHOD_IDS } from '../../ldp/methods.ts';
import { isStatistic } from '../../ldp/statistics.ts';
import type { Point } from '../../worker/sweeper.ts';

const MOST_NAMED = 4;

/** Such as “Wavelet, 16 bins and SW + EMS”, or “all 11 methods”. */
export function entrantsOf(points: Point[]): string {
  const methods = METHOD_IDS.filter((id) => points.some(({ experiment }) => experiment.method === id));
  const count = methods.length;
  if (count <= MOST_NAMED) return formatList(methods.map(nameInProse));
  return count === METHOD_IDS.length
    ? t('all {count} methods', { count })
    : t('the {count} methods shown', { count });
}

/** How a sentence that names a leader begins: with who took part, and what they were to learn. */
export const contestOf = (points: Point[], metric: Metric): string =>
  isStatistic(metric)
    ? t('For {statistic}, among {methods}', {
        statistic: statisticInProse(metric),
        methods: entrantsOf(points),
      })
    : t('Among {methods}', { methods: entrantsOf(points) });

/** Why a figure has neither the bound nor the forecast; nothing if it may have them. */
export const whyNoTheory = (metric: Metric): string | undefined =>
  isStatistic(metric)
    ? t(
        'The <bound>bound</bound> and the <forecast>forecast</forecast> are left out: they describe the whole distribution’s error, not that in {statistic}.',
        { statistic: statisticInProse(metric) },
      )
    : undefined;

export const whyNoForecast = (metric: Metric): string | undefined =>
  isStatistic(metric)
    ? t(
        'The map is simulated, since the <forecast>forecast</forecast> describes only the whole distribution’s error.',
      )
    : undefined;
