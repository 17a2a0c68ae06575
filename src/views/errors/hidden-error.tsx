// The paper's grid can miss most of an error, such as that around a point mass.
import type { ReactNode } from 'react';
import { errorScale } from '../../charts/geometry/error-series.ts';
import { t } from '../../i18n/translate.ts';
import { isMostlyHidden } from '../../ldp/errors.ts';
import { CELLS } from '../../ldp/population.ts';
import { isStatistic } from '../../ldp/statistics.ts';
import { experimentFor } from '../../state/tasks/experiments.ts';
import { useSweep } from '../../state/tasks/use-sweep.ts';
import type { Estimate } from '../../worker/tasks/run.ts';
import type { ViewProps } from '../workbench/view-props.ts';

/** One run's error on the finest grid, if its own grid hides most of that. */
export function hiddenIn(
  { errors, onFinestGrid }: Estimate,
  metric: 'wasserstein' | 'ks',
): number | undefined {
  return errors && onFinestGrid && isMostlyHidden(errors[metric], onFinestGrid[metric])
    ? onFinestGrid[metric]
    : undefined;
}

export function FineGridOffer({ update }: Pick<ViewProps, 'update'>): ReactNode {
  return (
    <button type="button" className="link fine-grid" onClick={() => update({ grid: CELLS })}>
      {t('Use the fine grid')}
    </button>
  );
}

interface HiddenError {
  /** A sentence for the caption, and a button for under the figure, if there is anything to say. */
  warning?: string;
  offer?: ReactNode;
  busy: boolean;
}

/** For a figure of mean errors. It compares Wavelet's on both grids, at the page's settings. */
export function useHiddenError({ recipe, settings, update }: ViewProps): HiddenError {
  const { metric, grid, eps } = settings;
  const applies = recipe !== undefined && grid !== CELLS && !isStatistic(metric);
  const { points, busy } = useSweep(
    applies
      ? [grid, CELLS].map((one) => experimentFor('wavelet', recipe, { ...settings, grid: one }))
      : undefined,
    settings,
  );
  if (!applies || busy) return { busy: applies };
  const [seen, all] = points.map(({ summary }) => summary[metric].mean);
  if (!isMostlyHidden(seen, all)) return { busy };
  const { format } = errorScale(metric, recipe.axis);
  return {
    warning: t(
      'The <grid>grid</grid> hides most of Wavelet’s error at ε = {eps}: {seen} here, but {all} on the fine grid.',
      {
        eps,
        seen: format(seen),
        all: format(all),
      },
    ),
    offer: <FineGridOffer update={update} />,
    busy,
  };
}
