// The ticks of data on a log scale. Its axis is nearly linear at the low end, and so is any close zoom.
import { range, ticks } from 'd3-array';
import { type Axis, formatDuration, formatExtreme, type Unit, withUnit } from '../../data/units.ts';
import { formatCompact } from '../../i18n/format.ts';
import { textWidth } from '../../ui/figure/text-width.ts';

const BETWEEN_LABELS = 14;
/** How many powers of ten, from the largest down, can get a tick. */
const POWERS_OF_TEN = 14;
/** Round values in this range are written as 10K or 2M. */
const ABRIDGED = { from: 1e4, below: 1e15 };
const HOUR = 3600;
const ROUND_DURATIONS = [
  [1, 60, HOUR, 24 * HOUR],
  [0.01, 0.1, 10, 600, 6 * HOUR, 240 * HOUR, 2400 * HOUR],
  [0.5, 2, 5, 30, 120, 300, 1800, 2 * HOUR, 12 * HOUR],
];

/** Sets of round values, the roundest first. */
function tiersOf({ unit, domain: [low, high] }: Axis, count: number): number[][] {
  const top = Math.ceil(Math.log10(Math.max(Math.abs(low), Math.abs(high))));
  const timesPowers = (factor: number): number[] =>
    range(top, top - POWERS_OF_TEN, -1).flatMap((power) =>
      [1, -1].map((sign) => sign * Number(`${factor}e${power}`)),
    );
  const logarithmic =
    unit.kind === 'duration' ? ROUND_DURATIONS : [timesPowers(1), [5, 2].flatMap(timesPowers)];
  const linear = [1, 2, 10].map((times) => ticks(low, high, times * count));
  const roundEnd = low === Number(low.toPrecision(2)) ? [low] : [];
  return [[0, ...roundEnd], ...logarithmic, ...linear].map((tier) =>
    tier.filter((value) => value >= low && value <= high),
  );
}

function write(unit: Unit, value: number): string {
  if (unit.kind !== 'number') return formatDuration(value);
  const isAbridged =
    Math.abs(value) >= ABRIDGED.from &&
    Math.abs(value) < ABRIDGED.below &&
    value === Number(value.toPrecision(3));
  return withUnit(isAbridged ? formatCompact(value, 3) : formatExtreme(value, 12), unit);
}

/** Takes ever less round values, wherever their labels have room, until there are about `count`. `shown` ends where the plot does. */
export function logAxisValues(
  shown: Axis,
  place: (value: number) => number,
  count: number,
): [value: number, text: string][] {
  const taken: { value: number; text: string; at: number; half: number }[] = [];
  for (const tier of tiersOf(shown, count)) {
    if (taken.length >= count) break;
    for (const value of tier) {
      const text = write(shown.unit, value);
      const tick = { value, text, at: place(value), half: (textWidth(text) + BETWEEN_LABELS) / 2 };
      if (taken.every(({ at, half }) => Math.abs(at - tick.at) >= half + tick.half)) taken.push(tick);
    }
  }
  return taken.sort((a, b) => a.value - b.value).map(({ value, text }) => [value, text]);
}
