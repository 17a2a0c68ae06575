import { cross, group, max, median, range, sum } from 'd3-array';
import { type CellKind, dimensionOf, kindOf, kindsInColumn } from '../cells/kinds.ts';
import { knownMeasure } from '../cells/measures.ts';
import { isBlank, type Row, textOf } from '../source.ts';
import { anyOf, pattern, whole } from '../words/index.ts';

/** Where a table starts. Rows are counted from 0. */
export interface Header {
  /** None, one, or a group's row and its members'. */
  rows: number[];
  firstDataRow: number;
  /** Whether the upper row holds a survey's codes, and the lower its questions. */
  isSurvey?: boolean;
}

/** Titles and headers are looked for in this many rows. */
export const TOP_ROWS = 100;
const LONGEST_PREAMBLE = 10;

const extentOf = (row: Row): number => row.findLastIndex((cell) => !isBlank(cell)) + 1;
const isComment = (row: Row): boolean =>
  /^(#|\/\/|```)\s*\S/.test(textOf(row[0])) && kindOf(row[0]) === 'text';
const YEAR = pattern`^(1[5-9]|2[01])\d\d(([-/]\d\d){0,2}|${anyOf('yearMarks')}.*)$`;
const YEAR_LABEL = whole('identifierWords');
export const RESPONSE_LABEL = whole('responseNames');
/** A unit or a remark under a name. */
const isSubLabel = (text: string): boolean =>
  /^[([].*[)\]]$/.test(text) || RESPONSE_LABEL.test(text) || knownMeasure(text) !== undefined;
/** Qualtrics ends its header with a row of these. */
const isImportIds = (row: Row): boolean => row.some((cell) => textOf(cell).startsWith('{"ImportId"'));

/** Columns in which, from their first value on, values outnumber text; failing that, any with a value. */
function valueColumns(kinds: CellKind[][]): number[] {
  const tallies = kinds.flatMap((cells, column) => {
    const count = (kind: CellKind): number =>
      cells.slice(cells.indexOf('value')).filter((other) => other === kind).length;
    return cells.includes('value') ? [{ column, isMostlyValues: count('value') >= count('text') }] : [];
  });
  const clear = tallies.filter(({ isMostlyValues }) => isMostlyValues);
  return (clear.length > 0 ? clear : tallies).map(({ column }) => column);
}

/** A phrase that recurs beside values, such as “(空)”, stands for a missing answer in whatever language. */
function markRecurring(rows: Row[], kinds: CellKind[][], columns: number[]): void {
  const texts = cross(range(rows.length), columns).filter(([r, c]) => kinds[c][r] === 'text');
  const withValues = new Set(range(rows.length).filter((r) => columns.some((c) => kinds[c][r] === 'value')));
  for (const uses of group(texts, ([r, c]) => textOf(rows[r][c])).values())
    if (sum(uses, ([r]) => +withValues.has(r)) > 1) for (const [r, c] of uses) kinds[c][r] = 'missing';
}

export function detectHeader(sample: Row[]): Header {
  const rows = sample.slice(0, 3 * TOP_ROWS);
  const ids = rows.slice(0, 3).findIndex(isImportIds);
  if (ids > 0) return { rows: range(ids), firstDataRow: ids + 1, isSurvey: true };
  const kinds = range(max(rows, (row) => row.length) ?? 0).map((column) =>
    kindsInColumn(rows.map((row) => row[column])),
  );
  const columns = valueColumns(kinds);
  markRecurring(rows, kinds, columns);
  const textsOf = (r: number, kind: CellKind): string[] =>
    columns.filter((column) => kinds[column][r] === kind).map((column) => textOf(rows[r][column]));
  const count = (r: number, kind: CellKind): number => sum(columns, (column) => +(kinds[column][r] === kind));
  const filled = (r: number): number => rows[r]?.filter((cell) => !isBlank(cell)).length ?? 0;
  const isData = (r: number): boolean => count(r, 'value') >= Math.max(1, count(r, 'text'));
  const dataRows = range(rows.length).filter((r) => isData(r) && !isComment(rows[r]));
  if (dataRows.length === 0) return { rows: [], firstDataRow: 0 };
  const width = median(dataRows, (r) => extentOf(rows[r])) ?? 1;
  // A single cell over a wide table is a title.
  const isLabels = (r: number): boolean =>
    count(r, 'text') > 0 &&
    (filled(r) > 1 || width < 2 || (isBlank(rows[r][0]) && (width < 3 || dataRows.includes(r + 1))));

  // Lines such as “Year,2020” above the real header look like data, but are narrower or set apart.
  const endsPreamble = (r: number): boolean => {
    const above = dataRows.filter((other) => other < r);
    const leadsToData = dataRows.includes(r + 1) || (filled(r + 1) <= 1 && dataRows.includes(r + 2));
    if (above.length === 0 || count(r, 'value') > 0 || filled(r) < 2 || !isLabels(r) || !leadsToData)
      return false;
    const isSetApart =
      filled(r - 1) === 0 &&
      !isLabels(above[0] - 1) &&
      2 * above.length < dataRows.length &&
      above.length <= LONGEST_PREAMBLE;
    return isSetApart || above.every((other) => filled(other) < filled(r) && extentOf(rows[other]) < width);
  };
  const preambleEnd = range(Math.min(TOP_ROWS, rows.length)).find(endsPreamble) ?? -1;
  const [first, second] = dataRows.filter((r) => r > preambleEnd);

  // Columns named by years, numbered as data frames or questions are, or named “5 km” over plain values.
  const named = textsOf(first, 'value');
  const later = dataRows.filter((r) => r > first).map((r) => textsOf(r, 'value'));
  const countUp = (texts: string[] = []): boolean =>
    texts.every((text, i) => text === String(Number(texts[0]) + i));
  const areNearYears = (texts: string[]): boolean =>
    texts.every((text) => YEAR.test(text) && Math.abs(parseInt(text) - parseInt(named[0])) < 100);
  const isRepeated = new Set(named).size < named.length;
  const hasLabelsBelow = second > first + 1 && isLabels(first + 1) && filled(first + 1) >= named.length;
  const isNobody = columns[0] > 0 && (isBlank(rows[first][0]) || YEAR_LABEL.test(textOf(rows[first][0])));
  const areYears =
    named.every((text) => YEAR.test(text)) &&
    (!isRepeated || hasLabelsBelow || isNobody || named.length > 2) &&
    filled(first) > 1 &&
    (later.filter(areNearYears).length <= later.length / 2 || (named.length > 2 && countUp(named)));
  const areNumbered =
    countUp(named) &&
    (named[0] === '0'
      ? named.length > 2 || (isBlank(rows[first][0]) && columns[0] === 0)
      : named[0] === '1' && named.length > 2 && columns[0] > 0 && !countUp(later[0]));
  const areAmounts =
    filled(first) > 1 &&
    named.every((text) => /\d ?\p{L}/u.test(text) && dimensionOf(text)) &&
    !later.flat().some(dimensionOf);
  const isHalfText =
    count(first, 'text') > 0 && count(first, 'text') === count(first, 'value') && count(second, 'text') === 0;
  const above = range(first).filter(isLabels);
  const isFull = (r: number): boolean => filled(r) >= width;
  let labels = above.findLast((r) => !isComment(rows[r]) || (isFull(r) && width > 1));
  labels ??= above.findLast((r) => width < 2 && /^#/.test(textOf(rows[r][0])));
  const hasFullLabels = above.some((r) => isFull(r) && range(r, (labels ?? 0) + 2).every(filled));
  // A year over several columns, or under each of several groups, is one row of a header of two.
  const isUnderGroups =
    labels === first - 1 && (isNobody || (isRepeated && new Set(rows[labels]).size < width));
  const top = hasLabelsBelow && !hasFullLabels ? first : isUnderGroups ? first - 1 : undefined;
  if (areYears && top !== undefined) return { rows: [top, top + 1], firstDataRow: top + 2 };
  if (second !== undefined && !hasFullLabels && (areYears || areNumbered || areAmounts || isHalfText))
    return { rows: [first], firstDataRow: first + 1 };
  if (labels === undefined) {
    const isGap = (r: number): boolean => count(r, 'missing') > 0 && range(r, first).every(filled);
    return { rows: [], firstDataRow: range(first).find(isGap) ?? first };
  }

  // Under a complete header, a row with a word among its values is someone's answer, not more header.
  const isComplete = (r: number): boolean =>
    filled(r) >= width && new Set(rows[r]).size >= width && !isComment(rows[r]);
  const couldBeAnswer = (r: number): boolean =>
    count(r, 'text') <= Math.max(1, columns.length / 2) && !textsOf(r, 'text').some(isSubLabel);
  for (let r = labels; r > Math.max(0, preambleEnd) && filled(r) >= width && couldBeAnswer(r); r--)
    if (isComplete(r - 1) && isLabels(r - 1)) labels = r - 1;

  const upper = labels - 1;
  const spansTable =
    upper >= 0 && count(upper, 'value') + count(upper, 'text') > 0 && !isComment(rows[upper]);
  const isOverTable =
    spansTable &&
    (isBlank(rows[upper][0]) ||
      (filled(upper) > 1 && extentOf(rows[upper]) > width / 2) ||
      (width < 2 && isSubLabel(textOf(rows[labels][0]))));
  return { rows: isOverTable && upper >= preambleEnd ? [upper, labels] : [labels], firstDataRow: labels + 1 };
}
