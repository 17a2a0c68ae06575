import { range } from 'd3-array';
import { knownMeasure } from '../cells/measures.ts';
import { type Row, textOf } from '../source.ts';
import { whole } from '../words/index.ts';
import { FirstDataRow } from './numeric-header.ts';
import { TopRows } from './top-rows.ts';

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
/** Enough for the data to outweigh a title block of any length. */
const EXAMINED_ROWS = 3 * TOP_ROWS;
const LONGEST_PREAMBLE = 10;
const SURVEY_HEADER_ROWS = 3;
export const RESPONSE_LABEL = whole('responseNames');

const headerAt = (...rows: number[]): Header => ({ rows, firstDataRow: rows[rows.length - 1] + 1 });

/** A unit or a remark under a name. */
const isSubLabel = (text: string): boolean =>
  /^[([].*[)\]]$/.test(text) || RESPONSE_LABEL.test(text) || knownMeasure(text) !== undefined;

/** Qualtrics ends its header with a row of these. */
const isImportIds = (row: Row): boolean => row.some((cell) => textOf(cell).startsWith('{"ImportId"'));

/** Lines such as “Year,2020” above the real header look like data, but are narrower or set apart. */
function followsPreamble(top: TopRows, row: number): boolean {
  const above = top.dataRows.filter((other) => other < row);
  const isLabelsOnly = top.count(row, 'value') === 0 && top.filled(row) > 1 && top.hasLabels(row);
  const leadsToData = top.isData(row + 1) || (top.filled(row + 1) <= 1 && top.isData(row + 2));
  if (above.length === 0 || !isLabelsOnly || !leadsToData) return false;

  const isShort = above.length <= LONGEST_PREAMBLE && above.length < top.dataRows.length / 2;
  const hasOwnHeader = top.hasLabels(above[0] - 1);
  const isSetApart = top.filled(row - 1) === 0 && isShort && !hasOwnHeader;
  const isNarrower = (other: number): boolean =>
    top.filled(other) < top.filled(row) && top.reach(other) < top.width;
  return isSetApart || above.every(isNarrower);
}

/** The lowest row of labels. A comment counts if it names every column, or is all that a list has. */
function lowestLabels(top: TopRows, rows: number[]): number | undefined {
  const isList = top.width < 2;
  const lowest = rows.findLast((row) => !top.isComment(row) || (top.isFull(row) && top.width > 1));
  return lowest ?? rows.findLast((row) => isList && top.firstText(row).startsWith('#'));
}

/** With no header, “n/a” just above the first value is someone's answer. */
function startWithoutHeader(top: TopRows, firstData: number): number {
  const isAnswer = (row: number): boolean =>
    top.count(row, 'missing') > 0 && range(row, firstData).every((between) => top.filled(between) > 0);
  return range(firstData).find(isAnswer) ?? firstData;
}

/** Under a complete header, a row with a word among its values is someone's answer, so the header is higher up. */
function aboveWordedAnswers(top: TopRows, labels: number, highest: number): number {
  const mostWords = Math.max(1, top.valueColumns.length / 2);
  const couldBeAnswer = (row: number): boolean =>
    top.isFull(row) && top.count(row, 'text') <= mostWords && !top.texts(row, 'text').some(isSubLabel);
  const isComplete = (row: number): boolean =>
    top.isFull(row) && !top.hasRepeats(row) && !top.isComment(row) && top.hasLabels(row);
  let header = labels;
  for (let row = labels; row > highest && couldBeAnswer(row); row--)
    if (isComplete(row - 1)) header = row - 1;
  return header;
}

/** Whether the row above the labels names groups of columns, rather than being a title. */
function hasGroupsAbove(top: TopRows, labels: number): boolean {
  const upper = labels - 1;
  if (top.count(upper, 'value') + top.count(upper, 'text') === 0 || top.isComment(upper)) return false;
  const isWide = top.filled(upper) > 1 && top.reach(upper) > top.width / 2;
  const isListWithUnit = top.width < 2 && isSubLabel(top.firstText(labels));
  return top.firstText(upper) === '' || isWide || isListWithUnit;
}

export function detectHeader(sample: Row[]): Header {
  const idsRow = sample.slice(0, SURVEY_HEADER_ROWS).findIndex(isImportIds);
  if (idsRow > 0) return { rows: range(idsRow), firstDataRow: idsRow + 1, isSurvey: true };
  const top = new TopRows(sample.slice(0, EXAMINED_ROWS));
  if (top.dataRows.length === 0) return { rows: [], firstDataRow: 0 };

  const afterPreamble = range(Math.min(TOP_ROWS, top.rows.length)).find((row) => followsPreamble(top, row));
  const highest = afterPreamble ?? 0;
  const [firstData, secondData] = top.dataRows.filter((row) => row >= highest);
  const labelRows = range(firstData).filter((row) => top.hasLabels(row));
  const labels = lowestLabels(top, labelRows);
  // A name for every column, with no blank row between it and the line below the labels.
  const hasFullLabels = labelRows.some(
    (row) => top.isFull(row) && range(row, (labels ?? 0) + 2).every((below) => top.filled(below) > 0),
  );

  const first = new FirstDataRow(top, firstData, secondData);
  if (first.isYears) {
    // A year over several columns, or under each of several groups, is one row of a header of two.
    if (first.hasLabelsBelow && !hasFullLabels) return headerAt(firstData, firstData + 1);
    const isUnderGroups =
      labels === firstData - 1 && (first.namesNobody || (first.repeatsAValue && top.hasRepeats(labels)));
    if (isUnderGroups) return headerAt(firstData - 1, firstData);
  }
  if (!hasFullLabels && first.isHeader) return headerAt(firstData);
  if (labels === undefined) return { rows: [], firstDataRow: startWithoutHeader(top, firstData) };

  const header = aboveWordedAnswers(top, labels, highest);
  return header > highest && hasGroupsAbove(top, header) ? headerAt(header - 1, header) : headerAt(header);
}
