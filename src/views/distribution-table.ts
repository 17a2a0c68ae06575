import type { CurveKind } from '../charts/curves.ts';
import type { Curve } from '../charts/DistributionChart.tsx';
import { TRUTH } from '../charts/style.ts';
import { type Axis, formatPosition, valueAt } from '../data/units.ts';
import { integers } from '../ldp/arrays.ts';
import { type Cdf, shareBetween } from '../ldp/cdf.ts';
import { PAPER_GRID } from '../ldp/errors.ts';
import type { TableData } from '../ui/Table.tsx';

export function distributionTable(
  axis: Axis,
  kind: CurveKind,
  truth: Cdf | undefined,
  curves: Curve[],
  rows = PAPER_GRID,
): TableData {
  const all = truth ? [{ pen: TRUTH, cdf: truth }, ...curves] : curves;
  const meaning = kind === 'cdf' ? 'share below' : 'share since the row before';
  return {
    columns: [axis.label, ...all.map(({ pen }) => `${pen.label}: ${meaning}`)],
    rows: integers(1, rows).map((i) => [
      axis.unit.kind === 'number' ? valueAt(axis, i / rows) : formatPosition(axis, i / rows),
      ...all.map(({ cdf }) => shareBetween(cdf, kind === 'cdf' ? 0 : (i - 1) / rows, i / rows)),
    ]),
  };
}
