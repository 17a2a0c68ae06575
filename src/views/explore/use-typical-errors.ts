import { errorScale } from '../../charts/geometry/error-series.ts';
import { t } from '../../i18n/translate.ts';
import type { Cdf } from '../../ldp/cdf.ts';
import type { MethodId } from '../../ldp/methods.ts';
import { isStatistic, shareApart, statisticOf } from '../../ldp/statistics.ts';
import { experimentFor } from '../../state/tasks/experiments.ts';
import type { Settings } from '../../settings/settings.ts';
import { useSweep } from '../../state/tasks/use-sweep.ts';
import type { Estimate } from '../../worker/tasks/run.ts';
import type { SnapshotRequest } from '../../worker/tasks/snapshot.ts';
import { hiddenIn } from '../errors/hidden-error.tsx';

export interface TypicalErrors {
  /** Such as “$0.77 (this run: $0.59)”. The typical error is “…” until all its runs are there. */
  describe: (estimate: Estimate, truth: Cdf) => string;
  busy: boolean;
}

/**
 * The mean error of each method of the snapshot on show, from the same trials as the error figures. It is that in the
 * chosen statistic, or else Wasserstein's.
 */
export function useTypicalErrors(request: SnapshotRequest | undefined, settings: Settings): TypicalErrors {
  const metric = isStatistic(settings.metric) ? settings.metric : 'wasserstein';
  const methods = new Set<MethodId>(request?.methods);
  if (request?.collector) methods.add(request.collector);
  const isWanted = request && settings.truth && methods.size > 0;
  const { points, progress, busy } = useSweep(
    isWanted
      ? [...methods].map((method) =>
          experimentFor(method, request.recipe, { ...request, eps: request.epsilon }),
        )
      : undefined,
    settings,
    { isUrgent: true },
  );
  const describe = (estimate: Estimate, truth: Cdf): string => {
    const { method, cdf, errors } = estimate;
    if (!request || !errors) return '';
    const { axis } = request.recipe;
    const { format } = errorScale(metric, axis);
    const point = progress > 0 ? points.find(({ experiment }) => experiment.method === method) : undefined;
    const typical = point && !point.isPartial ? format(point.summary[metric].mean) : '…';
    if (isStatistic(metric)) {
      const error = shareApart(statisticOf(metric, cdf, axis), statisticOf(metric, truth, axis), axis);
      return t('{typical} (this run: {once})', { typical, once: format(error) });
    }
    const error = format(errors.wasserstein);
    const more = hiddenIn(estimate, metric);
    const once =
      more === undefined ? error : t('{error}, but {more} on the fine grid', { error, more: format(more) });
    return t('{typical} (this run: {once})', { typical, once });
  };
  return { describe, busy: Boolean(isWanted) && busy };
}
