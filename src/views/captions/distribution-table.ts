import type { CurveKind } from '../../charts/geometry/curves.ts';
import type { Curve } from '../../charts/parts/Curves.tsx';
import { TRUTH } from '../../charts/pens.ts';
import { type Axis, formatPosition } from '../../data/units.ts';
import { valueAt } from '../../ldp/scaling.ts';
import { t } from '../../i18n/translate.ts';
import { integers } from '../../ldp/numeric/arrays.ts';
import { type Cdf, shareBetween } from '../../ldp/cdf.ts';
import { PAPER_GRID } from '../../ldp/errors.ts';
import type { Band } from '../../ldp/wavelet/bands.ts';
import type { TableData } from '../../ui/figure/Table.tsx';

export function distributionTable(
  axis: Axis,
  kind: CurveKind,
  truth: Cdf | undefined,
  curves: Curve[],
  band?: Band,
): TableData {
  const all = truth ? [{ pen: TRUTH, cdf: truth }, ...curves] : curves;
  const headingOf = ({ pen: { label: name } }: Curve): string =>
    kind === 'cdf' ? t('{name}: share below', { name }) : t('{name}: share since the row before', { name });
  const boundsAt = (x: number): number[] => {
    if (!band || kind !== 'cdf') return [];
    const edge = x * (band.lower.length - 1);
    return [band.lower[Math.floor(edge)], band.upper[Math.ceil(edge)]];
  };
  return {
    columns: [
      axis.label,
      ...all.map(headingOf),
      ...boundsAt(0).map((_, end) => (end ? t('95% band, upper') : t('95% band, lower'))),
    ],
    rows: integers(1, PAPER_GRID).map((i) => {
      const x = i / PAPER_GRID;
      return [
        axis.unit.kind === 'number' ? valueAt(axis, x) : formatPosition(axis, x),
        ...all.map(({ cdf }) => shareBetween(cdf, kind === 'cdf' ? 0 : x - 1 / PAPER_GRID, x)),
        ...boundsAt(x),
      ];
    }),
  };
}
