import { asLinear, type Axis, formatDistance, formatExtreme, withUnit } from '../../data/units.ts';
import { statisticInProse } from '../../i18n/statistics.ts';
import { msg, t, type Text } from '../../i18n/translate.ts';
import type { CdfMetric, Metric } from '../../ldp/errors.ts';
import { logSpanOf } from '../../ldp/scaling.ts';
import { isStatistic } from '../../ldp/statistics.ts';
import { formatNumber, formatPercent } from '../../i18n/format.ts';
import type { TableData } from '../../ui/figure/Table.tsx';
import type { Pen } from '../pens.ts';

export interface ErrorPoint {
  x: number;
  mean: number;
  standardError?: number;
  /** The ends of the shaded band. */
  low?: number;
  high?: number;
}

export interface ErrorSeries {
  pen: Pen;
  /** A `level` has one point that holds for every x. A `reference` is computed, and a `forecast` stands in for a measured line. */
  kind: 'measured' | 'level' | 'reference' | 'forecast';
  points: ErrorPoint[];
  /** For a line from earlier settings, which is about to be replaced. */
  isFaint?: boolean;
}

/** How an error is written: a statistic's and Wasserstein's as distances, the others as shares of people. */
export interface ErrorScale {
  name: string;
  title: string;
  /** Turns an error into the unit that its ticks are round in. */
  factor: number;
  format: (error: number) => string;
  /** Writes a round value of error × factor. */
  tick: (value: number) => string;
  /** The unit of error × factor, for tables. */
  unit: string;
  heading: string;
}

const METRIC_NAMES: Record<CdfMetric, Text> = {
  wasserstein: msg('Wasserstein error'),
  ks: msg('KS error'),
  range20: () => t('Range error, α = {width}', { width: 0.2 }),
  range40: () => t('Range error, α = {width}', { width: 0.4 }),
};

export const BOUND: Pen = {
  get label() {
    return t('Bound');
  },
  colour: 'var(--muted)',
  dash: '9 4',
};

function measureOf({ unit, domain: [low, high] }: Axis): Pick<ErrorScale, 'factor' | 'unit'> {
  if (unit.kind === 'duration' && high - low <= 3 * 3600)
    return { factor: high - low, unit: t('s', {}, 'seconds') };
  if (unit.kind === 'clock' || unit.kind === 'duration')
    return { factor: (high - low) / 60, unit: t('min', {}, 'minutes') };
  return {
    factor: high - low,
    unit: unit.kind === 'date' ? t('days') : (unit.prefix || unit.suffix || '').trim(),
  };
}

export const nameWithUnit = (name: string, unit: string): string =>
  unit ? t('{name} ({unit})', { name, unit }) : name;

const nameOf = (metric: Metric): string =>
  isStatistic(metric)
    ? t('Error in {statistic}', { statistic: statisticInProse(metric) })
    : METRIC_NAMES[metric]();

type Notation = Pick<ErrorScale, 'factor' | 'unit' | 'format' | 'tick'>;

/** For errors of which 1 is `whole` percent. */
const inPercent = (whole: number, format: Notation['format']): Notation => ({
  factor: whole,
  unit: '%',
  format,
  tick: (value) => format(value / whole),
});

function asDistance(axis: Axis): Notation {
  const format = (error: number): string => formatDistance(axis, error);
  if (axis.scale === 'log') return inPercent(100 * logSpanOf(axis), format);
  const { factor, unit } = measureOf(axis);
  const tick = (value: number): string => {
    if (axis.unit.kind !== 'number') return `${formatNumber(value)} ${unit}`;
    // Whole amounts of money need no cents.
    return Number.isInteger(value) ? withUnit(formatExtreme(value, 2), axis.unit) : format(value / factor);
  };
  return { factor, unit, format, tick };
}

export function errorScale(metric: Metric, axis: Axis): ErrorScale {
  const name = nameOf(metric);
  const isDistance = metric === 'wasserstein' || isStatistic(metric);
  const notation = isDistance
    ? asDistance(isStatistic(metric) ? asLinear(axis) : axis)
    : inPercent(100, formatPercent);
  return {
    name,
    title: isDistance ? name : t('{error}, share of people', { error: name }),
    ...notation,
    // Worded when it is read, since a CSV writes its α another way.
    get heading() {
      return nameWithUnit(nameOf(metric), notation.unit);
    },
  };
}

/** A mean with two standard errors, if it has any. */
export const formatMean = ({ format }: ErrorScale, { mean, standardError }: Omit<ErrorPoint, 'x'>): string =>
  format(mean) + (standardError ? ` ± ${format(2 * standardError)}` : '');

/** A log axis has no place for 0 or infinity. */
export const isDrawable = ({ mean }: ErrorPoint): boolean => mean > 1e-12 && mean < Infinity;

/** Ends for a log axis that hold every measurement. References may run off it. */
export function errorSpan(series: ErrorSeries[]): [number, number] {
  const pointsOf = (isReference: boolean): ErrorPoint[] =>
    series
      .filter(({ kind }) => (kind === 'reference') === isReference)
      .flatMap(({ points }) => points.filter(isDrawable));
  const references = pointsOf(true).map(({ mean }) => mean);
  const measured = pointsOf(series.every(({ kind }) => kind === 'reference'));
  if (measured.length === 0) return [1e-4, 1];
  const low = Math.min(...measured.map(({ mean, low = mean }) => Math.max(low, mean / 3)));
  const high = Math.max(...measured.map(({ mean, high = mean }) => high));
  return [
    Math.max(low / 3, Math.min(low, ...references)) / 1.2,
    Math.min(high * 6, Math.max(high, ...references)) * 1.2,
  ];
}

export function errorTable(variable: string, scale: ErrorScale, series: ErrorSeries[]): TableData {
  return {
    columns: [t('Line', {}, 'of a chart'), variable, scale.heading, t('Standard error')],
    rows: series.flatMap(({ pen, kind, points }) =>
      points.map(({ x, mean, standardError = NaN }) => [
        pen.label,
        kind === 'level' ? NaN : x,
        mean * scale.factor,
        standardError * scale.factor,
      ]),
    ),
  };
}
