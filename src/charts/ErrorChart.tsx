import { scaleLinear, scaleLog } from 'd3-scale';
import { type ReactNode, useId, useState } from 'react';
import { exactly } from '../i18n/numbers.ts';
import { sentences, t } from '../i18n/translate.ts';
import { clamp, indexOfMinimum } from '../ldp/numeric/arrays.ts';
import { useHeld } from '../ui/figure/use-held.ts';
import { useChartSize } from '../ui/figure/Measured.tsx';
import { AXIS_HEIGHT, BottomAxis, LeftAxis } from './parts/axes.tsx';
import { Surface, type Probe } from './parts/Surface.tsx';
import {
  type ErrorPoint,
  type ErrorScale,
  type ErrorSeries,
  errorSpan,
  formatMean,
  isDrawable,
} from './geometry/error-series.ts';
import { Flags, flagsHeight, type Flag } from './parts/Flags.tsx';
import { EndLabels, layOutLegend, Legend, NO_LEGEND } from './parts/labels.tsx';
import type { XY } from './geometry/paths.ts';
import { ErrorLine } from './parts/ErrorLine.tsx';
import { Handle } from './parts/Handle.tsx';
import { frameOf } from './geometry/frame.ts';
import { textWidth } from '../ui/figure/text-width.ts';
import { logTickValues } from './geometry/ticks.ts';

export interface Variable {
  /** Its symbol, for tooltips. */
  name: string;
  title: string;
  /** The values that were measured, rising. */
  values: number[];
  isLog?: boolean;
  format?: (value: number) => string;
}

interface ErrorChartProps {
  height: number;
  variable: Variable;
  scale: ErrorScale;
  series: ErrorSeries[];
  /** The y axis' ends, where several charts share them. */
  span?: [number, number];
  flags?: Flag[];
  /** The variable's value in the current settings. */
  current?: number;
  onSelect?: (value: number) => void;
  /** Puts a knob on the current value, which must be a whole number. */
  hasHandle?: boolean;
  hasLabels?: boolean;
}

const INSET = 10;

