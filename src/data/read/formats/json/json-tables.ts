import { greatest, max } from 'd3-array';
import { t } from '../../../../i18n/translate.ts';
import { checkColumns, READ_LIMITS, ReadError } from '../../limits.ts';
import { inBatches, SAMPLE_ROWS, sampleOf, sparseRow, toCell } from '../../source.ts';
import type { Cell, Row, Source } from '../../source.ts';
import { type Entry, LongCollection } from './json-parse.ts';

type Path = string[];

const DEEPEST_FIELD = 4;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const isList = (value: unknown): boolean =>
  Array.isArray(value) || (value instanceof LongCollection && value.isList);
const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value) && !(value instanceof LongCollection);

function sizeOf(value: unknown): number {
  if (value instanceof LongCollection) return value.size;
  return Array.isArray(value) ? value.length : isObject(value) ? Object.keys(value).length : 0;
}

/** A list's items, or an object's values. */
function membersOf(value: unknown): IterableIterator<unknown> {
  if (!(value instanceof LongCollection)) return (isObject(value) ? Object.values(value) : []).values();
  return value.isList ? value[Symbol.iterator]() : valuesOfEntries(value);
}

function* valuesOfEntries(entries: Iterable<unknown>): Generator<unknown> {
  for (const entry of entries) yield (entry as Entry)[1];
}

function firstOf(value: unknown, count: number): unknown[] {
  const first: unknown[] = [];
  for (const member of membersOf(value)) if (first.push(member) === count) break;
  return first;
}

