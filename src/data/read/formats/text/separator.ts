import { greatest, mode } from 'd3-array';
import { msg, sentences, t } from '../../../../i18n/translate.ts';
import { sum } from '../../../../ldp/numeric/arrays.ts';
import { hasValue, kindOf, kindsInColumn } from '../../cells/kinds.ts';
import { isBlank, type Separator } from '../../source.ts';
import { PADDING } from './aligned.ts';
import { createSplitter } from './split.ts';

export const LINES_EXAMINED = 300;
/** In order of preference: a comma is the likeliest to be part of a number. */
const CANDIDATES: Separator[] = ['\t', ';', '|', ','];

const IF_WRONG = msg('If that is wrong, choose the separator or add a header row.');
export const readAsOne = (line: string): string =>
  sentences(t('Lines such as “{line}” were read as one number each.', { line }), IF_WRONG());

const rowsOf = (text: string, separator: Separator): string[][] =>
  createSplitter(separator)
    .push(text, true)
    .filter((row) => !row.every(isBlank));

/** The rows that have the usual number of cells, weighted by how much of each is values. */
function scoreOf(text: string, separator: Separator): number {
  const rows = rowsOf(text, separator);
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
  const kinds = kindsInColumn(lines);
  const first = kinds.indexOf('value');
  const values = lines.filter((_, i) => kinds[i] === 'value');
  // A few lines of text may be footnotes, but a line that splits into values is a row of a table.
  const isTableRow = (line: string, i: number): boolean =>
    kinds[i] === 'text' && hasValue(line.split(/[,;\t|]/));
  if (first < 0 || lines.filter(isTableRow).length > values.length / 10 + (first > 1 ? 1 : 0)) return false;
  // In “Ann 7”, a space parts two columns. In a list of answers, most lines that have a number are one.
  const spaced = lines.filter((line, i) => i > first && kinds[i] === 'text' && hasValue(line.split(' ')));
  if (spaced.length > 2 * values.length) return false;
  // A comma or a space may group thousands, or part two columns.
  const mark = values.every((line) => /^\d+ \d{3}$/.test(line)) ? ' ' : ',';
  const widths = new Set(values.map((line) => line.split(mark).length));
  const [width] = widths;
  if (widths.size > 1 || width === 1) return true;
  if (first > 0 && mark === ',') return lines[first - 1].split(mark).length !== width;
  const isNumbered =
    values.length > 2 && values.every((line, i) => parseInt(line) === parseInt(values[0]) + i);
  if (mark === ' ' && !isNumbered) return true;
  const line = values[0].trim();
  const readAsColumns = t('Lines such as “{line}” were read as separate columns.', { line });
  warnings.add(isNumbered ? sentences(readAsColumns, IF_WRONG()) : readAsOne(line));
  return !isNumbered;
}

/** `head` is whole lines from the start of the file. */
export function detectSeparator(head: string, warnings: Set<string>): Separator {
  const text = `${head.split('\n', LINES_EXAMINED).join('\n')}\n`;
  const lines = rowsOf(text, 'none').map(([line]) => line);
  // Tabs trim away as padding, yet a table with empty cells needs them.
  const hasTabbedRows = lines.some((line) => /\S\t+\S/.test(line));
  // A quoted cell may run over lines, which hides a table from a look at each line.
  const [names = [], ...records] = rowsOf(text, ',');
  const isTable =
    names.length > 1 && !hasValue(names) && records.every(({ length }) => length === names.length);
  if (!hasTabbedRows && !isTable && isOneColumn(lines, warnings)) return 'none';
  const scores = new Map(CANDIDATES.map((separator) => [separator, scoreOf(text, separator)]));
  const best = greatest(CANDIDATES, (separator) => scores.get(separator)) ?? ',';
  const bestScore = scores.get(best) ?? 0;
  // Spaces also split names and titles, so they must be the only candidate or do far better.
  const isPadded = lines.filter((line) => PADDING.test(line)).length > lines.length / 2;
  const yields = best === ',' || bestScore === 0 || (isPadded && !rowsOf(text, best).some(hasValue));
  if (yields && scoreOf(text, ' ') > 1.5 * bestScore) {
    const isSpaced = bestScore === 0 || lines.every((line) => !/,\D|\D,/.test(line));
    if (isSpaced) return ' ';
  }
  return bestScore > 0 ? best : 'none';
}
