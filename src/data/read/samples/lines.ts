// The rows of a table of true values and reports, as texts.
import { t } from '../../../i18n/translate.ts';
import { integers } from '../../../ldp/numeric/arrays.ts';
import { ReadError } from '../limits.ts';
import { NESTED } from '../notices/wording.ts';
import { openSource } from '../open.ts';
import { type Row, type Source, textOf } from '../source.ts';

export interface Line {
  /** Counted from 1. */
  row: number;
  /** Without the empty ones at the end. */
  cells: string[];
}

/** The rows are all held in memory. */
const MOST_CELLS = 30_000_000;
const MOST_HEADINGS = 20;
const LIKE_A_REPORT = /^([-+−]?[\d.,]+|true|false)$/i;

/** Lines such as “0,1” look like one number each, but this table has at least two columns. */
async function openTable(file: Blob): Promise<Source> {
  const source = await openSource(file);
  if (source.separator !== 'none' && source.separator !== ' ') return source;
  const hasCommas = source.sample.some(([first]) => /^[^\s,]+,/.test(textOf(first)));
  return openSource(file, { separator: hasCommas ? ',' : ' ' });
}

/** An input method may type full-width digits. */
const withPlainDigits = (text: string): string => (/[０-９]/.test(text) ? text.normalize('NFKC') : text);

function cellsOf(row: Row): string[] {
  const cells = Array.from(row, (cell) => withPlainDigits(textOf(cell)));
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

async function filledLines(source: Source): Promise<Line[]> {
  const width = source.names?.length ?? Math.max(0, ...source.sample.map(({ length }) => length));
  const lines: Line[] = [];
  let row = 0;
  let size = 0;
  for await (const { rows } of source.batches(integers(0, width - 1))) {
    for (const cells of rows.map(cellsOf)) {
      row++;
      size += cells.length;
      if (cells.includes(NESTED))
        throw new ReadError(
          t('Row {row} holds a nested list. Give each entry a column of its own.', { row }),
        );
      if (cells.length > 0) lines.push({ row, cells });
    }
    if (size > MOST_CELLS)
      throw new ReadError(t('The file has more than {most} cells. Send fewer rows.', { most: MOST_CELLS }));
  }
  return lines;
}

function dropFirstColumn(lines: Line[]): void {
  for (const { cells } of lines) cells.shift();
}

/** A true value recurs, or is a number. A title or a column's name is neither. */
function countHeadings(lines: Line[]): number {
  const below = new Set(lines.slice(MOST_HEADINGS).map(({ cells }) => cells[0]));
  const top = lines.slice(0, MOST_HEADINGS).map(({ cells }) => cells[0]);
  const isValue = (first: string, i: number): boolean =>
    first !== '' && (/^[-+−]?[\d.,]+$/.test(first) || below.has(first) || top.includes(first, i + 1));
  return Math.max(0, top.findIndex(isValue));
}

const holdsAReport = ({ cells }: Line): boolean => cells.slice(1).some((cell) => LIKE_A_REPORT.test(cell));

/** As pandas and R write them. */
const hasRowNumbers = (lines: Line[]): boolean =>
  lines.length > 2 &&
  lines[0].cells.length > 2 &&
  lines.every(({ cells }, i) => Number(cells[0]) === Number(lines[0].cells[0]) + i);

export interface Table {
  lines: Line[];
  /** The columns' names, or none. */
  names: string[];
  warnings: string[];
}

export async function readLines(file: Blob): Promise<Table> {
  const source = await openTable(file);
  const all = await filledLines(source);
  while (all.length > 0 && all.every(({ cells }) => cells[0] === '')) dropFirstColumn(all);
  const headings = all.slice(0, countHeadings(all));
  const lines = all.slice(headings.length);
  const warnings = [...source.warnings];
  const suspect = headings.find(holdsAReport);
  if (suspect) warnings.push(t('Row {row} was taken for a heading, and left out.', { row: suspect.row }));
  const isNumbered = hasRowNumbers(lines);
  if (isNumbered) {
    dropFirstColumn(lines);
    warnings.push(t('The first column only numbers the rows, and was left out.'));
  }
  const names = source.names ?? headings.findLast((line) => !holdsAReport(line))?.cells ?? [];
  return { lines, names: names.slice(isNumbered ? 1 : 0), warnings };
}
