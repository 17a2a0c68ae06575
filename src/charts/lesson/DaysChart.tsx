import type { ReactNode } from 'react';
import { integers } from '../../ldp/numeric/arrays.ts';
import { formatCount, formatPercent } from '../../i18n/format.ts';
import { wrapped } from '../../i18n/lines.ts';
import { t } from '../../i18n/translate.ts';
import { useChartSize } from '../../ui/figure/Measured.tsx';
import { textWidth } from '../../ui/figure/text-width.ts';
import { frameOf, TICKS_HEIGHT } from '../geometry/frame.ts';
import { round } from '../geometry/paths.ts';
import { BottomAxis, LeftAxis } from '../parts/axes.tsx';
import { Glide } from '../parts/Glide.tsx';
import { Handle } from '../parts/Handle.tsx';
import { Surface } from '../parts/Surface.tsx';

interface DaysChartProps {
  height: number;
  /** The observer's belief in this person's true answer, on each day from 0, and the same for other people. */
  own: number[];
  others: number[][];
  /** The line is drawn up to this day. */
  day: number;
  /** The highest belief that the privacy budget allows, drawn as a line across the chart. */
  cap: { belief: number; label: string };
  onDay: (day: number) => void;
}

/** In pixels. The knob keeps this far from the title and from the cap's label. */
const KNOB_CLEARANCE = 18;
const TITLE_HEIGHT = 20;
const TOP = TITLE_HEIGHT + KNOB_CLEARANCE;
const DAYS_A_TICK = 10;
const TEXT_LINE_HEIGHT = 15;
/** Above a cap this high there is no room for its label, which then goes below. */
const HIGH_CAP = 0.7;
/** From the cap's line to the baseline of the nearest row of its label. */
const LABEL_OFFSET = { below: 16, above: 6 };

/** How sure an observer grows, with a knob on the latest day. */
export function DaysChart({ own, others, day, cap, onDay, ...props }: DaysChartProps): ReactNode {
  const [width, height] = useChartSize(props.height);
  const frame = frameOf(width, { hasEndLabels: false });
  const last = own.length - 1;
  const base = height - TICKS_HEIGHT;
  const x = (at: number): number => round(frame.left + (at / last) * (frame.right - frame.left));
  const y = (belief: number): number => round(base - belief * (base - TOP));
  const lineOf = (beliefs: number[]): number[] =>
    beliefs.slice(0, day + 1).flatMap((belief, at) => [x(at), y(belief)]);
  const capLines = wrapped(cap.label, (line) => textWidth(line) <= frame.right - KNOB_CLEARANCE - frame.left);
  const capBaseline =
    cap.belief > HIGH_CAP
      ? y(cap.belief) + LABEL_OFFSET.below
      : y(cap.belief) - LABEL_OFFSET.above - (capLines.length - 1) * TEXT_LINE_HEIGHT;
  return (
    <Surface
      height={height}
      label={t('The observer’s belief in the true answer, day by day.')}
      overlay={
        <Handle
          label={t('Days asked')}
          text={t('Day {day}', { day })}
          at={[x(day), y(own[day])]}
          direction="horizontal"
          value={day}
          range={[0, last]}
          step={1}
          valueAt={(pixel) => (last * (pixel - frame.left)) / (frame.right - frame.left)}
          onChange={onDay}
        />
      }
    >
      <LeftAxis
        frame={frame}
        top={TOP - KNOB_CLEARANCE / 2}
        title={t('Belief in the true bracket (faint: other people)')}
        ticks={[0, 0.5, 1].map((belief) => ({ at: y(belief), text: formatPercent(belief) }))}
      />
      <BottomAxis
        frame={frame}
        y={base}
        ticks={integers(0, last / DAYS_A_TICK).map((tick) => ({
          at: x(tick * DAYS_A_TICK),
          text: tick ? formatCount(tick * DAYS_A_TICK) : t('Day {day}', { day: 0 }),
        }))}
      />
      {others.map((beliefs, i) => (
        <Glide key={i} className="other-run" stroke="var(--accent)" to={lineOf(beliefs)} />
      ))}
      <path className="crossing" d={`M${frame.left},${y(cap.belief)}H${frame.right}`} />
      <Glide className="line" stroke="var(--accent)" to={lineOf(own)} />
      {capLines.map((line, row) => (
        <text
          key={row}
          className="halo ink"
          x={frame.right - KNOB_CLEARANCE}
          y={capBaseline + row * TEXT_LINE_HEIGHT}
          textAnchor="end"
        >
          {line}
        </text>
      ))}
    </Surface>
  );
}
