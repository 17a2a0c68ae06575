import { max, mode, range } from 'd3-array';
import { msg, t } from '../../../i18n/translate.ts';
import { Interpreter } from '../cells/interpreter.ts';
import { hasValue } from '../cells/kinds.ts';
import { Evidence, type Notation } from '../cells/notation.ts';
import { detectHeader, type Header, RESPONSE_LABEL, TOP_ROWS } from './header.ts';
import { checkColumns, NO_VALUES, ReadError } from '../limits.ts';
import { isClear, type LabelReader, labelReaderFor } from '../summaries/labels.ts';
import { isBlank, type Row, type Source, textOf } from '../source.ts';
import { shownText } from '../notices/wording.ts';
import { within } from '../words/index.ts';

export interface Column {
  /** What it is shown as: its heading, or else a name in the page's language. */
  name: string;
  /** The file's own name for it, perhaps none. Every guess goes by this. */
  heading: string;
  /** The texts that it can be asked for by, best first. */
  aliases: string[];
  /** How its sample is best read. */
  notation: Notation;
  /** How it is read as a column of counts. */
  countNotation: Notation;
  /** What its sample's cells showed. */
  evidence: Evidence;
  /** The notation where its own cells do not decide. */
  assumed: Notation;
  sampleValues: number[];
  /** Sample cells that are not blank. */
  sampleSize: number;
  hasLeadingZeros: boolean;
  isHidden?: boolean;
}

/** A source with its header found and its columns sampled. */
export interface Table {
  source: Source;
  header: Header;
  columns: Column[];
  /** The sample's rows below the header, without the blank ones. */
  body: Row[];
  labelOf: LabelReader;
  /** Doubts about this header. */
  warnings: string[];
  /** Rows with cells past this have lost their alignment. */
  width: number;
}

const LONGEST_NAME = 200;
const DAY_FIRST = within('dayFirstWords');

const normalised = (name: string): string => textOf(name).normalize().replace(/\s+/g, ' ').toLowerCase();

const TOO_FEW_NAMES = msg(
  'Most rows have more cells than the header, so names and values may not line up. Check the separator and the quotes.',
);
const ROW_NAMES = msg(
  'The header has one name fewer than the rows have cells. The first column was taken for row names, as R writes them.',
);

/** The header's last row, with a place for R's row names, which have no name. */
function lowerLabels(labels: string[], body: Row[], width: number, warnings: string[]): string[] {
  if (labels.length >= width || body.every((row) => isBlank(row[width - 1]))) return labels;
  const starts = body.map((row) => textOf(row[0]));
  const areNames = labels.length === width - 1 && new Set(starts).size === starts.length;
  if (!areNames) warnings.push(TOO_FEW_NAMES());
  else if (!starts.every((start, i) => start === String(i + 1))) warnings.push(ROW_NAMES());
  return areNames ? ['', ...labels] : labels;
}

