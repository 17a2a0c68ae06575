import { maxIndex } from 'd3-array';
import type { ReactNode } from 'react';
import { percentWith } from '../../../i18n/format.ts';
import { sum } from '../../../ldp/numeric/arrays.ts';
import { textWidth } from '../../../ui/figure/text-width.ts';
import { type Frame } from '../../../charts/geometry/frame.ts';
import { round } from '../../../charts/geometry/paths.ts';
import { acrossFrame } from '../../../charts/geometry/ticks.ts';

/** Up to this many bars stand well apart. */
export const FEW_BARS = 3;

/** Bars over the bins for `BARS`, each between two heights. */
export function barsAcross(frame: Frame, heights: [from: number, to: number][]): number[] {
  const width = (frame.right - frame.left) / heights.length;
  const margin = heights.length <= FEW_BARS ? width / 8 : 1;
  return heights.flatMap(([from, to], bin) => [
    frame.left + bin * width + margin,
    from,
    width - 2 * margin,
    to,
  ]);
}

export const middleOfBar = (frame: Frame, bar: number, count: number): number =>
  round(acrossFrame(frame)((bar + 0.5) / count));

export const wholePercent = (sizes: number[], bar: number): string =>
  percentWith(sizes[bar] / sum(sizes) || 0, 0);

/** Writes each bar's share of the total above it. Of narrow bars, only the tallest has it. */
export function BarShares(props: { frame: Frame; sizes: number[]; y: (size: number) => number }): ReactNode {
  const { frame, sizes, y } = props;
  const hasRoom = (frame.right - frame.left) / sizes.length >= textWidth(percentWith(0.88, 0)) + 8;
  return sizes.map(
    (size, bar) =>
      size > sum(sizes) / 200 &&
      (hasRoom || bar === maxIndex(sizes)) && (
        <text key={bar} x={middleOfBar(frame, bar, sizes.length)} y={round(y(size) - 5)} textAnchor="middle">
          {wholePercent(sizes, bar)}
        </text>
      ),
  );
}
