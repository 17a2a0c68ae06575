import { extent } from 'd3-array';
import { memo, type ReactNode, useId } from 'react';
import { t } from '../../i18n/translate.ts';
import { indexOfMinimum } from '../../ldp/numeric/arrays.ts';
import { LIMITS } from '../../ldp/api/check.ts';
import type { Column } from '../../worker/tasks/forecast.ts';
import type { ErrorScale } from '../geometry/error-series.ts';
import { textWidth } from '../../ui/figure/text-width.ts';
import { round } from '../geometry/paths.ts';
import { LABEL_J, terrainOf } from '../geometry/terrain.ts';
import { logTickValues } from '../geometry/ticks.ts';
import { Glide } from '../parts/Glide.tsx';
import type { Pen } from '../pens.ts';

export const BEST: Pen = {
  get label() {
    return t('Best J');
  },
  colour: 'var(--ink)',
};
export const BY_BOUND: Pen = {
  get label() {
    return t('Bound’s J');
  },
  colour: 'var(--ink)',
  dash: '4 3',
};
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
  const box = { x: left, y: top, width: Math.max(0, right - left), height: bottom - top };
  const passes = (line: number[], x: number, reach: number): boolean =>
    line.some((at, i) => i % 2 === 0 && Math.abs(at - x) < reach && Math.abs(line[i + 1] - y(LABEL_J)) < 8);
  // From right to left, each label that has room.
  const labels: { x: number; text: string }[] = [];
  for (const [i, { labelAt: x }] of terrain.contours.entries()) {
    const text = scale.tick(levels[i]);
    const half = textWidth(text) / 2 + 2;
    const last = labels.at(-1);
    if (x === undefined || x - half < left || x + half > (last ? last.x - textWidth(last.text) / 2 : right))
      continue;
    if (![terrain.best, terrain.byBound].some((line) => passes(line, x, half))) labels.push({ x, text });
  }
  const [bestAtLeft, bestAtRight] = [columns[0], columns[columns.length - 1]].map(({ errors }) =>
    indexOfMinimum(errors),
  );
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
      {labels.map(({ x, text }) => (
        <text key={text} className="ink" x={round(x)} y={y(LABEL_J)} dy="0.32em" textAnchor="middle">
          {text}
        </text>
      ))}
      {bestAtLeft < 8 && (
        <text className="label ink" x={left + 8} y={y(9)}>
          {t('Too noisy')}
        </text>
      )}
      {bestAtRight > 1 && (
        <text className="label ink" x={right - 8} y={y(0) - 8} textAnchor="end">
          {t('Too blocky')}
        </text>
      )}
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
