import { memo, type ReactNode } from 'react';
import type { Axis } from '../../data/units.ts';
import type { Panel } from '../geometry/collection-layout.ts';
import { round } from '../geometry/paths.ts';
import { dataTicks } from '../geometry/ticks.ts';
import { sizeToFit } from '../parts/FittedText.tsx';
import { BottomAxis } from '../parts/axes.tsx';

interface HeadingSizes {
  titleSize: number;
  subtitleSize: number;
}

interface PanelFrameProps extends HeadingSizes {
  panel: Panel;
  title: string;
  subtitle: string;
  /** Left out where the panel above or below carries it. */
  axis?: Axis;
  /** Where the arrow from the panel before starts. */
  arrowFrom?: number;
}

/** The sizes that all the panels' headings share. A subtitle may run on over the gap to the next panel. */
export function headingSizes(panels: Panel[], titles: string[], subtitles: string[]): HeadingSizes {
  const [{ left, right, isNarrow }] = panels;
  const isTight = isNarrow || right - left < 260;
  const roomOf = (i: number): number => (isNarrow || i === 2 ? right : panels[1].left - 8) - left;
  return {
    titleSize: sizeToFit(titles, right - left, { size: isTight ? 16.5 : 21, isBold: true, face: 'serif' }),
    subtitleSize: Math.min(
      ...subtitles.map((text, i) => sizeToFit([text], roomOf(i), { size: isTight ? 13 : 15 })),
    ),
  };
}

/** A panel's heading, its axis, and the arrow that leads to it. */
export const PanelFrame = memo(function PanelFrame(props: PanelFrameProps): ReactNode {
  const { panel, title, subtitle, titleSize, subtitleSize, axis, arrowFrom } = props;
  const { left, titleTop, bottom, isNarrow } = panel;
  const arrow = arrowFrom !== undefined && round((arrowFrom + left) / 2);
  return (
    <g>
      <text
        className="heading"
        x={round(left)}
        y={round(titleTop + (isNarrow ? 15 : 19))}
        fontSize={titleSize}
      >
        {title}
      </text>
      <text x={round(left)} y={round(titleTop + (isNarrow ? 33 : 41))} fontSize={subtitleSize}>
        {subtitle}
      </text>
      {arrow && !isNarrow && (
        <path className="arrow" d={`M${arrow - 11},${round((panel.top + bottom) / 2)}h22m-7,-7l7,7l-7,7`} />
      )}
      {axis && <BottomAxis frame={panel} y={round(bottom)} ticks={dataTicks(axis, panel)} />}
    </g>
  );
});