function aliasesOf(table: Omit<Table, 'columns' | 'labelOf'>): string[][] {
  const { sample, names, separator } = table.source;
  const { rows, isSurvey } = table.header;
  const { body, width, warnings } = table;
  if (names) return names.map((name) => [name]);
  const [labels = [], upper = []] = rows.toReversed().map((r) => Array.from(sample[r] ?? [], textOf));
  const lower = rows.length === 1 && separator ? lowerLabels(labels, body, width, warnings) : labels;
  let group = '';
  return range(width).map((column) => {
    const own = (lower[column] ?? '')
      .replace(column === 0 ? /^#\s+/ : /^$/, '')
      .replace(RESPONSE_LABEL, (word) => (upper[column] ? '' : word));
    // A merged cell's text stands only in its first column.
    group = upper[column] || (own ? group : '');
    const above = width === 1 && rows.length === 1 ? textOf(sample[rows[0] - 1]?.[0]) : group;
    const full = group === own || isSurvey ? own : `${group} ${own}`.trim();
    return [...new Set([full, own, above])].filter(Boolean);
  });
}

const DEFAULT_NOTATION: Notation = { kind: 'number', decimal: '.', order: 'month-first' };

const interpreted = (body: Row[], column: number, interpreter: Interpreter): number[] =>
  body.map((row) => interpreter.read(row[column])).filter(Number.isFinite);

function columnsOf(source: Source, body: Row[], aliases: string[][]): Column[] {
  const headings = aliases.map(([heading = '']) => heading.slice(0, LONGEST_NAME));
  const nameless = (column: number): string =>
    aliases.length === 1 ? t('Value') : t('Column {number}', { number: column + 1 });
  const evidence = headings.map((heading) => new Evidence(heading));
  evidence.forEach((own, column) => interpreted(body, column, new Interpreter(DEFAULT_NOTATION, own)));
  const columnsFor = (mark: string): number =>
    evidence.filter(({ decimals }) => decimals.winner('.', ',') === mark).length;
  const lean = columnsFor(',') - columnsFor('.');
  const hasSemicolons = source.separator === ';';
  return evidence.map((own, column) => {
    // “1,234” follows the other columns. Failing that, a file with semicolons is likely to use decimal commas.
    const grouping = lean < 0 ? undefined : own.groupingByDots(hasSemicolons);
    const isLikely = lean === 0 && hasSemicolons && own.decimals.example.includes(',');
    const decimal = lean > 0 || grouping || isLikely ? ',' : '.';
    const isDayFirst = decimal === ',' || hasSemicolons || own.orders.example.includes('.');
    const order = isDayFirst || DAY_FIRST.test(headings[column]) ? 'day-first' : 'month-first';
    const assumed: Notation = { kind: 'number', decimal, isMarkSure: grouping === 'sure', order };
    const notation = own.verdict(assumed);
    // A count has no decimals, so its only mark groups thousands.
    const countMark = own.decimals.winner('.', ',') ?? (own.decimals.example.includes('.') ? ',' : '.');
    return {
      name: shownText(headings[column]) || nameless(column),
      heading: headings[column],
      aliases: aliases[column],
      notation,
      countNotation: { ...notation, kind: 'number', decimal: countMark },
      isHidden: source.isHiddenColumn?.(column),
      evidence: own,
      assumed,
      sampleValues: interpreted(body, column, new Interpreter(notation)),
      sampleSize: body.filter((row) => !isBlank(row[column])).length,
      hasLeadingZeros: body.some((row) => /^0\d+$/.test(textOf(row[column]))),
    };
  });
}

/** `headerRow` counts from 1, with 0 for none; left out, it is detected. */
export function tableOf(source: Source, headerRow?: number): Table {
  const { sample, names } = source;
  checkColumns(max(sample, (row) => row.length) ?? 0);
  const given = names ? 0 : headerRow;
  const header =
    given === undefined ? detectHeader(sample) : { rows: given > 0 ? [given - 1] : [], firstDataRow: given };
  const body = sample.slice(header.firstDataRow).filter((row) => !row.every(isBlank));
  const records = body.filter(hasValue);
  const usual = records.length > 0 ? mode(records, (row) => row.length) : 0;
  const labelled = max(header.rows, (r) => sample[r]?.length) ?? 0;
  const width =
    names?.length ?? (labelled === 0 ? (max(records, (row) => row.length) ?? 0) : Math.max(labelled, usual));
  const warnings: string[] = [];
  const lone = width === 1 && headerRow === undefined && textOf(sample[header.rows[0]]?.[0]);
  if (lone && /(^| )\d{1,3}( |$)/.test(lone) && !lone.includes('?'))
    warnings.push(t('“{cell}” was taken for the header, and not for an answer.', { cell: lone }));
  const labelOf = labelReaderFor(body);
  const people = body.filter((row) => !isClear(labelOf(row, row.length)));
  const columns = columnsOf(source, people, aliasesOf({ source, header, body: records, width, warnings }));
  return { source, header, width, columns, body, labelOf, warnings };
}

/**
 * The table and the index of the column with this header, whatever its case and outer spaces. Only the library asks by
 * name, so these messages stay English.
 */
export function findColumn(
  table: Table,
  wanted: string,
  argument = 'column',
): { table: Table; index: number } {
  const matches = (text: string): boolean => normalised(text) === normalised(wanted);
  for (const holds of [({ name }: Column) => matches(name), ({ aliases }: Column) => aliases.some(matches)]) {
    const [index, another] = range(table.columns.length).filter((i) => holds(table.columns[i]));
    if (another !== undefined)
      table.warnings.push(`Several columns are called “${wanted.trim()}”. The first was read.`);
    if (index !== undefined) return { table, index };
  }
  // The name may show that the header is not where it seemed to be.
  const { sample, names } = table.source;
  const lowest = Math.max(table.header.firstDataRow, sample.findIndex(hasValue));
  const depth = names ? 0 : Math.min(TOP_ROWS, lowest + 1);
  const places = sample.slice(0, depth).map((cells) => cells.findIndex((cell) => matches(textOf(cell))));
  const row = places.findIndex((place) => place >= 0);
  if (row >= 0 && wanted.trim()) return { table: tableOf(table.source, row + 1), index: places[row] };
  if (table.columns.length === 0) throw new ReadError(NO_VALUES());
  const known = table.columns.slice(0, 30).map(({ name }) => `“${name}”`);
  const more = table.columns.length > 30 ? '…' : '';
  throw new ReadError(`${argument} must be one of ${known.join(', ')}${more}, but it is “${wanted}”.`);
}
