import { clamp } from '../numeric/arrays.ts';
import { type Bins, fitBins, type Slot } from './bins.ts';
import type { Entry, Report } from './report.ts';

/** Something that can be read off a report. Places count from 0. */
export type Feature =
  | { kind: 'report' }
  | { kind: 'entry'; place: number; given?: { place: number; entry: Entry } }
  | { kind: 'count'; of: Entry }
  | { kind: 'length' }
  | { kind: 'total' }
  | { kind: 'sum' | 'difference'; places: [number, number] };

/** One way to look at a report: as a row of features, each sorted into bins. */
export interface Aspect {
  features: Feature[];
  bins: Bins[];
  /** The row may be overwritten by the next call. */
  read: (report: Report) => ArrayLike<Slot>;
  /** Where a row holds hashes, the reports that they stand for. */
  names?: Map<Slot, Report>;
}

/** The first reports, which choose the bins, and about how many bins a number should get. */
export interface Pilot {
  reports: Report[];
  quantiles: number;
}

/** Quantiles in all of an aspect's features together. */
const MOST_QUANTILES = 4096;

export function fitAspect(features: Feature[], read: Aspect['read'], { reports, quantiles }: Pilot): Aspect {
  const columns = features.map((): Slot[] => []);
  for (const report of reports) {
    const row = read(report);
    for (let k = 0; k < columns.length; k++) columns[k].push(row[k]);
  }
  const each = clamp(Math.floor(MOST_QUANTILES / features.length), 2, quantiles);
  return { features, read, bins: columns.map((column) => fitBins(column, each)) };
}

/** Reads a row of one feature. */
export function alone(read: (report: Report) => Slot): Aspect['read'] {
  const row: Slot[] = [undefined];
  return (report) => {
    row[0] = read(report);
    return row;
  };
}

/** At most `most` items, evenly spread. */
export function thinned<Item>(items: Item[], most: number): Item[] {
  const stride = Math.ceil(items.length / most);
  return items.filter((_, i) => i % stride === 0);
}
