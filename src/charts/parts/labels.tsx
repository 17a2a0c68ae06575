import { type ReactNode, useContext } from 'react';
import { sum } from '../../ldp/numeric/arrays.ts';
import { round } from '../geometry/paths.ts';
import type { Frame } from '../geometry/frame.ts';
import { PointMark } from '../../ui/figure/Measured.tsx';
import { textWidth } from '../../ui/figure/text-width.ts';
import type { Pen } from '../pens.ts';

const LINE_HEIGHT = 16;
const SAMPLE = 18;
const GAP = 12;

const widthOf = ({ label }: Pen): number => SAMPLE + 5 + textWidth(label, { isBold: true });

/** Moves sorted heights apart as little as it must, within [top, bottom]. */
function spreadOut(heights: number[], top: number, bottom: number): number[] {
  const spread = [...heights];
  for (let i = 0; i < spread.length; i++)
    spread[i] = Math.max(spread[i], i ? spread[i - 1] + LINE_HEIGHT : top);
  for (let i = spread.length - 1; i >= 0; i--) {
    spread[i] = Math.min(spread[i], i + 1 < spread.length ? spread[i + 1] - LINE_HEIGHT : bottom);
  }
  return spread;
}

export interface LegendItem extends Pen {
  /** Drawn instead of a piece of line, in a box 18 wide around y = 0. */
  glyph?: ReactNode;
}

function Entry({ item, x, y }: { item: LegendItem; x: number; y: number }): ReactNode {
  const markOf = useContext(PointMark);
  return (
    <g transform={`translate(${round(x)},${round(y)})`}>
      {item.glyph ?? (
        <path className="line" d={`M0,0h${SAMPLE}`} stroke={item.colour} strokeDasharray={item.dash} />
      )}
      {item.mark !== undefined && markOf?.(item.mark, SAMPLE / 2, 0, item.colour)}
      <text className="label" x={SAMPLE + 5} dy="0.32em" style={{ fill: item.colour }}>
        {item.label}
      </text>
    </g>
  );
}

interface EndLabelsProps {
  frame: Frame;
  ends: { pen: LegendItem; y: number }[];
  top: number;
  bottom: number;
}

/** Names each line beside its right end. */
export function EndLabels({ frame, ends, top, bottom }: EndLabelsProps): ReactNode {
  const sorted = ends.toSorted((a, b) => a.y - b.y);
  const heights = spreadOut(
    sorted.map(({ y }) => y),
    top,
    bottom,
  );
  return sorted.map(({ pen }, i) => <Entry key={pen.label} item={pen} x={frame.right + 12} y={heights[i]} />);
}

export interface LegendLayout {
  entries: { item: LegendItem; x: number; y: number }[];
  height: number;
}

export const NO_LEGEND: LegendLayout = { entries: [], height: 0 };

/** Flows the items into rows. Legends are inside the SVG, so that they survive an export. */
export function layOutLegend(items: LegendItem[], width: number): LegendLayout {
  let x = 0;
  let y = 9;
  const entries = items.map((item) => {
    const size = widthOf(item);
    if (x > 0 && x + size > width) [x, y] = [0, y + LINE_HEIGHT + 2];
    const entry = { item, x, y };
    x += size + GAP;
    return entry;
  });
  return { entries, height: items.length > 0 ? y + 12 : 0 };
}

/** A legend at the right of a title's line if it fits there, and else in rows of its own. */
export function legendBeside(items: LegendItem[], width: number, titleWidth: number): LegendLayout {
  const layout = layOutLegend(items, width);
  const spare = width - sum(items.map((item) => widthOf(item) + GAP));
  if (spare < titleWidth) return layout;
  return { entries: layout.entries.map((entry) => ({ ...entry, x: entry.x + spare })), height: 0 };
}

export function Legend({ layout }: { layout: LegendLayout }): ReactNode {
  return layout.entries.map((entry) => <Entry key={entry.item.label} {...entry} />);
}
