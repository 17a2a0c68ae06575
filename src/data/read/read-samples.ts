// A table of true values and reports, for an audit: the first column is the value, and the others are the report.
// No report is ever skipped for its content, since leaving some out could make an honest randomiser seem to leak.
import { formatEntry } from '../../i18n/audit.ts';
import { t } from '../../i18n/translate.ts';
import type { Entry, Report } from '../../ldp/audit/report.ts';
import { ReadError } from './limits.ts';
import { entryReader, isNotFinite, isShortened, listIn } from './samples/entries.ts';
import { type Line, readLines } from './samples/lines.ts';

export interface Samples {
  samples: [value: Entry, report: Report][];
  /** The columns' names, or none. */
  names: string[];
  /** What was left out or guessed, in the page's language. */
  warnings: string[];
}

const REPORT_NAME = /^(report|output|response|noisy)/i;

function checkLine({ row, cells }: Line): void {
  if (cells[0] === '') throw new ReadError(t('Row {row} has no true value in its first column.', { row }));
  const found = cells.find(isNotFinite);
  if (found)
    throw new ReadError(t('Row {row} holds “{found}”. Every number must be finite.', { row, found }));
  if (isShortened(cells))
    throw new ReadError(
      t('The list in row {row} is cut short with “...”. Give each entry a column of its own.', { row }),
    );
}

/** Rows that were read as written, but may not be what was meant. */
function doubtsAbout(lines: Line[], reports: Report[], names: string[]): string[] {
  const doubts: string[] = [];
  const holding = (isSo: (entry: Entry) => boolean): number =>
    reports.findIndex((report) => (typeof report === 'object' ? report.some(isSo) : isSo(report)));
  const empty = holding((entry) => entry === '');
  if (empty >= 0)
    doubts.push(
      t('Some reports have an empty cell, as in row {row}. It counts as a label.', { row: lines[empty].row }),
    );

  const uneven = lines.find(({ cells }) => cells.length !== (names.length || lines[0].cells.length));
  if (uneven && typeof reports[0] === 'object')
    doubts.push(
      t('The rows differ in length, as row {row} shows. Each report was read as a list of its own length.', {
        row: uneven.row,
      }),
    );

  const isWord = (entry?: Entry): boolean => typeof entry === 'string' && entry !== '';
  const entryAt = (report: Report, place: number): Entry | undefined =>
    typeof report === 'object' ? report[place] : report;
  for (let place = 0; place < lines[0].cells.length - 1; place++) {
    const mixed = reports.findIndex((report) => isWord(entryAt(report, place)));
    if (mixed < 0 || !reports.some((report) => typeof entryAt(report, place) === 'number')) continue;
    const text = formatEntry(entryAt(reports[mixed], place) ?? '');
    doubts.push(
      t('Some reports hold text among numbers, such as {text} in row {row}. It counts as a label.', {
        text,
        row: lines[mixed].row,
      }),
    );
    break;
  }
  return doubts;
}

export async function readSamples(file: Blob): Promise<Samples> {
  const { lines, names, warnings } = await readLines(file);
  if (!lines.some(({ cells }) => cells.length > 1))
    throw new ReadError(t('The file needs at least two columns: the true value, and then the report.'));

  if (REPORT_NAME.test(names[0] ?? ''))
    warnings.push(
      t('The first column, “{name}”, was read as the true value. If it is the report, swap the columns.', {
        name: names[0],
      }),
    );

  let hasWrittenLists = false;
  for (const line of lines) {
    const list = listIn(line.cells.slice(1));
    if (list) line.cells = [line.cells[0], ...list];
    hasWrittenLists ||= list !== undefined;
    checkLine(line);
  }
  const areLists = hasWrittenLists || lines.some(({ cells }) => cells.length > 2);
  const entryOf = entryReader(lines);
  const samples = lines.map(({ cells }): [Entry, Report] => {
    const [value, ...entries] = cells.map(entryOf);
    return [value, areLists ? entries : (entries[0] ?? '')];
  });
  const doubts = hasWrittenLists
    ? []
    : doubtsAbout(
        lines,
        samples.map(([, report]) => report),
        names,
      );
  return { samples, names, warnings: [...warnings, ...doubts] };
}
