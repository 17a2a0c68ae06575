import type { ReactNode } from 'react';
import { textWidth } from '../../ui/figure/text-width.ts';
import type { Panel } from '../geometry/collection-layout.ts';
import { linePath, round, type XY } from '../geometry/paths.ts';
import { personPath } from '../geometry/shapes.ts';

/** A point along the curve from a person to their report. */
export function alongFlight([x0, y0]: XY, [x1, y1]: XY, share: number): XY {
  return [x0 + share * (x1 - x0), y0 + share * share * (3 - 2 * share) * (y1 - y0)];
}

const TYPE = { size: 15, isBold: true };
/** Nearer than this to the reports, even a short label would lie on the lead. */
const LEAST_ROOM = 130;

interface SpotlightProps {
  /** Where the person stands; missing while the truth is hidden. */
  person?: { place: XY; size: number; label: string };
  reports: Panel;
  rowTop: number;
  rowHeight: number;
}

/** Picks out one person, and leads the eye to their report. */
export function Spotlight({ person, reports, rowTop, rowHeight }: SpotlightProps): ReactNode {
  const { left, right, isNarrow } = reports;
  const outline = (
    <rect
      className="picked"
      x={round(left - 1)}
      y={round(rowTop)}
      width={round(right - left + 2)}
      height={round(rowHeight)}
      rx={1.5}
    />
  );
  if (!person) return outline;
  const { place, size, label } = person;
  const x = place[0];
  const y = place[1] - 0.55 * size;
  const end: XY = [left - 2, rowTop + rowHeight / 2];
  const flight = Array.from({ length: 25 }, (_, i) => alongFlight([x + 0.45 * size, y], end, i / 24));
  const room = Math.max(LEAST_ROOM, size + textWidth(label, TYPE));
  const side = x > (isNarrow ? right : left) - room ? -1 : 1;
  return (
    <g>
      {!isNarrow && <path className="lead" d={linePath(flight)} />}
      <path className="person picked-person" d={personPath(...place, size)} />
      <text
        className="label halo ink"
        x={round(x + side * 0.55 * size)}
        y={round(y - (isNarrow ? 0 : 9))}
        fontSize={TYPE.size}
        textAnchor={side > 0 ? 'start' : 'end'}
      >
        {label}
      </text>
      {outline}
    </g>
  );
}
