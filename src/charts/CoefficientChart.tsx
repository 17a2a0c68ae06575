import { type ReactNode, useMemo } from 'react';
import { type Axis, formatPosition } from '../data/units.ts';
import { clamp } from '../ldp/arrays.ts';
import { cellOf } from '../ldp/population.ts';
import { isImpossible, type LevelCoefficients } from '../ldp/wavelet/coefficients.ts';
import { formatCount, formatNumber } from '../ui/format.ts';
import { useChartHeight, useChartWidth } from '../ui/Measured.tsx';
import { frameOf, TICKS_HEIGHT } from './geometry/frame.ts';
import { circlePath, crossPath } from './geometry/paths.ts';
import { acrossFrame, dataTicks, positionIn } from './geometry/ticks.ts';
import { BottomAxis } from './parts/axes.tsx';
import { CoefficientRow } from './parts/CoefficientRow.tsx';
import { layOutLegend, Legend, type LegendItem } from './parts/labels.tsx';
import { type Probe, Surface } from './parts/Surface.tsx';
import type { TooltipContent } from './parts/Tooltip.tsx';

export interface CoefficientIndex {
  j: number;
  k: number;
}

interface CoefficientChartProps {
  axis: Axis;
  height: number;
  epsilon: number;
  rows: LevelCoefficients[];
  colour: string;
  /** What the server did to the raw values. */
  treatment: 'clipped' | 'shrunk';
  showsTruth: boolean;
  showsGroups: boolean;
  pointed?: CoefficientIndex;
  onPoint: (index?: CoefficientIndex) => void;
}

function legendItems({ colour, treatment, showsTruth }: CoefficientChartProps): LegendItem[] {
  const item = (label: string, glyph: ReactNode): LegendItem => ({ label, colour: 'var(--muted)', glyph });
  return [
    ...(showsTruth ? [item('True', <path className="true-mark" d="M2,0h16" />)] : []),
    item(
      'Raw',
      <>
        <path className="raw-mark" d={circlePath(6, 0, 3)} />
        <path className="raw-range" d="M12,-5h2v10h-2zM16,-3h2v6h-2z" />
      </>,
    ),
    item(
      treatment === 'clipped' ? 'Final' : 'Final, shrunk',
      <rect x={2} y={-4} width={16} height={8} fill={colour} fillOpacity={0.7} />,
    ),
    item(
      treatment === 'clipped' ? 'Clipped' : 'Impossible',
      <path className="clip-mark" d={`${crossPath(4, 0, 3)}M10,3h8`} />,
    ),
    item('Noise, ±2σ', <rect className="noise" x={2} y={-5} width={16} height={10} />),
  ];
}

function describe(
  { axis, epsilon, rows, treatment, showsTruth }: CoefficientChartProps,
  { j, k }: CoefficientIndex,
): Omit<TooltipContent, 'at'> {
  const row = rows[j];
  const { d, p, users } = row.level;
  const [from, to] = [k / d, (k + 1) / d].map((x) => formatPosition(axis, x));
  const [root, keep, t] = [Math.sqrt(d), p, 1 - Math.exp(-epsilon)].map((value) => formatNumber(value));
  const isClipped = treatment === 'clipped' && isImpossible(row, k);
  return {
    title: `Level ${j}, ${from} to ${to}`,
    rows: [
      ...(showsTruth ? [{ label: 'True', value: formatNumber(row.truth[k]) }] : []),
      { label: 'Raw', value: `${formatNumber(row.raw[k])} ± ${formatNumber(2 * row.sigma, 2)}` },
      { label: isClipped ? 'Final, clipped to the cell’s mass' : 'Final', value: formatNumber(row.final[k]) },
    ],
    footer:
      users === 0 ? (
        'Nobody answers this level, so its raw coefficients are 0.'
      ) : (
        <>
          raw = 2<sup>j/2</sup> · ΣY / (n<sub>j</sub> · p · (1 − e<sup>−ε</sup>))
          <br />= {root} · {formatCount(row.signed[k])} / ({formatCount(users)} · {keep} · {t})
        </>
      ),
  };
}

/** One row a level, on the cdf's x axis, so that a coefficient sits under the interval that it splits. */
export function CoefficientChart(props: CoefficientChartProps): ReactNode {
  const { axis, rows, colour, showsTruth, showsGroups, onPoint } = props;
  const [width, height] = [useChartWidth(), useChartHeight(props.height)];
  const frame = useMemo(() => frameOf(width), [width]);
  const ticks = useMemo(() => dataTicks(axis, frame), [axis, frame]);
  const legend = layOutLegend(legendItems(props), frame.right);
  const [top, bottom] = [legend.height, height - TICKS_HEIGHT];
  const rowHeight = (bottom - top) / rows.length;

  const pointed = props.pointed && props.pointed.j < rows.length ? props.pointed : undefined;
  const pointAt = (level: number, position: number): void => {
    const j = clamp(level, 0, rows.length - 1);
    onPoint({ j, k: cellOf(clamp(position, 0, 1), 2 ** j) });
  };
  const probe: Probe = {
    onPoint: ([x, y]) => pointAt(Math.floor((y - top) / rowHeight), positionIn(frame, x)),
    onLeave: () => onPoint(),
    onStep: (dx, dy) =>
      pointed ? pointAt(pointed.j - dy, (pointed.k + 0.25 + dx) / 2 ** pointed.j) : pointAt(0, 0),
  };
  const box = pointed && {
    x: acrossFrame(frame)(pointed.k / 2 ** pointed.j),
    y: top + pointed.j * rowHeight,
    width: Math.max(2, (frame.right - frame.left) / 2 ** pointed.j),
    height: rowHeight,
  };
  return (
    <Surface
      height={height}
      label="Wavelet coefficients, one row a level."
      probe={probe}
      tooltip={
        pointed && box && { at: [box.x + box.width / 2, box.y + rowHeight / 2], ...describe(props, pointed) }
      }
    >
      {box && <rect className="highlight" {...box} />}
      <Legend layout={legend} />
      {showsGroups && !frame.isNarrow && (
        <text className="axis-title" x={width} y={top - 8} textAnchor="end">
          People · signs m
        </text>
      )}
      {rows.map((row, j) => (
        <CoefficientRow
          key={j}
          frame={frame}
          top={top + j * rowHeight}
          height={rowHeight}
          row={row}
          colour={colour}
          showsTruth={showsTruth}
          showsGroup={showsGroups}
        />
      ))}
      <BottomAxis frame={frame} y={bottom} ticks={ticks} />
    </Surface>
  );
}
