// Reports cross the sandbox's wall in one flat list, which is copied many times faster than a list of lists.
import { type Entry, MOST_ENTRIES, type Report } from '../../ldp/audit/report.ts';

export interface Packed {
  entries: Entry[];
  /** How many entries each report has, or `SINGLE` for one that is no list. */
  lengths: Int16Array;
}

const SINGLE = -1;

export function pack(reports: Report[]): Packed {
  const entries: Entry[] = [];
  const lengths = new Int16Array(reports.length);
  reports.forEach((report, i) => {
    lengths[i] = typeof report === 'object' ? report.length : SINGLE;
    if (typeof report !== 'object') entries.push(report);
    else for (const entry of report) entries.push(entry);
  });
  return { entries, lengths };
}

/** Whether it has the form of so many reports. Their entries are checked by whoever asked for them. */
export function isPacked(claimed: object, count: number): claimed is Packed {
  const { entries, lengths } = claimed as Record<string, unknown>;
  if (!Array.isArray(entries) || !(lengths instanceof Int16Array) || lengths.length !== count) return false;
  if (lengths.some((length) => length < SINGLE || length > MOST_ENTRIES)) return false;
  return entries.length === lengths.reduce((before, length) => before + Math.abs(length), 0);
}

export function unpack({ entries, lengths }: Packed): Report[] {
  const reports: Report[] = [];
  let next = 0;
  for (const length of lengths)
    reports.push(length === SINGLE ? entries[next++] : entries.slice(next, (next += length)));
  return reports;
}