/** The paths to the records' fields, nested ones too, in order of first appearance. */
function pathsOf(records: Iterable<unknown>): Path[] {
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

const fieldOf = (value: unknown, key: string): unknown =>
  isObject(value) && Object.hasOwn(value, key) ? value[key] : null;
const cellAt = (record: unknown, path: Path): Cell => toCell(path.reduce(fieldOf, record));

/** How records become rows. `known` gives their fields, and `first` the sample. */
export function layoutOf(
  first: unknown[],
  known: Iterable<unknown>,
): Pick<Source, 'names' | 'sample'> & { rowOf: (record: unknown, columns: number[]) => Row } {
  if (first.some(isList)) {
    const rowOf = (record: unknown): Row =>
      isList(record) ? firstOf(record, READ_LIMITS.columns + 1).map(toCell) : [toCell(record)];
    return { sample: first.map(rowOf), rowOf };
  }
  const paths = first.some(isRecord) ? pathsOf(known) : [[]];
  return {
    names: paths.map((path) => path.join('.')),
    sample: first.map((record) => paths.map((path) => cellAt(record, path))),
    // A blank line of JSON Lines is no record. The first field may be a label, such as “Total”.
    rowOf: (record, columns) =>
      record === undefined ? [] : sparseRow([0, ...columns], (column) => cellAt(record, paths[column])),
  };
}

function sourceOfRecords(records: unknown, names?: string[]): Source {
  const { rowOf, ...layout } = layoutOf(firstOf(records, SAMPLE_ROWS), membersOf(records));
  function* rows(columns: number[]): Generator<Row> {
    for (const record of membersOf(records)) yield rowOf(record, columns);
  }
  const batches: Source['batches'] = (columns) => inBatches(rows(columns), sizeOf(records));
  return { ...layout, names: names ?? layout.names, batches, warnings: new Set() };
}

/** {"a": [1, 2], "b": [3, 4]}, or the same with row labels as keys. */
async function sourceOfColumns(columns: Entry[]): Promise<Source> {
  checkColumns(columns.length);
  const total = max(columns, ([, cells]) => sizeOf(cells)) ?? 0;
  function* rows(wanted: number[]): Generator<Row> {
    const readers = wanted.map((column) => membersOf(columns[column][1]));
    const width = Math.max(...wanted) + 1;
    for (;;) {
      const row = new Array<Cell>(width);
      let isPastEnd = true;
      for (let place = 0; place < readers.length; place++) {
        const next = readers[place].next();
        if (next.done) continue;
        row[wanted[place]] = toCell(next.value);
        isPastEnd = false;
      }
      if (isPastEnd) return;
      yield row;
    }
  }
  const batches: Source['batches'] = (wanted) => inBatches(rows(wanted), total);
  const sample = await sampleOf(batches([...columns.keys()]));
  return { names: columns.map(([name]) => name), sample, batches, warnings: new Set() };
}

/** Whether an object of objects is rows by their labels, as in pandas' `index`, and not columns. Nothing if it is a guess. */
function isByRow(entries: Entry[]): boolean | undefined {
  const inner = entries[0][1];
  if (!isRecord(inner)) return false;
  // A column is of one type, and a row often is not.
  const isMixed = (cells: unknown[]): boolean =>
    new Set(cells.filter((cell) => cell !== null).map((cell) => typeof cell)).size > 1;
  const along = isMixed(Object.values(inner));
  const across = isMixed(entries.map(([, other]) => firstOf(other, 1)[0]));
  if (along !== across) return along;
  const [outer, within] = [entries.map(([key]) => key), Object.keys(inner)].map((keys) =>
    keys.every((key) => /^\d/.test(key)),
  );
  return outer === within ? undefined : outer;
}

/** The longest list, and the object that holds it. */
function longestList(value: unknown, holder?: unknown, depth = 0): [unknown, unknown] | undefined {
  if (isList(value)) return [value, holder];
  if (!isRecord(value) || depth === DEEPEST_FIELD) return undefined;
  const fields = Object.entries(value).filter(([key]) => key !== 'schema');
  const found = fields.map(([, inner]) => longestList(inner, value, depth + 1));
  return greatest(found, (pair) => (pair ? sizeOf(pair[0]) : -1));
}

/** Rows as lists, beside a list of their columns' names: pandas' `split`, and many web services. */
function sourceOfSplit(holder: unknown): Source | undefined {
  const lists = isRecord(holder) ? Object.entries(holder).filter(([, value]) => isList(value)) : [];
  const rows = lists.find(
    ([key, list]) => !/^(index|columns)$/.test(key) && isList(firstOf(list, 1)[0]),
  )?.[1];
  const width = sizeOf(firstOf(rows, 1)[0]);
  const labels = lists.find(
    ([key, list]) => /^(col(umn)?s|fields|head(ers?)?|names)$/i.test(key) && sizeOf(list) === width,
  )?.[1];
  const nameOf = (label: unknown): string =>
    String(isRecord(label) ? (label.name ?? label.label ?? label.id) : label);
  return rows && labels ? sourceOfRecords(rows, firstOf(labels, width).map(nameOf)) : undefined;
}

/** Finds the table in a parsed document. */
export async function sourceOfDocument(document: unknown): Promise<Source> {
  const collections = Object.entries(isRecord(document) ? document : {}).filter(([, one]) => isObject(one));
  const isFlat = ([, value]: Entry): boolean => !firstOf(value, SAMPLE_ROWS).some(isObject);
  if (collections.length > 0 && collections.every(isFlat)) {
    const lists = collections.filter(([, value]) => isList(value));
    if (lists.length > 0) return sourceOfColumns(lists);
    const byRow = isByRow(collections);
    const isRows = byRow ?? collections.length > sizeOf(collections[0][1]);
    const source = isRows
      ? sourceOfRecords(collections.map(([, record]) => record))
      : await sourceOfColumns(collections);
    const [[key]] = collections;
    if (byRow === undefined && collections.length > 1)
      source.warnings.add(
        isRows
          ? t('The outer keys of the JSON, such as “{key}”, were taken for rows.', { key })
          : t('The outer keys of the JSON, such as “{key}”, were taken for columns.', { key }),
      );
    return source;
  }
  const [list, holder] = longestList(document) ?? [];
  // Records by their labels may each hold a short list of their own.
  const isTable = holder === document || !holder || sizeOf(list) >= collections.length;
  const records = sizeOf(list) > 0 && isTable ? list : document;
  if (sizeOf(records) === 0)
    throw new ReadError(t('The JSON document holds no list. It should be a list of numbers or of records.'));
  return sourceOfSplit(holder) ?? sourceOfRecords(records);
}
