import { activeLanguage, activeLocale } from '../i18n/catalogue.ts';
import { formatDigits, formatFixed, formatWith, isOneNotation } from '../i18n/numbers.ts';
import { t } from '../i18n/translate.ts';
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

const SYMBOLS = { hour: 'h', minute: 'min', second: 's' };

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

/** The hours, minutes and seconds that are not 0, rounded to a multiple of `nearest` seconds. */
function partsOfDuration(seconds: number, nearest: number): [unit: keyof typeof SYMBOLS, count: number][] {
  const size = Math.round(Math.abs(seconds) / nearest) * nearest + 1e-9;
  const parts: [keyof typeof SYMBOLS, number][] = [
    ['hour', Math.floor(size / 3600)],
    ['minute', Math.floor(size / 60) % 60],
    ['second', Number((size % 60).toFixed(3))],
  ];
  const given = parts.filter(([, count]) => count > 0);
  return given.length > 0
    ? given.map(([unit, count], i) => [unit, i === 0 && seconds < 0 ? -count : count])
    : [['second', 0]];
}

/** “26 h 30 min”, “5 min 10 s”, since 5:10 could be either. Alike in every language, so that it can be read back. */
export const writeDuration = (seconds: number, nearest = 0.001): string =>
  partsOfDuration(seconds, nearest)
    .map(([unit, count]) => `${String(count).replace('-', '−')} ${SYMBOLS[unit]}`)
    .join(' ');

/** English keeps “h” and “s”, which posts quote and the reader reads back. Intl would write “hr” and “sec”. */
function formatTime(count: number, unit: string): string {
  if (!(unit in SYMBOLS)) return formatWith(count, { style: 'unit', unit, unitDisplay: 'long' });
  return activeLanguage() === 'en'
    ? `${formatDigits(count, 12)} ${SYMBOLS[unit as keyof typeof SYMBOLS]}`
    : formatDigits(count, 12, { style: 'unit', unit });
}

export const formatDuration = (seconds: number, nearest = 0.001): string =>
  partsOfDuration(seconds, nearest)
    .map(([unit, count]) => formatTime(count, unit))
    .join(' ');

const dateOf = (days: number): Date => new Date(Math.floor(days) * MILLISECONDS_A_DAY);

/** As in ISO 8601, which is alike in every language. */
export const writeDate = (days: number): string =>
  Number.isNaN(dateOf(days).getTime()) ? String(days) : dateOf(days).toISOString().split('T')[0];

/** A date in the page's language, down to its `finest` part. */
export function formatDate(days: number, finest: 'year' | 'month' | 'day' = 'day'): string {
  if (Number.isNaN(dateOf(days).getTime())) return String(days);
  return dateOf(days).toLocaleDateString(activeLocale(), {
    timeZone: 'UTC',
    year: 'numeric',
    month: finest === 'year' ? undefined : 'short',
    day: finest === 'day' ? 'numeric' : undefined,
  });
}

/** Each kind of value with all its digits, in a form that the reader reads back. */
export const FORMAT_EXACTLY: Record<Unit['kind'], (value: number) => string> = {
  number: String,
  clock: (seconds) => formatClock(seconds, { showSeconds: seconds % 60 !== 0 }),
  duration: (seconds) => writeDuration(seconds),
  date: writeDate,
};

/** With a power of ten where the digits would be too many. */
export const formatExtreme = (value: number, digits = 4): string =>
  formatDigits(
    value,
    digits,
    value !== 0 && (Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15)
      ? { notation: 'scientific' }
      : undefined,
  );

const finestTime = ([low, high]: Domain): number =>
  high - low > 3 * 3600 ? 60 : high - low > 100 ? 1 : 0.01;

/** A value in the data's units, to about a thousandth of the domain. */
export function formatValue({ unit, domain: [low, high] }: Axis, value: number): string {
  if (unit.kind === 'clock') return formatClock(value, { showSeconds: high - low < 3 * 3600 });
  if (unit.kind === 'date') return (isOneNotation() ? writeDate : formatDate)(value);
  if (unit.kind === 'duration')
    return (isOneNotation() ? writeDuration : formatDuration)(value, finestTime([low, high]));
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(high - low)));
  if (decimals > 9 || Math.abs(value) >= 1e15) return withUnit(formatExtreme(value), unit);
  const isMoney = Boolean(unit.prefix) && decimals === 2;
  return withUnit(formatFixed(value, decimals, isMoney ? 2 : 0), unit);
}

/** The value at x in [0, 1], written in the data's units. */
export function formatPosition(axis: Axis, x: number): string {
  return formatValue(axis, valueAt(axis, x));
}

const DURATIONS: [unit: string, seconds: number][] = [
  ['year', 365.25 * SECONDS_A_DAY],
  ['day', SECONDS_A_DAY],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
];

/** A distance, given as a share of the domain, in the data's units and to two digits. */
export function formatDistance({ unit, domain: [low, high] }: Axis, share: number): string {
  const distance = share * (high - low);
  if (distance === Infinity) return t('unbounded');
  if (unit.kind === 'number') {
    const isCents = Boolean(unit.prefix) && distance >= 0.1 && distance < 10;
    return withUnit(isCents ? formatFixed(distance, 2) : formatExtreme(distance, 2), unit);
  }
  const seconds = unit.kind === 'date' ? distance * SECONDS_A_DAY : distance;
  const [name, size] = DURATIONS.find(([, size]) => seconds >= 2 * size) ?? ['second', 1];
  return formatTime(Number((seconds / size).toPrecision(2)), name);
}
