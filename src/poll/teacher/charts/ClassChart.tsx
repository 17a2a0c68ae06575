import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { formatPercent } from '../../../i18n/format.ts';
import { t } from '../../../i18n/translate.ts';
import type { Uncertain } from '../../../ldp/poll/summary.ts';
import { cellOf } from '../../../ldp/population.ts';
import { useChartSize } from '../../../ui/figure/Measured.tsx';
import { shortened, textWidth } from '../../../ui/figure/text-width.ts';
import { steps } from '../../../charts/geometry/curves.ts';
import { frameOf } from '../../../charts/geometry/frame.ts';
import { round } from '../../../charts/geometry/paths.ts';
import { BARS, LINE, WHISKERS } from '../../../charts/geometry/shapes.ts';
import { acrossFrame, positionIn } from '../../../charts/geometry/ticks.ts';
import { AXIS_HEIGHT, LeftAxis } from '../../../charts/parts/axes.tsx';
import { Glide } from '../../../charts/parts/Glide.tsx';
import { Legend, legendBeside, type LegendItem } from '../../../charts/parts/labels.tsx';
import { Surface } from '../../../charts/parts/Surface.tsx';
import type { Pen } from '../../../charts/pens.ts';
import { acrossBins, AnswerAxis, nameBin, POLL_COLOUR, type PollChartProps } from './answer-axis.tsx';
import { barsAcross, FEW_BARS, middleOfBar } from './bars.tsx';
import { useItemProbe } from '../../../charts/parts/use-item-probe.ts';

interface ClassChartProps extends PollChartProps {
  title: string;
  /** Each bin's estimated share of the class. */
  bars: Uncertain[];
  /** Shares to compare them with: the class's guess, or a rehearsal's truth. */
  outline?: { pen: Pen; shares: number[] };
  /** Values to mark above the bars, such as the mean. */
  centres?: { label: string; value: Uncertain }[];
  /** The axis holds at least this share, so that two charts can share one. */
  ceiling?: number;
  hasLegend?: boolean;
}

const TITLE_HEIGHT = 26;
const CENTRE_ROW = 19;
const CENTRE_COLOUR = 'var(--muted)';
const BAR_OPACITY = 0.4;
export const classKeys = (): LegendItem[] => [
  {
    label: t('Estimate'),
    colour: POLL_COLOUR,
    glyph: <rect y={-5} width={18} height={10} fill={POLL_COLOUR} fillOpacity={BAR_OPACITY} />,
  },
  {
    label: t('90% interval'),
    colour: POLL_COLOUR,
    glyph: <path d={WHISKERS([13, -6, 6])} className="line thin" stroke={POLL_COLOUR} />,
  },
];

/** The class as bars, each with the range that it may truly have. */
export function ClassChart(props: ClassChartProps): ReactNode {
  const { bins, title, bars, outline, centres = [], ceiling = 0, hasLegend = true } = props;
  const [width, height] = useChartSize(props.height);
  const legend = legendBeside(
    hasLegend ? [...classKeys(), ...(outline ? [outline.pen] : [])] : [],
    width,
    textWidth(title) + 12,
  );
  const centresEnd = centres.length * CENTRE_ROW + (centres.length > 0 ? 8 : 0);
  const top = centresEnd + legend.height + TITLE_HEIGHT;
  const bottom = height - AXIS_HEIGHT;
  const tallest = Math.max(ceiling, ...bars.map(({ upper }) => upper), ...(outline?.shares ?? []));
  const y = scaleLinear([0, tallest], [bottom, top]).nice(4);
  const ticks = y
    .ticks(bottom - top > 110 ? 4 : 2)
    .map((share) => ({ at: y(share), text: formatPercent(share) }));
  const left = Math.max(38, ...ticks.map(({ text }) => Math.ceil(textWidth(text)) + 6));
  const frame = { ...frameOf(width, { hasEndLabels: false }), left };
  const x = acrossBins(frame, bins);
  const middleOf = (bin: number): number => middleOfBar(frame, bin, bins.count);
  const isSparse = bins.count <= FEW_BARS;
  const [pointed, probe] = useItemProbe(bins.count, ([at]) => cellOf(positionIn(frame, at), bins.count));
  const bar = pointed === undefined ? undefined : bars.at(pointed);
  return (
    <Surface
      height={height}
      label={t('{title}, by answer.', { title })}
      probe={probe}
      tooltip={
        pointed !== undefined &&
        bar && {
          at: [middleOf(pointed), top],
          title: nameBin(props, pointed),
          rows: [
            { label: t('Estimate'), value: formatPercent(bar.estimate) },
            {
              label: t('90% interval'),
              value: t('{from} to {to}', { from: formatPercent(bar.lower), to: formatPercent(bar.upper) }),
            },
            ...(outline ? [{ label: outline.pen.label, value: formatPercent(outline.shares[pointed]) }] : []),
          ],
        }
      }
    >
      <g transform={`translate(0,${centresEnd})`}>
        <Legend layout={legend} />
      </g>
      <LeftAxis frame={frame} top={top - 3} title={shortened(title, width)} ticks={ticks} />
      <Glide
        className="estimate"
        shape={BARS}
        to={barsAcross(
          frame,
          bars.map(({ estimate }) => [bottom, y(estimate)]),
        )}
        fill={POLL_COLOUR}
        fillOpacity={BAR_OPACITY}
      />
      <Glide
        className="line thin"
        shape={WHISKERS}
        to={bars.flatMap(({ lower, upper }, bin) => [middleOf(bin), y(lower), y(upper)])}
        stroke={POLL_COLOUR}
      />
      {outline && (
        <Glide
          className="line"
          key={String(isSparse)}
          shape={isSparse ? BARS : LINE}
          to={
            isSparse
              ? barsAcross(
                  frame,
                  outline.shares.map((share) => [bottom, y(share)]),
                )
              : steps(outline.shares, acrossFrame(frame), y)
          }
          stroke={outline.pen.colour}
          strokeDasharray={outline.pen.dash}
        />
      )}
      <AnswerAxis {...props} frame={frame} y={bottom} />
      {centres.map(({ label, value }, row) => {
        const [from, at, to] = [value.lower, value.estimate, value.upper].map((end) => round(x(end)));
        const isLeft = from - 8 > textWidth(label);
        return (
          <g key={row} transform={`translate(0,${(row + 0.5) * CENTRE_ROW})`}>
            <Glide className="line" to={[from, 0, to, 0]} stroke={CENTRE_COLOUR} />
            <circle className="dot" cx={at} r={5} fill={CENTRE_COLOUR} />
            <text
              className="label"
              x={isLeft ? from - 8 : Math.min(to + 8, round(width - textWidth(label)))}
              dy="0.32em"
              textAnchor={isLeft ? 'end' : 'start'}
            >
              {label}
            </text>
          </g>
        );
      })}
    </Surface>
  );
}
