// A trial of an own method holds every report at once, and an engine that runs out of memory dies without a word.
import { sum } from '../numeric/arrays.ts';
import { reject } from './check.ts';

const MOST_BYTES = 1e9;
const WEIGHED_REPORTS = 20;
/** Roughly what V8 needs for each kind of value, besides its contents. */
const OVERHEAD = { text: 24, plain: 8, typedArray: 200, object: 48 };
/** V8 stores a shorter text in one piece, however it was built. */
const SHORTEST_CHAINED_TEXT = 13;
/** Reports may point at one another, so the search for their texts must end somewhere. */
const DEEPEST_TEXT = 4;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const partsOf = (value: object): unknown[] =>
  value instanceof Set || value instanceof Map ? [...value] : Object.values(value);

/** What several reports share counts once. */
function bytesOf(value: unknown, seen: Set<unknown>): number {
  if (typeof value === 'string') return OVERHEAD.text + value.length;
  if (!isObject(value) || seen.has(value)) return OVERHEAD.plain;
  seen.add(value);
  if (ArrayBuffer.isView(value)) return OVERHEAD.typedArray + value.byteLength;
  return OVERHEAD.object + sum(partsOf(value).map((part) => bytesOf(part, seen)));
}

/**
 * A text built with `+=` is a chain of its pieces, at 32 bytes each, until a regular expression reads it. This joins each
 * such chain, so that the text takes the room that `bytesOf` expects. Returns whether there was a long text.
 */
function compactTexts(value: unknown, shared: Set<unknown>, depth = 0): boolean {
  if (typeof value === 'string') return value.length >= SHORTEST_CHAINED_TEXT && /^/.test(value);
  if (!isObject(value) || ArrayBuffer.isView(value) || shared.has(value) || depth === DEEPEST_TEXT)
    return false;
  return partsOf(value)
    .map((part) => compactTexts(part, shared, depth + 1))
    .includes(true);
}

/** Each person's report, or an error if the first few show that the rest will not fit. */
export function gatherReports(values: Float32Array, reportOf: (x: number) => unknown): unknown[] {
  const people = values.length;
  const reports = Array.from(values.subarray(0, WEIGHED_REPORTS), (x) => reportOf(x));
  if (people < WEIGHED_REPORTS) return reports;

  const seen = new Set();
  const hasLongTexts = reports.some((report) => compactTexts(report, seen));
  // The first report is charged with all that the reports share.
  const [, ...later] = reports.map((report) => bytesOf(report, seen));
  const bytes = Math.ceil(sum(later) / later.length);
  const most = Math.floor(MOST_BYTES / bytes);
  if (people > most)
    reject('population.n', `at most ${most}, so that reports of about ${bytes} bytes fit in memory`, people);

  for (const x of values.subarray(WEIGHED_REPORTS)) {
    const report = reportOf(x);
    if (hasLongTexts) compactTexts(report, seen);
    reports.push(report);
  }
  return reports;
}
