import type { ReactNode } from 'react';
import { integers } from '../../ldp/arrays.ts';
import { formatPercent } from '../../i18n/format.ts';
import { useChartSize } from '../../ui/Measured.tsx';
import { frameOf, TICKS_HEIGHT } from '../geometry/frame.ts';
import { round } from '../geometry/paths.ts';
import { BottomAxis, LeftAxis } from '../parts/axes.tsx';
import { Glide } from '../parts/Glide.tsx';
import { Handle } from '../parts/Handle.tsx';
import { Surface } from '../parts/Surface.tsx';

interface DaysChartProps {
  height: number;
  /** The belief in the true answer, on each day from 0. */
  own: number[];
  others: number[][];
  /** The line is drawn up to this day. */
  day: number;
  cap: { belief: number; label: string };
  onDay: (day: number) => void;
}

/** The knob keeps this far from the title and the limit's label. */
const KNOB = 18;
const TOP = 20 + KNOB;
const DAYS_A_TICK = 10;

/** How sure an observer grows, with a knob on the latest day. */
export function DaysChart({ own, others, day, cap, onDay, ...props }: DaysChartProps): ReactNode {
  const [width, height] = useChartSize(props.height);
  const frame = frameOf(width, { hasEndLabels: false });
  const [last, base] = [own.length - 1, height - TICKS_HEIGHT];
  const x = (at: number): number => round(frame.left + (at / last) * (frame.right - frame.left));
  const y = (belief: number): number => round(base - belief * (base - TOP));
  const lineOf = (beliefs: number[]): number[] =>
    beliefs.slice(0, day + 1).flatMap((belief, at) => [x(at), y(belief)]);
  return (
    <Surface
      height={height}
      label="The observer’s belief in the true answer, day by day."
      overlay={
        <Handle
          label="Days asked"
          text={`Day ${day}`}
          at={[x(day), y(own[day])]}
          direction="horizontal"
          value={day}
          range={[0, last]}
          step={1}
          valueAt={(at) => (last * (at - frame.left)) / (frame.right - frame.left)}
          onChange={onDay}
        />
      }
    >
      <LeftAxis
        frame={frame}
        top={TOP - KNOB / 2}
        title="Belief in the true bracket (faint: other people)"
        ticks={[0, 0.5, 1].map((belief) => ({ at: y(belief), text: formatPercent(belief) }))}
      />
      <BottomAxis
        frame={frame}
        y={base}
        ticks={integers(0, last / DAYS_A_TICK).map((tick) => ({
          at: x(tick * DAYS_A_TICK),
          text: `${tick ? '' : 'Day '}${tick * DAYS_A_TICK}`,
        }))}
      />
      {others.map((beliefs, i) => (
        <Glide key={i} className="other-run" stroke="var(--accent)" to={lineOf(beliefs)} />
      ))}
      <path className="crossing" d={`M${frame.left},${y(cap.belief)}H${frame.right}`} />
      <Glide className="line" stroke="var(--accent)" to={lineOf(own)} />
      <text
        className="halo ink"
        x={frame.right - KNOB}
        y={y(cap.belief) + (cap.belief > 0.7 ? 16 : -6)}
        textAnchor="end"
      >
        {cap.label}
      </text>
    </Surface>
  );
}
