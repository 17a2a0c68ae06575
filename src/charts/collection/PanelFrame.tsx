import { memo, type ReactNode } from 'react';
import type { Axis } from '../../data/units.ts';
import type { Panel } from '../geometry/collection-layout.ts';
import { round } from '../geometry/paths.ts';
import { dataTicks } from '../geometry/ticks.ts';
import { BottomAxis } from '../parts/axes.tsx';

interface PanelFrameProps {
  panel: Panel;
  title: string;
  subtitle: string;
  /** Left out where the panel above or below carries it. */
  axis?: Axis;
  /** Where the arrow from the panel before starts. */
  arrowFrom?: number;
}

const LONGEST_TITLE_EMS = 12.4;

/** A panel's heading, its axis, and the arrow that leads to it. */
export const PanelFrame = memo(function PanelFrame(props: PanelFrameProps): ReactNode {
  const { panel, title, subtitle, axis, arrowFrom } = props;
  const { left, right, titleTop, bottom, isNarrow } = panel;
  const isTight = isNarrow || right - left < 260;
  const arrow = arrowFrom !== undefined && round((arrowFrom + left) / 2);
  return (
    <g>
      <text
        className="heading"
        x={round(left)}
        y={round(titleTop + (isNarrow ? 15 : 19))}
        fontSize={isTight ? Math.min(16.5, round((right - left) / LONGEST_TITLE_EMS)) : 21}
      >
        {title}
      </text>
      <text x={round(left)} y={round(titleTop + (isNarrow ? 33 : 41))} fontSize={isTight ? 13 : 15}>
        {subtitle}
      </text>
      {arrow && !isNarrow && (
        <path className="arrow" d={`M${arrow - 11},${round((panel.top + bottom) / 2)}h22m-7,-7l7,7l-7,7`} />
      )}
      {axis && <BottomAxis frame={panel} y={round(bottom)} ticks={dataTicks(axis, panel)} />}
    </g>
  );
});
