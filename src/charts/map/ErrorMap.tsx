import { extent } from 'd3-array';
import { scaleLog } from 'd3-scale';
import { type ReactNode, useState } from 'react';
import { exactly } from '../../i18n/numbers.ts';
import { t } from '../../i18n/translate.ts';
import { clamp, integers } from '../../ldp/numeric/arrays.ts';
import { LIMITS } from '../../ldp/api/check.ts';
import type { Summary } from '../../ldp/numeric/summary.ts';
import { useChartSize } from '../../ui/figure/Measured.tsx';
import { AXIS_HEIGHT } from '../parts/axes.tsx';
import { Surface } from '../parts/Surface.tsx';
import { type ErrorScale, formatMean } from '../geometry/error-series.ts';
import { layOutLegend, Legend } from '../parts/labels.tsx';
import { linePath, rectPath, type XY } from '../geometry/paths.ts';
import { frameOf } from '../geometry/frame.ts';
import { textWidth } from '../../ui/figure/text-width.ts';
import type { Pen } from '../pens.ts';
import { EpsilonAxis } from './EpsilonAxis.tsx';

export interface MapCell {
  epsilon: number;
  J: number;
  summary: Summary;
}

interface ErrorMapProps {
  height: number;
  epsilons: number[];
  cells: MapCell[];
  /** The J with the least bound, for each ε. */
  boundsBest: number[];
  scale: ErrorScale;
  /** The J with the least mean, for each ε at which the runs so far can say. */
  measuredBest: (number | undefined)[];
  /** The column nearest to the ε of the settings, and their J. */
  current: XY;
  onChoose: (cell: MapCell) => void;
}

const DEPTHS = integers(0, LIMITS.J.max);
const MEASURED: Pen = {
  get label() {
    return t('Measured best J');
  },
  colour: 'var(--ink)',
};
const BY_BOUND: Pen = {
  get label() {
    return t('Bound’s best J');
  },
  colour: 'var(--ink)',
  dash: '4 3',
};
/** Ink stays readable on the strongest shade. */
const STRONGEST = 0.62;
const KEY_STEPS = 6;

