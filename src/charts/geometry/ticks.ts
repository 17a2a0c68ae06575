import { range, ticks, tickStep } from 'd3-array';
import { utcTicks } from 'd3-time';
import {
  type Axis,
  formatClock,
  formatDate,
  formatDuration,
  formatExtreme,
  MILLISECONDS_A_DAY,
  withUnit,
  writeDate,
} from '../../data/units.ts';
import { formatCompact } from '../../i18n/format.ts';
import { formatFixed } from '../../i18n/numbers.ts';
import { clamp } from '../../ldp/numeric/arrays.ts';
import { type Domain, positionsOn, valueAt } from '../../ldp/scaling.ts';
import { type Frame, WHOLE } from './frame.ts';
import { logAxisValues } from './log-axis.ts';

export interface Tick {
  /** In the chart's units. */
  at: number;
  text: string;
}

const CLOCK_STEPS = [1, 5, 15, 30, 60, 300, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200];

function labelledValues({ unit, domain }: Axis, count: number): [value: number, text: string][] {
  const [low, high] = domain;
  const clockStep = CLOCK_STEPS.find((size) => (high - low) / size <= count + 1);
  const multiplesOf = (step: number): number[] =>
    range(Math.ceil(low / step), Math.floor(high / step) + 1).map((i) => i * step);
  if (unit.kind === 'clock') {
    const step = clockStep ?? (high - low) / 2;
    return multiplesOf(step).map((value) => [value, formatClock(value, { showSeconds: step < 60 })]);
  }
  if (unit.kind === 'duration') {
    const step = clockStep ?? 3600 * tickStep(low / 3600, high / 3600, count);
    const values = high - low < 4 ? ticks(low, high, count) : multiplesOf(step);
    return values.map((value) => [value, formatDuration(value)]);
  }
  if (unit.kind === 'date') {
    const dates = utcTicks(new Date(low * MILLISECONDS_A_DAY), new Date(high * MILLISECONDS_A_DAY), count);
    const days = dates.map((date) => date.getTime() / MILLISECONDS_A_DAY).filter(Number.isInteger);
    const allEndIn = (end: string): boolean => days.every((day) => writeDate(day).endsWith(end));
    const finest = allEndIn('-01-01') ? 'year' : allEndIn('-01') ? 'month' : 'day';
    return days.map((day) => [day, formatDate(day, finest)]);
  }
  const size = Math.max(Math.abs(low), Math.abs(high));
  const looksLikeYears = low >= 1000 && high <= 2200 && !unit.prefix;
  const isAbridged = size >= 1e5 && high - low > size / 100;
  const decimals = clamp(-Math.floor(Math.log10(tickStep(low, high, count)) + 1e-9), 0, 20);
  const write = (value: number): string =>
    size >= 1e15 || size < 1e-5
      ? formatExtreme(value)
      : isAbridged
        ? formatCompact(value, 4)
        : formatFixed(value, decimals, decimals, looksLikeYears ? { useGrouping: false } : undefined);
  return ticks(low, high, count).map((value) => [value, withUnit(write(value), unit)]);
}

type Span = Pick<Frame, 'left' | 'right' | 'zoom'>;

/** Maps [0, 1] onto the plot's width. What a zoom leaves out is put on the nearer edge. */
export function acrossFrame({ left, right, zoom }: Span): (x: number) => number {
  if (!zoom) return (x) => left + x * (right - left);
  return (x) => left + clamp((x - zoom[0]) / (zoom[1] - zoom[0]), 0, 1) * (right - left);
}

/** The place that is a given share of the way across the plot. */
export const positionAlong = ({ zoom: [from, to] = WHOLE }: Span, share: number): number =>
  from + share * (to - from);

/** The place in [0, 1] that is nearest to an x of the plot. */
export function positionIn(frame: Span, x: number): number {
  return positionAlong(frame, clamp((x - frame.left) / (frame.right - frame.left), 0, 1));
}

/** The next of a few round sizes, so that an axis seldom changes between runs. */
export function roundUp(size: number): number {
  const power = Math.floor(Math.log10(size));
  const sizes = [1, 1.5, 2, 3, 5, 8, 10].map((factor) => Number(`${factor}e${power}`));
  return sizes.find((round) => round >= size) ?? size;
}

/** Round values of the data's own units, placed along the plot. */
export function dataTicks(axis: Axis, frame: Frame): Tick[] {
  const count = Math.max(4, Math.floor((frame.right - frame.left) / 90));
  const domain = frame.zoom ? (frame.zoom.map((x) => valueAt(axis, x)) as Domain) : axis.domain;
  const place = (value: number): number => acrossFrame(frame)(positionsOn(axis)(value));
  const labelled =
    axis.scale === 'log'
      ? logAxisValues({ ...axis, domain }, place, count)
      : labelledValues({ ...axis, domain }, count);
  return labelled.map(([value, text]) => ({ at: place(value), text }));
}

/** Values of a log axis: 1, 2 and 5 times the powers of ten, or fewer where that would be more than `most`. */
export function logTickValues([low, high]: [number, number], most: number): number[] {
  const powers = range(Math.floor(Math.log10(low)), Math.ceil(Math.log10(high)) + 1);
  const candidates = [[1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]].map((factors) =>
    powers
      .flatMap((power) => factors.map((factor) => Number(`${factor}e${power}`)))
      .filter((value) => value >= low && value <= high),
  );
  return candidates.find((values) => values.length <= most) ?? candidates[3];
}
