import { extent } from 'd3-array';
import { memo, type ReactNode, useId } from 'react';
import { LIMITS } from '../../ldp/check.ts';
import type { Column } from '../../worker/tasks/forecast.ts';
import type { ErrorScale } from '../geometry/error-series.ts';
import { textWidth } from '../geometry/frame.ts';
import { round } from '../geometry/paths.ts';
import { LABEL_J, terrainOf } from '../geometry/terrain.ts';
import { logTickValues } from '../geometry/ticks.ts';
import { Glide } from '../parts/Glide.tsx';
import type { Pen } from '../pens.ts';

export const BEST: Pen = { label: 'Best J', colour: 'var(--ink)' };
export const BY_BOUND: Pen = { label: 'Bound’s J', colour: 'var(--ink)', dash: '4 3' };
/** Of one layer of shade. They add up. */
export const SHADE_OPACITY = 0.065;

interface LandscapeProps {
  columns: Column[];
  scale: ErrorScale;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** The ground of the forecast map. Moving the point over it does not redraw it. */
export const Landscape = memo(function Landscape(props: LandscapeProps): ReactNode {
  const { columns, scale, left, right, top, bottom } = props;
  const clip = useId();
  const y = (J: number): number => bottom - (J / LIMITS.J.max) * (bottom - top);
  const [low = 1, high = 1] = extent(columns, ({ errors }) => Math.max(1e-9, errors[LABEL_J] * scale.factor));
  const levels = logTickValues([low, high], Math.floor((right - left) / 60));
  const terrain = terrainOf(
    columns,
    levels.map((level) => level / scale.factor),
    { x: (along) => left + along * (right - left), y },
  );
  const box = { x: left, y: top, width: right - left, height: bottom - top };
  let labelledFrom = right;
  return (
    <g>
      <clipPath id={clip}>
        <rect {...box} />
      </clipPath>
      <g className="ground" clipPath={`url(#${clip})`}>
        {terrain.shades.map((path, i) => (
          <path
            key={i}
            d={path}
            fill="var(--heat)"
            fillOpacity={SHADE_OPACITY}
            fillRule="evenodd"
            shapeRendering="optimizeSpeed"
          />
        ))}
        <path className="contour" d={terrain.contours.map(({ path }) => path).join('')} />
      </g>
      <rect className="axis" {...box} />
      {terrain.contours.map(({ labelAt }, i) => {
        const text = scale.tick(levels[i]);
        const half = textWidth(text) / 2 + 2;
        if (labelAt === undefined || labelAt + half > labelledFrom || labelAt - half < left) return null;
        labelledFrom = labelAt - half;
        return (
          <text key={i} className="ink" x={round(labelAt)} y={y(LABEL_J)} dy="0.32em" textAnchor="middle">
            {text}
          </text>
        );
      })}
      <text className="label ink" x={left + 8} y={y(9)}>
        Too noisy
      </text>
      <text className="label ink" x={right - 8} y={y(0) - 8} textAnchor="end">
        Too blocky
      </text>
      <Glide
        className="line thin"
        to={terrain.byBound}
        stroke={BY_BOUND.colour}
        strokeDasharray={BY_BOUND.dash}
      />
      <Glide className="line truth" to={terrain.best} stroke={BEST.colour} />
    </g>
  );
});
