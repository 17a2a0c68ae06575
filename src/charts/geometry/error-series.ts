import { type Axis, formatDistance } from '../../data/units.ts';
import type { Metric } from '../../ldp/errors.ts';
import { formatNumber, formatPercent } from '../../i18n/format.ts';
import type { TableData } from '../../ui/Table.tsx';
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

/** How an error is written: Wasserstein in the data's units, the others as shares of people. */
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

export const METRIC_NAMES: Record<Metric, string> = {
  wasserstein: 'Wasserstein error',
  ks: 'KS error',
  range20: 'Range error, α = 0.2',
  range40: 'Range error, α = 0.4',
};

export const BOUND: Pen = { label: 'Bound', colour: 'var(--muted)', dash: '9 4' };

function measureOf({ unit, domain: [low, high] }: Axis): Pick<ErrorScale, 'factor' | 'unit'> {
  if (unit.kind === 'duration' && high - low <= 3 * 3600) return { factor: high - low, unit: 's' };
  if (unit.kind === 'clock' || unit.kind === 'duration') return { factor: (high - low) / 60, unit: 'min' };
  return {
    factor: high - low,
    unit: unit.kind === 'date' ? 'days' : (unit.prefix || unit.suffix || '').trim(),
  };
}

export function errorScale(metric: Metric, axis: Axis): ErrorScale {
  const name = METRIC_NAMES[metric];
  const scale =
    metric === 'wasserstein'
      ? { title: name, format: (error: number) => formatDistance(axis, error), ...measureOf(axis) }
      : { title: `${name}, share of people`, format: formatPercent, factor: 100, unit: '%' };
  const tick = (value: number): string =>
    metric === 'wasserstein' && axis.unit.kind !== 'number'
      ? `${formatNumber(value)} ${scale.unit}`
      : scale.format(value / scale.factor).replace(/\.00$/, '');
  return { name, tick, heading: scale.unit ? `${name} (${scale.unit})` : name, ...scale };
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
    columns: ['Line', variable, scale.heading, 'Standard error'],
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
