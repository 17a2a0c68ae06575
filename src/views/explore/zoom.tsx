import { type ReactNode, useMemo } from 'react';
import { t } from '../../i18n/translate.ts';
import { clamp } from '../../ldp/numeric/arrays.ts';
import type { Interval } from '../../ldp/cdf.ts';
import { CELLS } from '../../ldp/population.ts';
import type { Settings } from '../../settings/settings.ts';
import type { ViewProps } from '../workbench/view-props.ts';

/** Eight cells of the deepest level. The data has nothing finer to show. */
const NARROWEST = 16 / CELLS;

/** The part of the domain that the distribution and the coefficients show; nothing when they show all. */
export function useZoom({ zoom: [from = 0, to = 1] }: Settings): Interval | undefined {
  return useMemo(() => {
    if (to - from >= NARROWEST) return to - from < 1 ? [from, to] : undefined;
    const start = clamp((from + to - NARROWEST) / 2, 0, 1 - NARROWEST);
    return [start, start + NARROWEST];
  }, [from, to]);
}

export function zoomTo([from, to]: Interval = [0, 1]): Pick<Settings, 'zoom'> {
  const ends = [Math.floor(from * CELLS) / CELLS, Math.ceil(to * CELLS) / CELLS];
  return { zoom: ends[1] - ends[0] < 1 ? ends : [] };
}

export function ZoomOut({ settings, update }: ViewProps): ReactNode {
  return (
    settings.zoom.length > 0 && (
      <button type="button" className="quiet" onClick={() => update(zoomTo())}>
        {t('Zoom out')}
      </button>
    )
  );
}
