import { memo, type ReactNode } from 'react';
import { integers, sum } from '../../ldp/numeric/arrays.ts';
import { favouredShares } from '../../ldp/wavelet/sample.ts';
import { reportInk } from '../../ui/figure/report-ink.ts';
import { rectPath } from '../geometry/paths.ts';

interface ReportRowsProps {
  reports: Int8Array[];
  epsilon: number;
  left: number;
  right: number;
  top: number;
  rowHeight: number;
  /** The share of a row's height that is drawn. */
  thickness: number;
  colour: string;
  /** The darkest that any part may be. */
  strength?: number;
}

const COLUMNS = 128;
const SHADES = 4;

/** Each column's shade, from 0 for values that the report does not favour. */
function shadesOf(report: Int8Array): Float64Array {
  const shares = favouredShares(report, COLUMNS);
  const signs = Math.round((2 * report.length * sum(shares)) / COLUMNS);
  // A few narrow marks are widened to a column, where averaging would hide how much they say.
  return shares.map((share) =>
    signs <= COLUMNS / 4 ? SHADES * Math.ceil(share) : Math.round(SHADES * share),
  );
}

/** Neighbouring columns of one shade. */
interface Stripe {
  start: number;
  end: number;
  shade: number;
}

/** A drag goes to and fro, and so draws the same reports many times. */
const knownStripes = new WeakMap<Int8Array, Stripe[]>();

function stripesOf(report: Int8Array): Stripe[] {
  const known = knownStripes.get(report);
  if (known) return known;
  const shades = shadesOf(report);
  const stripes: Stripe[] = [];
  let start = 0;
  for (let end = 1; end <= COLUMNS; end++) {
    if (shades[end] === shades[start]) continue;
    if (shades[start] > 0) stripes.push({ start, end, shade: shades[start] });
    start = end;
  }
  knownStripes.set(report, stripes);
  return stripes;
}

/** A row a report, inked in proportion to how likely each value is to send it: e^ε times as much where a sign points. */
export const ReportRows = memo(function ReportRows(props: ReportRowsProps): ReactNode {
  const { reports, epsilon, left, right, top, rowHeight, thickness, colour, strength = 1 } = props;
  const [pale, dark] = reportInk(epsilon).map((ink) => strength * ink);
  const column = (right - left) / COLUMNS;
  const paths = integers(0, SHADES).map(() => '');
  reports.forEach((report, row) => {
    const [y0, y1] = [-thickness, thickness].map((side) => top + (row + 0.5 + side / 2) * rowHeight);
    paths[0] += rectPath(left, y0, right - left, y1);
    for (const { start, end, shade } of stripesOf(report))
      paths[shade] += rectPath(left + start * column, y0, (end - start) * column, y1);
  });
  // The darker shades lie over the pale one. A trace of that always shows, to mark the row.
  const opacityOf = (shade: number): number =>
    shade === 0 ? Math.max(0.05 * strength, pale) : ((shade / SHADES) * (dark - pale)) / (1 - pale);
  return (
    <g className="reports" fill={colour}>
      {paths.map((path, shade) => (
        <path key={shade} d={path} fillOpacity={opacityOf(shade).toFixed(3)} />
      ))}
    </g>
  );
});
