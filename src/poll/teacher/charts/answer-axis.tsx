import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import type { Bins } from '../tasks/bins.ts';
import { formatCompact } from '../../../i18n/format.ts';
import { exactly } from '../../../i18n/numbers.ts';
import { t } from '../../../i18n/translate.ts';
import { integers } from '../../../ldp/numeric/arrays.ts';
import type { PollOptions } from '../../../ldp/poll/poll.ts';
import { COIN_ANSWERS, inUnit, nameAnswer } from '../../shared/words.ts';
import type { Frame } from '../../../charts/geometry/frame.ts';
import { acrossFrame } from '../../../charts/geometry/ticks.ts';
import { BottomAxis } from '../../../charts/parts/axes.tsx';

/** What a poll's charts share. */
export interface PollChartProps {
  poll: Pick<PollOptions, 'domain' | 'step' | 'unit' | 'epsilon'>;
  bins: Bins;
  height: number;
}
type Answers = Omit<PollChartProps, 'height'>;

export const POLL_COLOUR = 'var(--accent)';

/** The value at a bar's left edge, or between edges for a fraction. */
function valueAtEdge({ count, span: [low, high] }: Bins, edge: number): number {
  const width = (high - low) / count;
  // Sums of steps come out a hair off, which shows at zero.
  return Math.round((low / width + edge) * 1e9) * (width / 1e9);
}

/** Maps a value onto the plot's width. */
export function acrossBins(frame: Frame, { span, groups }: Bins): (value: number) => number {
  const edges = groups ? [...groups.map(([first]) => first + span[0] - groups[0][0]), span[1]] : span;
  return scaleLinear(
    edges,
    edges.map((_, edge) => acrossFrame(frame)(edge / (edges.length - 1))),
  );
}

export function nameBin({ poll, bins }: Answers, bin: number): string {
  if (bins.groups) return inUnit(poll, ...new Set(bins.groups[bin].map(exactly)));
  if (bins.isSingle)
    return poll.domain ? nameAnswer(poll, valueAtEdge(bins, bin + 0.5)) : COIN_ANSWERS[bin]();
  const [from, to] = [bin, bin + 1].map((edge) =>
    exactly(Math.min(poll.domain?.[1] ?? 1, valueAtEdge(bins, edge))),
  );
  if (bin + 1 === bins.count) return inUnit(poll, from, to);
  // A unit that follows its number is written once.
  const start = inUnit(poll, from);
  return t('{from} to under {to}', { from: start.startsWith(from) ? from : start, to: inUnit(poll, to) });
}

export function AnswerAxis({ poll, bins, frame, y }: Answers & { frame: Frame; y: number }): ReactNode {
  const edges =
    bins.isSingle || bins.groups
      ? integers(0, bins.count - 1).map((bin) => bin + 0.5)
      : integers(0, bins.count);
  const isLarge = bins.span[1] - bins.span[0] >= 1e5;
  const write = isLarge ? (value: number) => formatCompact(value, 6) : exactly;
  const textAt = (edge: number, i: number): string => {
    if (!bins.groups) return write(valueAtEdge(bins, edge));
    const [from, to] = bins.groups[i].map(write);
    if (from === to) return from;
    return bins.groups[0][0] < 0 ? t('{from} to {to}', { from, to }) : `${from}–${to}`;
  };
  const ticks = edges.map((edge, i) => ({
    at: acrossFrame(frame)(edge / bins.count),
    text: poll.domain ? textAt(edge, i) : COIN_ANSWERS[i](),
  }));
  return <BottomAxis frame={frame} y={y} ticks={ticks} title={poll.unit} />;
}