/** Errors on a log axis against one variable. */
export function ErrorChart(props: ErrorChartProps): ReactNode {
  const { variable, scale, series, flags = [], current, onSelect, hasLabels = true } = props;
  const { name, values, format = exactly } = variable;
  const [width, height] = useChartSize(props.height);
  const clip = useId();
  const [index, setIndex] = useState<number>();

  const wanted = props.span ?? errorSpan(series);
  const span: XY = [useHeld(wanted[0], Math.min), useHeld(wanted[1])];
  const yTicks = logTickValues([span[0] * scale.factor, span[1] * scale.factor], height > 240 ? 7 : 4).map(
    (value) => ({
      share: value / scale.factor,
      text: scale.tick(value),
    }),
  );
  const pens = series.map(({ pen }) => pen);
  const base = frameOf(width, { hasEndLabels: hasLabels, endLabels: pens.map(({ label }) => label) });
  const frame = { ...base, left: Math.max(base.left, ...yTicks.map(({ text }) => textWidth(text) + 8)) };
  const legend = frame.isNarrow && hasLabels ? layOutLegend(pens, width) : NO_LEGEND;
  const top = legend.height + 24 + flagsHeight(flags);
  const bottom = height - AXIS_HEIGHT;
  const xSpan: XY = [values[0], values[values.length - 1]];
  const x = (variable.isLog ? scaleLog : scaleLinear)(xSpan, [frame.left + INSET, frame.right - INSET]);
  const y = scaleLog(span, [bottom, top]);

  const nearest = (px: number): number => indexOfMinimum(values.map((value) => Math.abs(x(value) - px)));
  const probe: Probe = {
    onPoint: ([px]) => setIndex(nearest(px)),
    onLeave: () => setIndex(undefined),
    onStep: (dx, dy) =>
      setIndex(clamp((index ?? nearest(x(current ?? values[0]))) + dx + dy, 0, values.length - 1)),
    onActivate(at) {
      const chosen = at ? nearest(at[0]) : index;
      if (chosen !== undefined) onSelect?.(values[chosen]);
    },
  };

  const lines = series.map(({ pen, points, kind, isFaint }) => {
    const placed = (point: ErrorPoint, px: number): ErrorPoint => ({ ...point, x: px });
    const drawn =
      kind === 'level'
        ? points
            .filter(isDrawable)
            .flatMap((point) => [placed(point, frame.left), placed(point, frame.right)])
        : points.filter(isDrawable).map((point) => placed(point, x(point.x)));
    return { pen, kind, drawn, isFaint };
  });
  const pointed = index === undefined ? undefined : values[Math.min(index, values.length - 1)];
  const rowsAt = (value: number): { pen: ErrorSeries['pen']; point: ErrorPoint }[] =>
    series
      .filter(({ isFaint }) => !isFaint)
      .flatMap(({ pen, points, kind }) =>
        points.filter((point) => kind === 'level' || point.x === value).map((point) => ({ pen, point })),
      )
      .sort((a, b) => b.point.mean - a.point.mean);
  const xTicks = values.length > 10 && variable.isLog ? logTickValues(xSpan, 9) : values;

  return (
    <Surface
      height={height}
      label={sentences(
        t('{error} against {symbol}.', { error: scale.title, symbol: name }),
        onSelect && t('Enter sets {symbol}.', { symbol: name }),
      )}
      probe={probe}
      overlay={
        props.hasHandle &&
        onSelect &&
        current !== undefined && (
          <Handle
            label={t('{symbol} on the chart', { symbol: name })}
            text={format(current)}
            at={[x(current), bottom - 14]}
            direction="horizontal"
            value={current}
            range={xSpan}
            step={1}
            valueAt={(px) => x.invert(px)}
            onChange={onSelect}
          />
        )
      }
      tooltip={
        pointed !== undefined && {
          at: [x(pointed), (top + bottom) / 2],
          title: `${name} = ${format(pointed)}`,
          rows: rowsAt(pointed).map(({ pen, point }) => ({
            pen,
            label: pen.label,
            value: Number.isFinite(point.mean) ? formatMean(scale, point) : t('none', {}, 'no finite bound'),
          })),
          footer: onSelect && t('Click or press Enter to set {symbol}.', { symbol: name }),
        }
      }
    >
      <clipPath id={clip}>
        <rect
          x={frame.left}
          y={top - 4}
          width={Math.max(0, frame.right - frame.left)}
          height={bottom - top + 4}
        />
      </clipPath>
      <Legend layout={legend} />
      {current !== undefined && current >= xSpan[0] && current <= xSpan[1] && (
        <rect className="current" x={x(current) - INSET} width={2 * INSET} y={top} height={bottom - top} />
      )}
      <LeftAxis
        frame={frame}
        top={legend.height + 24}
        title={hasLabels ? t('{title} (log scale)', { title: scale.title }) : scale.title}
        ticks={yTicks.map(({ share, text }) => ({ at: y(share), text }))}
      />
      <Flags flags={flags} x={x} frame={frame} top={legend.height + 24} bottom={bottom} />
      <g clipPath={`url(#${clip})`}>
        {lines.map(({ pen, kind, drawn, isFaint }) => (
          <ErrorLine
            // Not by its label, so that a forecast glides into the runs that replace it.
            key={`${pen.colour} ${pen.dash}`}
            isFaint={isFaint}
            pen={pen}
            isMeasured={kind === 'measured'}
            points={drawn}
            y={(error) => y(Math.max(error, span[0] / 1000))}
          />
        ))}
      </g>
      {!frame.isNarrow && hasLabels && (
        <EndLabels
          frame={frame}
          top={top}
          bottom={bottom}
          ends={lines.map(({ pen, drawn }) => ({
            pen,
            y: drawn.length > 0 ? y(drawn[drawn.length - 1].mean) : bottom,
          }))}
        />
      )}
      <BottomAxis
        frame={frame}
        y={bottom}
        ticks={xTicks.map((value) => ({ at: x(value), text: format(value) }))}
        title={variable.title}
      />
      {pointed !== undefined && <path className="cursor" d={`M${x(pointed)},${top}V${bottom}`} />}
    </Surface>
  );
}
