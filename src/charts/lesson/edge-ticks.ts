import { type Axis, formatPosition, withUnit } from '../../data/units.ts';
import { valueAt } from '../../ldp/scaling.ts';
import { formatCount } from '../../i18n/format.ts';
import { integers } from '../../ldp/numeric/arrays.ts';
import type { Frame } from '../geometry/frame.ts';
import { acrossFrame, type Tick } from '../geometry/ticks.ts';

/** A whole sum of money needs no cents. */
export function edgeText(axis: Axis, x: number): string {
  const value = valueAt(axis, x);
  return axis.unit.kind === 'number' && Number.isInteger(value)
    ? withUnit(formatCount(value), axis.unit)
    : formatPosition(axis, x);
}

/** A tick at each edge of equal cells. */
export const edgeTicks = (axis: Axis, frame: Frame, cells: number): Tick[] =>
  integers(0, cells).map((edge) => ({
    at: acrossFrame(frame)(edge / cells),
    text: edgeText(axis, edge / cells),
  }));
