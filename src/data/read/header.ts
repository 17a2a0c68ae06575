import { max, median, range } from 'd3-array';
import { type CellKind, kindOf } from './cells/kinds.ts';
import { isBlank, type Row, textOf } from './source.ts';

/** Where a table starts. Rows are counted from 0. */
export interface Header {
  /** None, one, or a group's row and its members'. */
  rows: number[];
  firstDataRow: number;
}

/** Titles and headers are looked for in this many rows. */
export const TOP_ROWS = 100;

const extentOf = (row: Row): number => row.findLastIndex((cell) => !isBlank(cell)) + 1;
const isComment = (row: Row): boolean => /^(#|\/\/)\s*\S/.test(textOf(row[0])) && kindOf(row[0]) === 'text';
const isYear = (text: string): boolean => /^(1[89]|2[01])\d\d([-/]\d\d){0,2}$/.test(text);

/** Columns in which, from their first value on, values outnumber text; failing that, any with a value. */
function valueColumns(kinds: CellKind[][]): number[] {
  const tallies = range(max(kinds, (row) => row.length) ?? 0).flatMap((column) => {
    const cells = kinds.map((row) => row[column]);
    const count = (kind: CellKind): number =>
      cells.slice(cells.indexOf('value')).filter((other) => other === kind).length;
    return cells.includes('value') ? [{ column, isMostlyValues: count('value') >= count('text') }] : [];
  });
  const clear = tallies.filter(({ isMostlyValues }) => isMostlyValues);
  return (clear.length > 0 ? clear : tallies).map(({ column }) => column);
}

export function detectHeader(sample: Row[]): Header {
  const rows = sample.slice(0, 3 * TOP_ROWS);
  const kinds = rows.map((row) => Array.from(row, kindOf));
  const columns = valueColumns(kinds);
  const count = (r: number, kind: CellKind): number =>
    columns.filter((column) => kinds[r]?.[column] === kind).length;
  const filled = (r: number): number => rows[r]?.filter((cell) => !isBlank(cell)).length ?? 0;
  const dataRows = range(rows.length).filter(
    (r) => count(r, 'value') > 0 && count(r, 'value') >= count(r, 'text') && !isComment(rows[r]),
  );
  if (dataRows.length === 0) return { rows: [], firstDataRow: 0 };
  const width = median(dataRows, (r) => extentOf(rows[r])) ?? 1;
  // A single cell over a wide table is a title.
  const isLabels = (r: number): boolean =>
    count(r, 'text') > 0 && (filled(r) > 1 || width < 2 || (width < 3 && isBlank(rows[r][0])));

  // Lines such as “Year,2020” above the real header look like data, but are narrower or set apart.
  const endsPreamble = (r: number): boolean => {
    const above = dataRows.filter((other) => other < r);
    if (
      above.length === 0 ||
      count(r, 'value') > 0 ||
      filled(r) < 2 ||
      !isLabels(r) ||
      !dataRows.includes(r + 1)
    )
      return false;
    const isSetApart =
      filled(r - 1) === 0 &&
      !isLabels(above[0] - 1) &&
      2 * above.length < dataRows.length &&
      above.length <= 10;
    return isSetApart || above.every((other) => filled(other) < filled(r) && extentOf(rows[other]) < width);
  };
  const preambleEnd = range(Math.min(TOP_ROWS, rows.length)).find(endsPreamble) ?? -1;
  const [first, second] = dataRows.filter((r) => r > preambleEnd);

  // Columns named by years, or numbered from 0 as data frames do.
  const valuesOf = (r: number): string[] =>
    columns.filter((column) => kinds[r]?.[column] === 'value').map((column) => textOf(rows[r][column]));
  const named = valuesOf(first);
  const areYears =
    named.every(isYear) &&
    new Set(named).size === named.length &&
    !valuesOf(second).every(isYear) &&
    filled(first) > 1;
  const areNumbered =
    named.every((text, i) => text === String(i)) &&
    (named.length > 2 || (isBlank(rows[first][0]) && columns[0] === 0));
  const labels = range(first).findLast((r) => isLabels(r) && (!isComment(rows[r]) || filled(r) >= width));
  const hasFullLabels = labels !== undefined && filled(labels) >= width && filled(labels + 1) > 0;
  const isHalfText =
    count(first, 'text') > 0 && count(first, 'text') === count(first, 'value') && count(second, 'text') === 0;
  if (second !== undefined && !hasFullLabels && (areYears || areNumbered || isHalfText))
    return { rows: [first], firstDataRow: first + 1 };
  if (labels === undefined) {
    const firstGap = range(first).find(
      (r) => count(r, 'missing') > 0 && range(r, first).every((next) => filled(next) > 0),
    );
    return { rows: [], firstDataRow: firstGap ?? first };
  }

  const upper = labels - 1;
  // In one column, “about 1.5” under a name is a spoiled value.
  if (width < 2 && isLabels(upper) && /\d[.,]\d/.test(textOf(rows[labels][0]))) {
    return { rows: [upper], firstDataRow: labels };
  }
  const spansTable =
    upper >= 0 &&
    filled(upper) > 0 &&
    count(upper, 'value') + count(upper, 'text') > 0 &&
    !isComment(rows[upper]);
  const isOverTable =
    spansTable && (isBlank(rows[upper][0]) || (filled(upper) > 1 && extentOf(rows[upper]) > width / 2));
  if (!isOverTable || upper < preambleEnd) return { rows: [labels], firstDataRow: labels + 1 };
  // Under a complete header, a full row with one word among the values is a record, not more header.
  const isRecord =
    Math.min(filled(upper), filled(labels)) >= width &&
    count(labels, 'text') === 1 &&
    new Set(rows[upper]).size >= width;
  return isRecord
    ? { rows: [upper], firstDataRow: labels }
    : { rows: [upper, labels], firstDataRow: labels + 1 };
}
