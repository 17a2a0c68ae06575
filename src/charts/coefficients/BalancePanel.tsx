import { scaleLog } from 'd3-scale';
import { memo, type ReactNode } from 'react';
import type { Axis } from '../../data/units.ts';
import { t } from '../../i18n/translate.ts';
import { type Balance, isWorthAsking } from '../../ldp/wavelet/forecast/balance.ts';
import { useHeld } from '../../ui/figure/use-held.ts';
import { errorScale } from '../geometry/error-series.ts';
import { textWidth } from '../../ui/figure/text-width.ts';
import { round } from '../geometry/paths.ts';
import { CIRCLES } from '../geometry/shapes.ts';
import { Glide } from '../parts/Glide.tsx';

interface BalancePanelProps {
  axis: Axis;
  levels: Balance[];
  left: number;
  right: number;
  top: number;
  rowHeight: number;
}

/** The scale spans at most this factor, so that a level with no signal does not squeeze the others. */
const WIDEST_RATIO = 3000;
const BESIDE = 12;
const INSET = 4;
const FLOOR = 1e-12;

/** Beside each level's row, its signal as a dot and its noise as water, on one log scale. */
export const BalancePanel = memo(function BalancePanel(props: BalancePanelProps): ReactNode {
  const { axis, levels, left, right, top, rowHeight } = props;
  const sizes = levels.flatMap(({ signal, noise }) => [signal, noise]);
  const largest = Math.max(FLOOR, ...sizes);
  const least = Math.max(largest / WIDEST_RATIO, Math.min(largest / 4, ...sizes));
  // In a drag the scale may still widen, since two marks stopped at one edge would hide which is larger.
  const low = Math.min(least, useHeld(least, Math.min));
  const high = Math.max(largest, useHeld(largest));
  const { format, factor, tick } = errorScale('wasserstein', axis);
  // Times keep one unit, so that the levels can be compared.
  const textOf = (size: number): string =>
    size < FLOOR
      ? '0'
      : axis.unit.kind === 'number'
        ? format(size)
        : tick(Number((size * factor).toPrecision(2)));
  const column = (part: 'signal' | 'noise'): number =>
    Math.max(...levels.map((level) => textWidth(textOf(level[part]))));
  // The columns keep their width during a drag, as the scale between them does.
  const start = left + useHeld(column('noise')) + BESIDE;
  const end = right - useHeld(column('signal')) - BESIDE / 2;
  const scale = scaleLog([low, high], [start, Math.max(start + 10, end)]).clamp(true);
  const x = (size: number): number => round(scale(Math.max(low, size)));
  const y = (j: number): number => round(top + (j + 0.5) * rowHeight);
  const bottom = top + levels.length * rowHeight;
  const shore = [
    ...[x(levels[0].noise), top],
    ...levels.flatMap(({ j, noise }) => [x(noise), y(j)]),
    ...[x(levels[levels.length - 1].noise), bottom],
  ];
  const dots = (isAfloat: boolean): number[] =>
    levels.flatMap((level) => [x(level.signal), y(level.j), isWorthAsking(level) === isAfloat ? 4.5 : 0]);
  return (
    <g>
      <text className="label noise-ink" x={left + INSET} y={top - 7}>
        {t('Noise')}
      </text>
      <text className="label ink" x={right} y={top - 7} textAnchor="end">
        {t('Signal')}
      </text>
      <Glide className="flood" to={[left, top, ...shore, left, bottom]} />
      <Glide className="line thin shore" to={shore} />
      <Glide className="line" stroke="var(--ink)" to={levels.flatMap(({ j, signal }) => [x(signal), y(j)])} />
      <Glide className="ink" shape={CIRCLES} to={dots(true)} />
      <Glide className="sunk" shape={CIRCLES} to={dots(false)} />
      {levels.map((level) => (
        <g key={level.j} transform={`translate(0,${y(level.j)})`}>
          <text
            className={isWorthAsking(level) ? 'noise-ink' : 'label noise-ink'}
            x={left + INSET}
            dy="0.32em"
          >
            {textOf(level.noise)}
          </text>
          <text
            className={isWorthAsking(level) ? 'label ink' : undefined}
            x={right}
            dy="0.32em"
            textAnchor="end"
          >
            {textOf(level.signal)}
          </text>
        </g>
      ))}
    </g>
  );
});
