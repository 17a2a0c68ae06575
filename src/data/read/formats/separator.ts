import { greatest, mode } from 'd3-array';
import { sum } from '../../../ldp/arrays.ts';
import { kindOf } from '../cells/kinds.ts';
import { isBlank, type Separator } from '../source.ts';
import { createSplitter } from './split.ts';

const LINES_EXAMINED = 300;
/** In order of preference: a comma is the likeliest to be part of a number. */
const CANDIDATES: Separator[] = ['\t', ';', '|', ','];

const rowsOf = (text: string, separator: Separator): string[][] =>
  createSplitter(separator)
    .push(text, true)
    .filter((row) => !row.every(isBlank));

/** The rows that have the usual number of cells, weighted by how much of each is values. */
function scoreOf(text: string, separator: Separator): number {
  const rows = rowsOf(text, separator);
  const hasValue = (row: string[]): boolean => row.some((cell) => kindOf(cell) === 'value');
  const width = mode(rows.some(hasValue) ? rows.filter(hasValue) : rows, (row) => row.length);
  if (!(width > 1)) return 0;
  const valueShare = (row: string[]): number =>
    row.filter((cell) => kindOf(cell) === 'value').join('').length / row.join('').length;
  return sum(
    rows
      .filter((row) => row.length > 1)
      .map((row) => (row.length === width ? 1 : 0.5) * (0.1 + valueShare(row))),
  );
}

/** Whether lines such as “1,5” are one number each, not two columns. */
function isOneColumn(lines: string[], warnings: Set<string>): boolean {
  const first = lines.findIndex((line) => kindOf(line) === 'value');
  const body = lines.slice(first).filter((line) => kindOf(line) !== 'missing');
  const values = body.filter((line) => kindOf(line) === 'value');
  // A few lines of text may be footnotes, but a line that splits into values is a row of a table.
  const isTableRow = (line: string): boolean =>
    kindOf(line) === 'text' && line.split(/[,;\t|]/).some((cell) => kindOf(cell) === 'value');
  if (first < 0 || lines.filter(isTableRow).length > values.length / 10 + (first > 1 ? 1 : 0)) return false;
  const widths = new Set(values.map((line) => line.split(',').length));
  const [width] = widths;
  if (widths.size > 1 || width === 1) return true;
  if (first > 0) return lines[first - 1].split(',').length !== width;
  const isNumbered =
    values.length > 2 && values.every((line, i) => parseInt(line) === parseInt(values[0]) + i);
  const reading = isNumbered ? 'separate columns' : 'one number each';
  warnings.add(
    `Lines such as “${values[0].trim()}” were read as ${reading}. If that is wrong, choose the separator or add a header row.`,
  );
  return !isNumbered;
}

/** `head` is whole lines from the start of the file. */
export function detectSeparator(head: string, warnings: Set<string>): Separator {
  const text = `${head.split('\n', LINES_EXAMINED).join('\n')}\n`;
  const lines = rowsOf(text, 'none').map(([line]) => line);
  // Tabs trim away as padding, yet a table with empty cells needs them.
  const hasTabbedRows = lines.some((line) => /\S\t+\S/.test(line));
  if (!hasTabbedRows && isOneColumn(lines, warnings)) return 'none';
  const scores = new Map(CANDIDATES.map((separator) => [separator, scoreOf(text, separator)]));
  const best = greatest(CANDIDATES, (separator) => scores.get(separator)) ?? ',';
  const bestScore = scores.get(best) ?? 0;
  // Spaces also split names and titles, so they must be the only candidate or do far better.
  if (scoreOf(text, ' ') > 1.5 * bestScore && !(best !== ',' && bestScore > 0)) {
    const isSpaced = bestScore === 0 || lines.every((line) => !/,\D|\D,/.test(line));
    if (isSpaced) return ' ';
  }
  return bestScore > 0 ? best : 'none';
}
