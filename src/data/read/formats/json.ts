import { greatest } from 'd3-array';
import { checkColumns, checkSize, explained, READ_LIMITS, ReadError } from '../limits.ts';
import {
  type Batch,
  type Cell,
  type Row,
  SAMPLE_ROWS,
  type Source,
  sourceOfRows,
  sparseRow,
  toCell,
} from '../source.ts';
import { type Chunks, firstText, wholeLines } from './decode.ts';

type Path = string[];

const DEEPEST_FIELD = 4;
const BATCH_ROWS = 50_000;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value);

/** The paths to the records' fields, nested ones too, in order of first appearance. */
function pathsOf(records: unknown[]): Path[] {
  const paths = new Map<string, Path>();
  const visit = (value: unknown, path: Path): void => {
    if (isRecord(value) && path.length < DEEPEST_FIELD) {
      for (const key of Object.keys(value)) visit(value[key], [...path, key]);
    } else if (path.length > 0) {
      checkColumns(paths.set(path.join('.'), path).size);
    }
  };
  for (const record of records) visit(record, []);
  return [...paths.values()];
}

function cellAt(record: unknown, path: Path): Cell {
  return toCell(
    path.reduce((value, key) => (isObject(value) && Object.hasOwn(value, key) ? value[key] : null), record),
  );
}

type Records = () =>
  | AsyncIterable<{ records: unknown[]; progress: number }>
  | Iterable<{ records: unknown[]; progress: number }>;

function sourceOfRecords(known: unknown[], all: Records): Source {
  const isTable = known.some(Array.isArray);
  const paths = known.some(isRecord) ? pathsOf(known) : [[]];
  const rowOf = (record: unknown): Row => (Array.isArray(record) ? record.map(toCell) : [toCell(record)]);
  return {
    names: isTable ? undefined : paths.map((path) => path.join('.') || 'Value'),
    sample: known
      .slice(0, SAMPLE_ROWS)
      .map((record) => (isTable ? rowOf(record) : paths.map((path) => cellAt(record, path)))),
    async *batches(column): AsyncGenerator<Batch> {
      // A blank line of JSON Lines is no record.
      const sparseRowOf = (record: unknown): Row =>
        record === undefined ? [] : sparseRow(column, cellAt(record, paths[column]));
      for await (const { records, progress } of all())
        yield { rows: records.map(isTable ? rowOf : sparseRowOf), progress };
    },
    warnings: new Set(),
  };
}

/** {"a": [1, 2], "b": [3, 4]}, or the same with row labels as keys. */
function sourceOfColumns(document: Record<string, unknown>): Source | undefined {
  const columns = Object.entries(document).flatMap(([name, column]) =>
    isObject(column) ? [{ name, cells: Object.values(column) }] : [],
  );
  if (columns.length === 0 || columns.some(({ cells }) => cells.some(isObject))) return undefined;
  const lists = columns.filter(({ name }) => Array.isArray(document[name]));
  const chosen = lists.length > 0 ? lists : columns;
  checkColumns(chosen.length);
  const longest = greatest(chosen, ({ cells }) => cells.length)?.cells ?? [];
  return sourceOfRows(
    longest.map((_, i) => chosen.map(({ cells }) => toCell(cells[i]))),
    chosen.map(({ name }) => name),
  );
}

function longestList(value: unknown, depth = 0): unknown[] {
  if (Array.isArray(value)) return value;
  if (!isObject(value) || depth === DEEPEST_FIELD) return [];
  return (
    greatest(
      Object.values(value).map((inner) => longestList(inner, depth + 1)),
      (list) => list.length,
    ) ?? []
  );
}

/** Strings come first, so that nothing inside one is touched. */
const SLIPS = /("[^"\\]*(?:\\.[^"\\]*)*")|(NaN|-?Infinity)|\/\/.*|^```.*|,(?=\s*[\]}])/gm;

/** JSON, or JSON with comments, trailing commas, a Markdown fence or Python's words for missing numbers. */
function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(
      text.replace(SLIPS, (_, string?: string, missing?: string) => string ?? (missing ? 'null' : '')),
    );
  }
}

async function openDocument(text: Chunks<string>, packedSize: number): Promise<Source> {
  const checkLength = (size: number): void =>
    checkSize(
      size,
      READ_LIMITS.documentBytes,
      'The JSON document',
      'Save it as JSON Lines or CSV, which can be streamed.',
    );
  checkLength(packedSize);
  const whole = await firstText(text, READ_LIMITS.documentBytes + 1);
  checkLength(whole.length);
  const document = await explained(
    (cause) => `The file is not valid JSON (${cause}). Mend it there, or export it again.`,
    () => parseLeniently(whole),
  );
  const columns = isRecord(document) && sourceOfColumns(document);
  if (columns) return columns;
  const found = longestList(document);
  const records = found.length === 0 && isRecord(document) ? Object.values(document) : found;
  if (records.length === 0)
    throw new ReadError('The JSON document holds no list. It should be a list of numbers or of records.');
  return sourceOfRecords(records, function* () {
    for (let start = 0; start < records.length; start += BATCH_ROWS) {
      yield {
        records: records.slice(start, start + BATCH_ROWS),
        progress: Math.min(1, (start + BATCH_ROWS) / records.length),
      };
    }
  });
}

const BROKEN = Symbol('not JSON');

function parseLine(line: string): unknown {
  try {
    return /^\s*($|\/\/|```)/.test(line) ? undefined : parseLeniently(line.replace(/,\s*$/, ''));
  } catch {
    return BROKEN;
  }
}

/** One JSON document, or JSON Lines if the first of several lines is complete by itself. */
export async function openJson(text: Chunks<string>, packedSize: number): Promise<Source> {
  const head = (await firstText(text, 2 ** 20))
    .split('\n', SAMPLE_ROWS)
    .map(parseLine)
    .filter((record) => record !== undefined);
  if (head.length < 2 || head[0] === BROKEN) return openDocument(text, packedSize);
  const source = sourceOfRecords(
    head.filter((record) => record !== BROKEN),
    async function* () {
      for await (const { content, progress } of wholeLines(text)()) {
        const records = content.slice(0, -1).split('\n').map(parseLine);
        if (records.includes(BROKEN))
          source.warnings.add('Some lines are not valid JSON. They count as skipped.');
        yield { records: records.map((record) => (record === BROKEN ? null : record)), progress };
      }
    },
  );
  return source;
}
