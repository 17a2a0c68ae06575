import { type Axis, formatDistance } from '../data/units.ts';
import type { Metric } from '../ldp/errors.ts';
import { formatPercent } from '../ui/format.ts';
import type { TableData } from '../ui/Table.tsx';
import type { Pen } from './style.ts';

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
  /** A `level` has one point that holds for every x. A `reference` is computed, not measured. */
  kind: 'measured' | 'level' | 'reference';
  points: ErrorPoint[];
}

/** How an error is written: Wasserstein in the data's units, the others as shares of people. */
export interface ErrorScale {
  name: string;
  title: string;
  /** Turns an error into the unit that its ticks are round in. */
  factor: number;
  format: (error: number) => string;
  /** The unit of error × factor, for tables. */
  unit: string;
}

export const METRIC_NAMES: Record<Metric, string> = {
  wasserstein: 'Wasserstein error',
  ks: 'KS error',
  range20: 'Range error, α = 0.2',
  range40: 'Range error, α = 0.4',
};

export const BOUND: Pen = { label: 'Paper’s bound', colour: 'var(--muted)', dash: '9 4' };

export function errorScale(metric: Metric, axis: Axis): ErrorScale {
  const name = METRIC_NAMES[metric];
  if (metric !== 'wasserstein') {
    return { name, title: `${name}, share of people`, factor: 100, format: formatPercent, unit: '%' };
  }
  const { unit, domain } = axis;
  const width = domain[1] - domain[0];
  const format = (error: number): string => formatDistance(axis, error);
  if (unit.kind === 'clock') return { name, title: name, factor: width / 60, format, unit: 'min' };
  return {
    name,
    title: name,
    factor: width,
    format,
    unit: unit.kind === 'date' ? 'days' : (unit.prefix ?? unit.suffix ?? '').trim(),
  };
}

/** A log axis has no place for 0 or infinity. */
export const isDrawable = ({ mean }: ErrorPoint): boolean => mean > 1e-12 && mean < Infinity;

/** Ends for a log axis that hold every measurement. References may run off it. */
export function errorSpan(series: ErrorSeries[]): [number, number] {
  const pointsOf = (isReference: boolean): ErrorPoint[] =>
    series
      .filter(({ kind }) => (kind === 'reference') === isReference)
      .flatMap(({ points }) => points.filter(isDrawable));
  const [measured, references] = [pointsOf(false), pointsOf(true).map(({ mean }) => mean)];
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
    columns: ['Line', variable, scale.unit ? `${scale.name} (${scale.unit})` : scale.name, 'Standard error'],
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
