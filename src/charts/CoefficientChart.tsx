import { type ReactNode, useMemo } from 'react';
import { type Axis, formatPosition } from '../data/units.ts';
import { clamp } from '../ldp/arrays.ts';
import { cellOf } from '../ldp/population.ts';
import { isImpossible, type LevelCoefficients } from '../ldp/wavelet/coefficients.ts';
import { formatCount, formatNumber } from '../ui/format.ts';
import { useChartWidth } from '../ui/Measured.tsx';
import { BottomAxis } from './axes.tsx';
import { Canvas, type Probe } from './Canvas.tsx';
import { CoefficientRow } from './CoefficientRow.tsx';
import { layOutLegend, Legend, type LegendItem } from './labels.tsx';
import { circlePath, crossPath } from './paths.ts';
import { alignedFrameOf } from './style.ts';
import { acrossFrame, dataTicks } from './ticks.ts';
import type { TooltipContent } from './Tooltip.tsx';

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
  /** For a first look: only true and final values, in plain words. */
  plain?: boolean;
  pointed?: CoefficientIndex;
  onPoint: (index?: CoefficientIndex) => void;
}

const TICKS_HEIGHT = 22;

function legendItems({
  colour,
  treatment,
  showsTruth,
  plain,
}: Pick<CoefficientChartProps, 'colour' | 'treatment' | 'showsTruth' | 'plain'>): LegendItem[] {
  const item = (label: string, glyph: ReactNode): LegendItem => ({ label, colour: 'var(--muted)', glyph });
  const truth = <path className="true-mark" d="M2,0h16" />;
  const final = <rect x={2} y={-4} width={16} height={8} fill={colour} opacity={0.7} />;
  const noise = <rect className="noise" x={2} y={-5} width={16} height={10} />;
  if (plain) return [item('True split', truth), item('Estimated', final), item('Noise', noise)];
  return [
    ...(showsTruth ? [item('True', truth)] : []),
    item(
      'Raw',
      <>
        <path className="raw-mark" d={circlePath(6, 0, 2.5)} />
        <path className="raw-range" d="M12,-5h2v10h-2zM16,-3h2v6h-2z" />
      </>,
    ),
    item(treatment === 'clipped' ? 'Final' : 'Final, shrunk', final),
    item(
      treatment === 'clipped' ? 'Clipped' : 'Impossible',
      <path className="clip-mark" d={`${crossPath(4, 0, 2.5)}M10,3h8`} />,
    ),
    item('Noise, ±2σ', noise),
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
  const { axis, height, rows, colour, treatment, showsTruth, plain, onPoint } = props;
  const width = useChartWidth();
  const { frame, top, rowHeight, drawing } = useMemo(() => {
    const frame = alignedFrameOf(width);
    const legend = layOutLegend(legendItems({ colour, treatment, showsTruth, plain }), frame.right);
    const top = legend.height;
    const bottom = height - TICKS_HEIGHT;
    const rowHeight = (bottom - top - 2) / rows.length;
    const drawing = (
      <>
        <Legend layout={legend} />
        <g className="axis-title" textAnchor="end" transform={`translate(0,${top - 8})`}>
          {plain ? (
            <text x={width}>Reports</text>
          ) : (
            <>
              <text x={frame.right + (frame.isNarrow ? 30 : 80)}>
                {!frame.isNarrow && 'people, '}n
                <tspan dy={3} fontSize="80%">
                  j
                </tspan>
              </text>
              <text x={frame.width - (frame.isNarrow ? 0 : 14)}>m</text>
            </>
          )}
        </g>
        {rows.map((row, j) => (
          <CoefficientRow
            key={j}
            frame={frame}
            top={top + j * rowHeight}
            height={rowHeight}
            row={row}
            colour={colour}
            showsTruth={showsTruth}
            plain={plain}
          />
        ))}
        <BottomAxis frame={frame} y={bottom} ticks={dataTicks(axis, frame)} />
      </>
    );
    return { frame, top, rowHeight, drawing };
  }, [width, axis, height, rows, colour, treatment, showsTruth, plain]);

  const x = acrossFrame(frame);
  const pointed = props.pointed && props.pointed.j < rows.length ? props.pointed : undefined;
  const pointAt = (level: number, position: number): void => {
    const j = clamp(level, 0, rows.length - 1);
    onPoint({ j, k: cellOf(clamp(position, 0, 1), 2 ** j) });
  };
  const probe: Probe = {
    onPoint: ([px, py]) =>
      pointAt(Math.floor((py - top) / rowHeight), (px - frame.left) / (frame.right - frame.left)),
    onLeave: () => onPoint(),
    onStep: (dx, dy) =>
      pointed ? pointAt(pointed.j - dy, (pointed.k + 0.25 + dx) / 2 ** pointed.j) : pointAt(0, 0),
  };
  const box = pointed && {
    x: x(pointed.k / 2 ** pointed.j),
    y: top + pointed.j * rowHeight,
    width: Math.max(2, (frame.right - frame.left) / 2 ** pointed.j),
    height: rowHeight,
  };
  return (
    <Canvas
      height={height}
      label="Wavelet coefficients, one row a level."
      probe={probe}
      tooltip={
        pointed && box && { at: [box.x + box.width / 2, box.y + rowHeight / 2], ...describe(props, pointed) }
      }
    >
      {box && <rect className="highlight" {...box} />}
      {drawing}
    </Canvas>
  );
}
