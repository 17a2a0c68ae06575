import { activeLanguage, activeLocale } from '../i18n/catalogue.ts';
import { formatDigits, formatFixed, formatWith, isOneNotation } from '../i18n/numbers.ts';
import { formatPercent } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { clamp } from '../ldp/numeric/arrays.ts';
import { kneeOf, logSpanOf, type Scaling, valueAt, widthOf } from '../ldp/scaling.ts';

/** How values are written. Clock values are seconds since midnight, durations seconds, and dates are days since 1970-01-01. */
export type Unit =
  | { kind: 'number'; prefix?: string; suffix?: string }
  | { kind: 'clock' }
  | { kind: 'duration' }
  | { kind: 'date' };

/** The x axis of a data set: what [0, 1] stands for. */
export interface Axis extends Scaling {
  label: string;
  unit: Unit;
}

/** The most characters before or after a number. */
export const LONGEST_SIGN = 16;

const SYMBOLS = { hour: 'h', minute: 'min', second: 's' };

export const SECONDS_A_DAY = 86_400;
export const MILLISECONDS_A_DAY = 1000 * SECONDS_A_DAY;

/** Times of day and dates have no tail to squeeze. */
export const allowsLogScale = ({ kind }: Unit): boolean => kind === 'number' || kind === 'duration';

/** For what is in the data's own units on any scale, such as a statistic's error. */
export const asLinear = ({ label, domain, unit }: Axis): Axis => ({ label, domain, unit });

export const axisTitle = ({ label, scale }: Axis): string =>
  scale === 'log' ? t('{title} (log scale)', { title: label }) : label;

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

const finestTime = (span: number): number => (span > 3 * 3600 ? 60 : span > 100 ? 1 : 0.01);

/** How wide a linear axis would be that is as fine as this one is around the value. */
function spanAround(axis: Axis, value: number): number {
  if (axis.scale !== 'log') return widthOf(axis);
  return (Math.max(0, value - axis.domain[0]) + kneeOf(axis)) * logSpanOf(axis);
}

/** To about a thousandth of `span`. Money has its cents from `centsFrom` decimals on. */
function formatWithin(unit: Unit, value: number, span: number, centsFrom: 1 | 2): string {
  if (unit.kind === 'clock') return formatClock(value, { showSeconds: span < 3 * 3600 });
  if (unit.kind === 'date') return (isOneNotation() ? writeDate : formatDate)(value);
  if (unit.kind === 'duration')
    return (isOneNotation() ? writeDuration : formatDuration)(value, finestTime(span));
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(span)));
  if (decimals > 9 || Math.abs(value) >= 1e15) return withUnit(formatExtreme(value), unit);
  const hasCents = Boolean(unit.prefix) && decimals >= centsFrom && decimals <= 2;
  return withUnit(hasCents ? formatFixed(value, 2) : formatFixed(value, decimals, 0), unit);
}

/** A value in the data's units, to about a thousandth of the axis. */
export const formatValue = (axis: Axis, value: number): string =>
  formatWithin(axis.unit, value, spanAround(axis, value), axis.scale === 'log' ? 1 : 2);

/** A mean or a percentile. Near 0 on a long axis, it keeps three digits. */
export function formatStatistic(axis: Axis, value: number): string {
  const span = spanAround(axis, value);
  const narrowest = axis.scale === 'log' ? span : span / 100;
  return formatWithin(axis.unit, value, clamp(10 * Math.abs(value), narrowest, span), 1);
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

/** A distance, given as a share of the axis, to two digits: in the data's units, or on a log scale as a percentage. */
export function formatDistance(axis: Axis, share: number): string {
  const { unit } = axis;
  const distance = share * widthOf(axis);
  if (distance === Infinity) return t('unbounded');
  if (axis.scale === 'log') return formatPercent(share * logSpanOf(axis));
  if (unit.kind === 'number') {
    const isCents = Boolean(unit.prefix) && distance >= 0.1 && distance < 10;
    return withUnit(isCents ? formatFixed(distance, 2) : formatExtreme(distance, 2), unit);
  }
  const seconds = unit.kind === 'date' ? distance * SECONDS_A_DAY : distance;
  const [name, size] = DURATIONS.find(([, size]) => seconds >= 2 * size) ?? ['second', 1];
  return formatTime(Number((seconds / size).toPrecision(2)), name);
}
