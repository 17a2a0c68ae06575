import { format } from 'd3-format';
import type { Domain } from '../ldp/population.ts';

/** How values are written. Clock values are seconds since midnight, durations seconds, and dates are days since 1970-01-01. */
export type Unit =
  | { kind: 'number'; prefix?: string; suffix?: string }
  | { kind: 'clock' }
  | { kind: 'duration' }
  | { kind: 'date' };

/** The x axis of a data set: what [0, 1] stands for. */
export interface Axis {
  label: string;
  domain: Domain;
  unit: Unit;
}

/** The most characters before or after a number. */
export const LONGEST_SIGN = 16;

export const SECONDS_A_DAY = 86_400;
export const MILLISECONDS_A_DAY = 1000 * SECONDS_A_DAY;

export function valueAt({ domain: [low, high] }: Axis, x: number): number {
  return low + x * (high - low);
}

export function positionOf({ domain: [low, high] }: Axis, value: number): number {
  return (value - low) / (high - low);
}

/** Puts the unit's signs around a written number, with the minus first. */
export function withUnit(
  text: string,
  { prefix = '', suffix = '' }: { prefix?: string; suffix?: string },
): string {
  return text.startsWith('−') ? `−${prefix}${text.slice(1)}${suffix}` : prefix + text + suffix;
}

export function formatClock(seconds: number, { showSeconds = false } = {}): string {
  const whole = showSeconds ? Math.round(seconds) : Math.round(seconds / 60) * 60;
  const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, ...(showSeconds ? [whole % 60] : [])];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}

/** “26 h 30 min”, “5 min 10 s”: in words, since 5:10 could be either. It is rounded to a multiple of `nearest` seconds. */
export function formatDuration(seconds: number, nearest = 0.001): string {
  const size = Math.round(Math.abs(seconds) / nearest) * nearest + 1e-9;
  const parts = {
    h: Math.floor(size / 3600),
    min: Math.floor(size / 60) % 60,
    s: Number((size % 60).toFixed(3)),
  };
  const text = Object.entries(parts).flatMap(([name, count]) => (count > 0 ? [`${count} ${name}`] : []));
  return text.length === 0 ? '0 s' : (seconds < 0 ? '−' : '') + text.join(' ');
}

export function formatDate(days: number): string {
  const date = new Date(Math.floor(days) * MILLISECONDS_A_DAY);
  return Number.isNaN(date.getTime()) ? String(days) : date.toISOString().split('T')[0];
}

/** Each kind of value with all its digits, in a form that the reader reads back. */
export const FORMAT_EXACTLY: Record<Unit['kind'], (value: number) => string> = {
  number: String,
  clock: (seconds) => formatClock(seconds, { showSeconds: seconds % 60 !== 0 }),
  duration: (seconds) => formatDuration(seconds),
  date: formatDate,
};

/** A value in the data's units, to about a thousandth of the domain. */
export function formatValue({ unit, domain: [low, high] }: Axis, value: number): string {
  if (unit.kind === 'clock') return formatClock(value, { showSeconds: high - low < 3 * 3600 });
  if (unit.kind === 'date') return formatDate(value);
  if (unit.kind === 'duration')
    return formatDuration(value, high - low > 3 * 3600 ? 60 : high - low > 100 ? 1 : 0.01);
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(high - low)));
  if (decimals > 9 || Math.abs(value) >= 1e15) return withUnit(format('.4~g')(value), unit);
  const isMoney = Boolean(unit.prefix) && decimals === 2;
  return withUnit(format(isMoney ? ',.2f' : `,.${decimals}~f`)(value), unit);
}

/** The value at x in [0, 1], written in the data's units. */
export function formatPosition(axis: Axis, x: number): string {
  return formatValue(axis, valueAt(axis, x));
}

const twoDigits = (value: number): string =>
  format(value !== 0 && (value < 1e-6 || value >= 1e15) ? '.2~e' : ',.2~r')(value);

const DURATIONS: [name: string, seconds: number][] = [
  ['years', 365.25 * SECONDS_A_DAY],
  ['days', SECONDS_A_DAY],
  ['h', 3600],
  ['min', 60],
  ['s', 1],
];

/** A distance, given as a share of the domain, in the data's units and to two digits. */
export function formatDistance({ unit, domain: [low, high] }: Axis, share: number): string {
  const distance = share * (high - low);
  if (distance === Infinity) return 'unbounded';
  if (unit.kind === 'number') {
    const isCents = Boolean(unit.prefix) && distance >= 0.1 && distance < 10;
    return withUnit(isCents ? distance.toFixed(2) : twoDigits(distance), unit);
  }
  const seconds = unit.kind === 'date' ? distance * SECONDS_A_DAY : distance;
  const [name, size] = DURATIONS.find(([, size]) => seconds >= 2 * size) ?? ['s', 1];
  return `${twoDigits(seconds / size)} ${name}`;
}