/** Mean error over ε × J. The stronger the shade, the larger the error. */
export function ErrorMap(props: ErrorMapProps): ReactNode {
  const { epsilons, cells, boundsBest, measuredBest, current, scale, onChoose } = props;
  const [width, height] = useChartSize(props.height);
  const [pointed, setPointed] = useState<XY>();
  const frame = { ...frameOf(width), right: width - 2 };
  const legend = layOutLegend([MEASURED, BY_BOUND], width);
  const top = legend.height + 26;
  const bottom = height - AXIS_HEIGHT;
  const across = (frame.right - frame.left) / epsilons.length;
  const up = (bottom - top) / DEPTHS.length;
  const centre = (column: number, J: number): XY => [
    frame.left + (column + 0.5) * across,
    bottom - (J + 0.5) * up,
  ];
  const [low = 1, high = 1] = extent(cells, ({ summary }) => summary.mean || undefined);
  const shade = scaleLog([low, high], [0.03, STRONGEST]).clamp(true);

  const within = ([column, J]: XY): XY => [clamp(column, 0, epsilons.length - 1), clamp(J, 0, LIMITS.J.max)];
  const placeOf = ([x, y]: XY): XY =>
    within([Math.floor((x - frame.left) / across), Math.floor((bottom - y) / up)]);
  const cellAt = (place?: XY): MapCell | undefined =>
    place && cells.find(({ epsilon, J }) => epsilon === epsilons[place[0]] && J === place[1]);
  const showsValues =
    cells.every(({ summary }) => textWidth(scale.format(summary.mean)) < 0.72 * across) && up >= 15;
  // Each best cell gets a box, and lines join the boxes, clear of the numbers.
  const outline = (depths: (number | undefined)[], half: number): string =>
    depths
      .map((J, column) => {
        if (J === undefined) return '';
        const before = depths[column - 1];
        const [x, y] = centre(column - 0.36, J + half);
        const [, base] = centre(column, J - half);
        const link =
          before !== undefined ? linePath([centre(column - 0.64, before), centre(column - 0.36, J)]) : '';
        return link + rectPath(x, y, 0.72 * across, base);
      })
      .join('');
  const keyLeft = width - KEY_STEPS * 14 - textWidth(scale.format(high)) - 6;
  const cell = cellAt(pointed);

  return (
    <Surface
      height={height}
      label={t('{error} for each ε and J. Enter chooses a cell.', { error: scale.name })}
      probe={{
        onPoint: (at) => setPointed(placeOf(at)),
        onLeave: () => setPointed(undefined),
        onStep: (dx, dy) => setPointed(pointed ? within([pointed[0] + dx, pointed[1] + dy]) : [0, 0]),
        onActivate(at) {
          const chosen = at ? cellAt(placeOf(at)) : cell;
          if (chosen) onChoose(chosen);
        },
      }}
      tooltip={
        pointed &&
        cell && {
          at: centre(pointed[0] + (2 * pointed[0] < epsilons.length ? 0.3 : -0.3), pointed[1]),
          title: `ε = ${exactly(cell.epsilon)}, J = ${cell.J}`,
          rows: [{ label: scale.name, value: formatMean(scale, cell.summary) }],
          footer: t('Click or press Enter to choose it.'),
        }
      }
    >
      <Legend layout={legend} />
      <g transform={`translate(0,${top - 9})`}>
        <text className="axis-title">{t('Detail J')}</text>
        <text x={keyLeft - 5} textAnchor="end">
          {t('Error {lowest}', { lowest: scale.format(low) })}
        </text>
        {integers(0, KEY_STEPS - 1).map((step) => (
          <rect
            key={step}
            x={keyLeft + 14 * step}
            y={-9}
            width={14}
            height={10}
            fill="var(--heat)"
            opacity={0.03 + (STRONGEST * step) / KEY_STEPS}
          />
        ))}
        <text x={keyLeft + KEY_STEPS * 14 + 5}>{scale.format(high)}</text>
      </g>
      {cells.map(({ epsilon, J, summary: { mean } }) => {
        const [x, y] = centre(epsilons.indexOf(epsilon), J);
        return (
          <g key={`${epsilon} ${J}`}>
            <rect
              x={x - across / 2 + 0.5}
              y={y - up / 2 + 0.5}
              width={Math.max(0, across - 1)}
              height={up - 1}
              fill="var(--heat)"
              fillOpacity={shade(mean || low)}
            />
            {showsValues && (
              <text x={x} y={y + 4} textAnchor="middle" style={{ fill: 'var(--ink)' }}>
                {scale.format(mean)}
              </text>
            )}
          </g>
        );
      })}
      {[measuredBest, boundsBest].map((depths, i) => (
        <path
          key={i}
          className="line thin"
          stroke="var(--ink)"
          strokeDasharray={i ? BY_BOUND.dash : undefined}
          d={outline(depths, i ? 0.36 : 0.46)}
        />
      ))}
      {pointed && (
        <rect
          className="highlight"
          x={centre(pointed[0] - 0.5, 0)[0]}
          y={centre(0, pointed[1] + 0.5)[1]}
          width={across}
          height={up}
        />
      )}
      <rect
        className="current"
        x={centre(current[0], 0)[0] - 17}
        y={bottom + 4}
        width={34}
        height={18}
        rx={9}
      />
      <rect
        className="current"
        x={frame.left - 26}
        y={centre(...current)[1] - 9}
        width={23}
        height={18}
        rx={9}
      />
      {DEPTHS.map((J) => (
        <text key={J} x={frame.left - 8} y={centre(0, J)[1] + 4} textAnchor="end">
          {J}
        </text>
      ))}
      <EpsilonAxis
        frame={frame}
        y={bottom}
        epsilons={epsilons}
        x={(_, column) => centre(column, 0)[0]}
        namesBothEnds
      />
    </Surface>
  );
}
