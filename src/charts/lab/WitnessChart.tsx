import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { formatNumber, formatPercent } from '../../i18n/format.ts';
import { t } from '../../i18n/translate.ts';
import type { Bar, Picture } from '../../ldp/audit/picture.ts';
import { useChartSize } from '../../ui/figure/Measured.tsx';
import { shortened, textWidth } from '../../ui/figure/text-width.ts';
import type { Frame } from '../geometry/frame.ts';
import { BARS } from '../geometry/shapes.ts';
import type { Tick } from '../geometry/ticks.ts';
import { AXIS_HEIGHT, BottomAxis } from '../parts/axes.tsx';
import { FittedText } from '../parts/FittedText.tsx';
import { Surface } from '../parts/Surface.tsx';
import { useItemProbe } from '../parts/use-item-probe.ts';
import { type Column, columnsOf, inkOf } from './columns.ts';

export const WITNESS_HEIGHT = 250;
const HEADING = 26;
/** In pixels. A rare report can prove a leak, so it must not vanish. */
const THINNEST = 1.5;
const WIDEST_BAR = 64;
const SHORTEST_LABEL = 48;

const SIDES = [
  { all: 'share', told: 'tellingShare' },
  { all: 'otherShare', told: 'otherTellingShare' },
] satisfies Record<string, keyof Bar>[];

function ticksOf(picture: Picture, columns: Column[], { width }: Frame): Tick[] {
  const step = width / columns.length;
  if (picture.kind === 'label')
    return columns.map(({ name }, i) => ({
      at: (i + 0.5) * step,
      text: shortened(name, Math.max(SHORTEST_LABEL, step - 8)),
    }));
  const x = scaleLinear([picture.edges[0], picture.edges[columns.length]], [0, width]);
  return x.ticks(5).map((value) => ({ at: x(value), text: formatNumber(value, 6) }));
}

/** Each run of neighbouring columns with telling reports: its first, and the one after its last. */
function tellingStretches(picture: Picture, columns: Column[]): [first: number, end: number][] {
  if (picture.kind === 'score') return [[picture.edges.indexOf(picture.threshold), columns.length]];
  const stretches: [number, number][] = [];
  columns.forEach(({ bar }, i) => {
    if (bar.tellingShare === 0) return;
    const last = stretches.at(-1);
    if (last?.[1] === i) last[1]++;
    else stretches.push([i, i + 1]);
  });
  return stretches;
}

interface WitnessChartProps {
  picture: Picture;
  /** The value that sends more of the telling reports, and the other. */
  names: [string, string];
  /** The share of each value's reports that is telling; missing if none were found. */
  telling?: [number, number];
  leaks: boolean;
}

/** The reports from two values, one above the other and on one scale, with the telling ones marked. */
export function WitnessChart({ picture, names, telling, leaks }: WitnessChartProps): ReactNode {
  const [width, height] = useChartSize(WITNESS_HEIGHT);
  const frame = { width, isNarrow: true, left: 0, right: width };
  const columns = columnsOf(picture);
  const step = width / columns.length;
  const barWidth = Math.min(WIDEST_BAR, picture.kind === 'label' ? 0.8 * step : step - 1);
  const rowHeight = (height - AXIS_HEIGHT) / 2;
  const tallest = Math.max(...columns.flatMap(({ bar }) => [bar.share, bar.otherShare]));
  const ink = inkOf(leaks);
  const barsOf = (part: keyof Bar, floor: number): string =>
    BARS(
      columns.flatMap(({ bar }, i) => {
        const left = (i + 0.5) * step - barWidth / 2;
        const size = Math.max(THINNEST, (bar[part] / tallest) * (rowHeight - HEADING - 2));
        return bar[part] > 0 ? [left, floor - size, barWidth, floor] : [];
      }),
    );
  const stretches = tellingStretches(picture, columns);
  const regionOf = (floor: number): string =>
    BARS(
      stretches.flatMap(([first, end]) => [
        first * step,
        floor - rowHeight + HEADING - 2,
        (end - first) * step,
        floor,
      ]),
    );
  const [column, probe] = useItemProbe(columns.length, ([x]) => Math.floor(x / step));
  const title = picture.kind === 'score' ? t('Evidence for {value}', { value: names[0] }) : t('Report');
  return (
    <Surface
      height={height}
      label={t('The reports from {value} and from {other}.', { value: names[0], other: names[1] })}
      probe={probe}
      tooltip={
        column !== undefined && {
          at: [(column + 0.5) * step, rowHeight],
          title: columns[column].name,
          rows: SIDES.map(({ all }, side) => ({
            label: names[side],
            value: formatPercent(columns[column].bar[all]),
          })),
        }
      }
    >
      {SIDES.map(({ all, told }, side) => {
        const floor = (side + 1) * rowHeight;
        const baseline = side * rowHeight + HEADING - 8;
        const share = telling ? t('{share} in colour', { share: formatPercent(telling[side]) }) : '';
        return (
          <g key={all}>
            <FittedText
              className="axis-title"
              x={0}
              y={baseline}
              room={width - textWidth(share, { isBold: true }) - 8}
              isBold
            >
              {t('Reports from {value}', { value: names[side] })}
            </FittedText>
            <text className="label" x={width} y={baseline} textAnchor="end" style={{ fill: ink }}>
              {share}
            </text>
            {telling && <path d={regionOf(floor)} fill={ink} fillOpacity={0.1} />}
            <path d={barsOf(all, floor)} fill="var(--faint)" />
            {telling && <path d={barsOf(told, floor)} fill={ink} />}
            <path className="axis" d={`M0,${floor}H${width}`} />
          </g>
        );
      })}
      <BottomAxis frame={frame} y={2 * rowHeight} ticks={ticksOf(picture, columns, frame)} title={title} />
      {column !== undefined && (
        <rect
          className="current"
          x={column * step}
          width={step}
          y={HEADING}
          height={2 * rowHeight - HEADING}
        />
      )}
    </Surface>
  );
}
