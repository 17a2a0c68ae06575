import { AuditError, type Shape } from './faults.ts';

export type Entry = number | boolean | string;
export type Report = Entry | Entry[];

/** The finest wavelet level has this many entries. */
export const MOST_ENTRIES = 4096;
/** In all of a report's texts together. */
export const MOST_CHARACTERS = 16_384;

export const isList = (report: unknown): report is ArrayLike<unknown> =>
  Array.isArray(report) || (ArrayBuffer.isView(report) && 'length' in report);

function shapeOf(found: unknown): Shape {
  if (found === null) return 'null';
  if (isList(found)) return 'list';
  return found instanceof Promise ? 'promise' : (typeof found as Shape);
}

function checkedEntry(entry: unknown, value: Entry | undefined, inList: boolean): Entry {
  if (typeof entry === 'number') {
    if (Number.isFinite(entry)) return entry;
    throw new AuditError({ cause: 'not-finite', value, found: String(entry) });
  }
  if (typeof entry === 'boolean' || typeof entry === 'string') return entry;
  throw new AuditError({ cause: 'wrong-shape', value, found: shapeOf(entry), inList });
}

function checkCharacters(length: number, value?: Entry): void {
  if (length > MOST_CHARACTERS)
    throw new AuditError({ cause: 'long-text', value, length, most: MOST_CHARACTERS });
}

/** A list is copied, since a randomiser may fill the same one again. `value` is the true value, for a fault to name. */
export function checkedReport(report: unknown, value?: Entry): Report {
  if (typeof report === 'string') checkCharacters(report.length, value);
  if (typeof report !== 'object' || !isList(report)) return checkedEntry(report, value, false);

  const { length } = report;
  if (length > MOST_ENTRIES) throw new AuditError({ cause: 'long-list', value, length, most: MOST_ENTRIES });
  const entries = new Array<Entry>(length);
  let characters = 0;
  for (let i = 0; i < length; i++) {
    const entry = checkedEntry(report[i], value, true);
    if (typeof entry === 'string') characters += entry.length;
    entries[i] = entry;
  }
  checkCharacters(characters, value);
  return entries;
}

/** Roughly the room that a report takes, in entries. */
export function sizeOf(report: Report): number {
  if (typeof report === 'string') return 1 + report.length;
  if (typeof report !== 'object') return 1;
  let size = 1;
  for (const entry of report) size += typeof entry === 'string' ? 1 + entry.length : 1;
  return size;
}
