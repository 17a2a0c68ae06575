import { max, mode, range } from 'd3-array';
import { Interpreter, type Notation } from './cells/interpreter.ts';
import { kindOf } from './cells/kinds.ts';
import { detectHeader, type Header, TOP_ROWS } from './header.ts';
import { checkColumns, NO_VALUES, ReadError } from './limits.ts';
import { isBlank, type Row, type Source, textOf } from './source.ts';

export interface Column {
  name: string;
  /** The texts that it can be asked for by, best first. */
  aliases: string[];
  /** How its sample is best read. */
  notation: Notation;
  /** The notation where its own cells do not decide. */
  assumed: Notation;
  sampleValues: number[];
  /** Sample cells that are not blank. */
  sampleSize: number;
  hasLeadingZeros: boolean;
}

/** A source with its header found and its columns sampled. */
export interface Table {
  source: Source;
  header: Header;
  columns: Column[];
  /** Rows with cells past this have lost their alignment. */
  width: number;
}

const LONGEST_NAME = 200;

const normalised = (name: string): string => name.normalize().trim().replace(/\s+/g, ' ').toLowerCase();

function aliasesOf(
  { sample, names, warnings }: Source,
  { rows }: Header,
  body: Row[],
  width: number,
): string[][] {
  if (names) return names.map((name) => [name]);
  const [lower = [], upper = []] = rows.toReversed().map((r) => Array.from(sample[r] ?? [], textOf));
  if (rows.length === 1 && lower.length < width && body.some((row) => !isBlank(row[width - 1]))) {
    // R leaves its row names, by default 1, 2, 3…, out of the header.
    if (lower.length === width - 1 && body.every((row, i) => textOf(row[0]) === String(i + 1)))
      lower.unshift('');
    else
      warnings.add(
        'Most rows have more cells than the header, so names and values may not line up. Check the separator and the quotes.',
      );
  }
  let group = '';
  return range(width).map((column) => {
    const own = (lower[column] ?? '').replace(column === 0 ? /^#\s+/ : /^$/, '');
    // A merged cell's text stands only in its first column.
    group = upper[column] || (own ? group : '');
    const above = width === 1 && rows.length > 0 ? textOf(sample[rows[0] - 1]?.[0]) : group;
    return [...new Set([group === own ? own : `${group} ${own}`.trim(), own, above])].filter(Boolean);
  });
}

const DEFAULT_NOTATION: Notation = { kind: 'number', decimal: '.', order: 'month-first' };

function interpreted(
  body: Row[],
  column: number,
  notation: Notation,
): { interpreter: Interpreter; values: number[] } {
  const interpreter = new Interpreter(notation);
  return { interpreter, values: body.map((row) => interpreter.read(row[column])).filter(Number.isFinite) };
}

function columnsOf(source: Source, body: Row[], aliases: string[][]): Column[] {
  const evidence = aliases.map((_, column) => interpreted(body, column, DEFAULT_NOTATION).interpreter);
  const columnsFor = (mark: string): number =>
    evidence.filter(({ decimals }) => decimals.winner('.', ',') === mark).length;
  const lean = columnsFor(',') - columnsFor('.');
  const hasSemicolons = source.separator === ';';
  return evidence.map((own, column) => {
    // “1,234” follows the other columns. Failing that, a file with semicolons is likely to use decimal commas.
    const usesComma = lean === 0 ? hasSemicolons && own.decimals.example.includes(',') : lean > 0;
    const isDayFirst = usesComma || hasSemicolons || own.orders.example.includes('.');
    const assumed: Notation = {
      kind: 'number',
      decimal: usesComma ? ',' : '.',
      order: isDayFirst ? 'day-first' : 'month-first',
    };
    const notation = own.verdict(assumed);
    return {
      name: (aliases[column][0] || (aliases.length === 1 ? 'Value' : `Column ${column + 1}`)).slice(
        0,
        LONGEST_NAME,
      ),
      aliases: aliases[column],
      notation,
      assumed,
      sampleValues: interpreted(body, column, notation).values,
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
  const records = body.filter((row) => row.some((cell) => kindOf(cell) === 'value'));
  const usual = records.length > 0 ? mode(records, (row) => row.length) : 0;
  const labelled = max(header.rows, (r) => sample[r]?.length) ?? 0;
  const width =
    names?.length ?? (labelled === 0 ? (max(records, (row) => row.length) ?? 0) : Math.max(labelled, usual));
  return { source, header, width, columns: columnsOf(source, body, aliasesOf(source, header, body, width)) };
}

/** The table and the index of the column with this header, whatever its case and outer spaces. */
export function findColumn(table: Table, wanted: string): [Table, number] {
  const matches = (text: string): boolean => normalised(text) === normalised(wanted);
  for (const holds of [({ name }: Column) => matches(name), ({ aliases }: Column) => aliases.some(matches)]) {
    const [index, another] = range(table.columns.length).filter((i) => holds(table.columns[i]));
    if (another !== undefined)
      table.source.warnings.add(`Several columns are called “${wanted.trim()}”. The first was read.`);
    if (index !== undefined) return [table, index];
  }
  // The name may show that the header is not where it seemed to be.
  const { sample, names } = table.source;
  const row = names
    ? -1
    : sample
        .slice(0, Math.min(TOP_ROWS, table.header.firstDataRow + 1))
        .findIndex((cells) => cells.some((cell) => matches(textOf(cell))));
  if (row >= 0 && wanted.trim())
    return [tableOf(table.source, row + 1), sample[row].findIndex((cell) => matches(textOf(cell)))];
  if (table.columns.length === 0) throw new ReadError(NO_VALUES);
  const known = table.columns.slice(0, 30).map(({ name }) => `“${name}”`);
  throw new ReadError(
    `column must be one of ${known.join(', ')}${table.columns.length > 30 ? '…' : ''}, but it is “${wanted}”.`,
  );
}
