import type { Histogram } from './histogram.ts';

export const BUNDLED_NAMES = {
  earnings: 'Hourly earnings, US',
  flights: 'Flight departure times',
  diamonds: 'Diamond weights',
};

export type BundledId = keyof typeof BUNDLED_NAMES;

/** The format of `public/data/<id>.json`. */
export interface BundledFile extends Omit<Histogram, 'counts'> {
  source: string;
  counts: number[];
}

/** Set by the portable build, which cannot fetch. */
declare const INLINED_DATA: Record<BundledId, BundledFile> | undefined;

async function fetchFile(id: BundledId): Promise<BundledFile> {
  const response = await fetch(`data/${id}.json`).catch((cause: unknown) => {
    throw new Error('The server cannot be reached. Check the connection.', { cause });
  });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return (await response.json()) as BundledFile;
}

export async function loadBundled(id: BundledId): Promise<Histogram> {
  const file = typeof INLINED_DATA === 'undefined' ? await fetchFile(id) : INLINED_DATA[id];
  return { ...file, counts: Float64Array.from(file.counts) };
}
