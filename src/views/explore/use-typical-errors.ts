import { formatDistance } from '../../data/units.ts';
import { t } from '../../i18n/translate.ts';
import type { MethodId } from '../../ldp/methods.ts';
import { experimentFor } from '../../state/tasks/experiments.ts';
import type { Settings } from '../../settings/settings.ts';
import { useSweep } from '../../state/tasks/use-sweep.ts';
import type { Estimate } from '../../worker/tasks/run.ts';
import type { SnapshotRequest } from '../../worker/tasks/snapshot.ts';

export interface TypicalErrors {
  /** Such as “$0.77 (this run: $0.59)”. The typical error is “…” until all its runs are there. */
  describe: (estimate: Estimate) => string;
  busy: boolean;
}

/** The mean error of each method of the snapshot on show, from the same trials as the error figures. */
export function useTypicalErrors(request: SnapshotRequest | undefined, settings: Settings): TypicalErrors {
  const methods = new Set<MethodId>(request?.methods);
  if (request?.collector) methods.add(request.collector);
  const isWanted = request && settings.truth && methods.size > 0;
  const { points, progress, busy } = useSweep(
    isWanted
      ? [...methods].map((method) =>
          experimentFor(method, request.recipe, { ...request, eps: request.epsilon }),
        )
      : undefined,
    settings.trials,
    { isUrgent: true },
  );
  const describe = ({ method, errors }: Estimate): string => {
    if (!request || !errors) return '';
    const point = progress > 0 ? points.find(({ experiment }) => experiment.method === method) : undefined;
    const typical =
      point && !point.isPartial ? formatDistance(request.recipe.axis, point.summary.wasserstein.mean) : '…';
    const once = formatDistance(request.recipe.axis, errors.wasserstein);
    return t('{typical} (this run: {once})', { typical, once });
  };
  return { describe, busy: Boolean(isWanted) && busy };
}
