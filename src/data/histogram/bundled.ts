import { lookUp, msg } from '../../i18n/translate.ts';
import { fetchOwnFile } from '../fetch.ts';
import type { Histogram } from './histogram.ts';

export const BUNDLED_NAMES = {
  earnings: msg('Hourly earnings, US'),
  flights: msg('Flight departure times'),
  diamonds: msg('Diamond weights'),
  work: msg('Weeks worked in a year'),
};

export type BundledId = keyof typeof BUNDLED_NAMES;

export const isBundled = (id: string): id is BundledId => id in BUNDLED_NAMES;

/** The format of `public/data/<id>.json`. */
export interface BundledFile extends Omit<Histogram, 'counts'> {
  source: string;
  counts: number[];
}

/** Set by the builds of one file, which cannot fetch. */
declare const INLINED_DATA: Record<BundledId, BundledFile> | undefined;

async function loadBundledFile(id: BundledId): Promise<BundledFile> {
  if (typeof INLINED_DATA !== 'undefined') return INLINED_DATA[id];
  return (await (await fetchOwnFile(`data/${id}.json`)).json()) as BundledFile;
}

export const histogramOf = (file: BundledFile): Histogram => ({
  ...file,
  counts: Float64Array.from(file.counts),
});

/** A built-in set with its words in the page's language. */
export function translated({ name, credit, axis, ...rest }: Histogram): Histogram {
  const { label, unit } = axis;
  const suffix = unit.kind === 'number' && unit.suffix && { suffix: ` ${lookUp(unit.suffix.trim())}` };
  return {
    ...rest,
    name: lookUp(name),
    credit: credit && lookUp(credit),
    axis: { ...axis, label: lookUp(label), unit: { ...unit, ...suffix } },
  };
}

export const loadBundled = async (id: BundledId): Promise<Histogram> =>
  histogramOf(await loadBundledFile(id));
