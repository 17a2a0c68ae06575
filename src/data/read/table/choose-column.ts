import { extent, greatestIndex, max, pairs, range, sum } from 'd3-array';
import { formatCount } from '../../../i18n/format.ts';
import { sentences, t } from '../../../i18n/translate.ts';
import { kindOf } from '../cells/kinds.ts';
import { NO_VALUES, ReadError } from '../limits.ts';
import { isBlank, SAMPLE_ROWS, textOf } from '../source.ts';
import type { Column, Table } from './table.ts';
import { whole, within } from '../words/index.ts';

const IDENTIFIERS = [within('identifierWords'), whole('identifierNames'), /\p{Ll}(ID|Id)\b/u];
const FORM_FIELD = whole('formNames');
const DESIGN_FIELD = whole('designNames');
const COUNT_NAME = whole('countNames');
/** Whole numbers this long, all different and all as long, name people and do not measure them. */
const ID_DIGITS = 7;
/** Nothing that people are asked for has this many digits in every answer. Such numbers may repeat, as a household's does. */
const LONG_ID_DIGITS = 10;
/** Serial numbers may start again, for each country or wave. */
const MOSTLY = 0.9;
/** Smaller numbers that rise with ties are more likely to be sorted answers. */
const SMALLEST_SERIAL = 1000;
/** A value, its count, and perhaps a share and a running total. */
const WIDEST_FREQUENCY_TABLE = 4;

const areWhole = ({ notation, sampleValues }: Column): boolean =>
  notation.kind === 'number' && !notation.unit && sampleValues.every(Number.isInteger);

/** How many digits each value has, if all differ and all have as many. */
function sharedDigits(values: number[]): number {
  const [digits, other] = new Set(values.map((value) => String(value).length));
  return other === undefined && new Set(values).size === values.length ? digits : 0;
}

/** Serial numbers with gaps rise row by row, and student numbers share their first digits. So may measurements. */
function couldBeIdentifier(values: number[], isFirst: boolean): boolean {
  const [least = 0, most = 0] = extent(values);
  const digits = sharedDigits(values);
  const steps = pairs(values, (above, below) => below - above);
  const shareOf = (test: (step: number) => boolean): number => steps.filter(test).length / steps.length;
  const isRising = steps.every((step) => step > 0);
  const areAlike = least >= SMALLEST_SERIAL && most < 10 * least;
  // The members of a household share its number.
  const risesInRuns = shareOf((step) => step >= 0) >= MOSTLY && shareOf((step) => step > 0) >= 0.25;
  const isCode = digits >= ID_DIGITS ? values.some((value) => value % 10) : digits > 3 && most < 1.1 * least;
  const isSerial = isFirst ? isRising || (areAlike && risesInRuns) : isRising && most < 5 * values.length;
  return values.length > 3 && (isCode || isSerial);
}

function looksLikeIdentifier(column: Column, columns: Column[]): boolean {
  const { heading, sampleValues: values, hasLeadingZeros } = column;
  if (!areWhole(column)) return false;
  const isCounter = values.length > 2 && values.every((value, i) => i === 0 || value === values[i - 1] + 1);
  const isLong = values.every((value) => value >= 10 ** (LONG_ID_DIGITS - 1) && value < 10 * values[0]);
  const isSerial = (isLong || sharedDigits(values) >= ID_DIGITS) && values.length > 9;
  // A question may hold any of those words.
  const isNamedSo = !/[?？]/.test(heading) && IDENTIFIERS.some((pattern) => pattern.test(heading));
  // Data frames write their row labels first, with no name.
  const isRowLabel =
    column === columns[0] && column.aliases.length === 0 && columns.some(({ aliases }) => aliases.length > 0);
  return isCounter || isRowLabel || isSerial || hasLeadingZeros || isNamedSo;
}

/** What counts against a column. The sizes only put these in order, alone and in pairs. */
const PENALTIES = {
  mostlyText: 16,
  identifier: 8,
  constant: 6,
  addedBySurvey: 6,
  hidden: 5,
  date: 4,
  perhapsIdentifier: 3.5,
  timestamp: 3,
  fewLevels: 3,
  timeOfDay: 1,
};
const MANY_LEVELS = 20;

/** How likely a column is to be the measurement that someone came to look at. */
function merit(column: Column, columns: Column[]): number {
  const { sampleValues: values, sampleSize, notation, aliases, evidence } = column;
  if (values.length === 0) return -Infinity;
  const distinct = new Set(values).size;
  const drawbacks = {
    mostlyText: values.length < sampleSize / 2,
    identifier: looksLikeIdentifier(column, columns),
    constant: distinct === 1,
    addedBySurvey: aliases.some((alias) => FORM_FIELD.test(alias) || DESIGN_FIELD.test(alias)),
    hidden: column.isHidden === true,
    date: notation.kind === 'date',
    perhapsIdentifier: areWhole(column) && couldBeIdentifier(values, column === columns[0]),
    timestamp: notation.kind === 'clock' && evidence.timestamps > 0,
    fewLevels: distinct < Math.min(MANY_LEVELS, values.length / 2),
    timeOfDay: notation.kind === 'clock',
  };
  const names = Object.keys(PENALTIES) as (keyof typeof PENALTIES)[];
  return -sum(names, (name) => (drawbacks[name] ? PENALTIES[name] : 0));
}

/** Whether some column has values that do more than number its rows. */
export const hasMeasurements = ({ columns }: Table): boolean =>
  columns.some((column) => column.sampleValues.length > 2 && !looksLikeIdentifier(column, columns));

/** The first of the most promising columns. */
export function chooseColumn({ columns, source, body }: Table): number {
  const best = greatestIndex(columns, (column: Column) => merit(column, columns)) ?? -1;
  if (columns[best]?.sampleValues.length > 0) return best;
  if (source.sample.length === SAMPLE_ROWS && source.sample.every((row) => row.every(isBlank)))
    throw new ReadError(
      t('The first {count} rows are empty. Move the table to the top.', { count: formatCount(SAMPLE_ROWS) }),
    );
  const width = max(source.sample, (row) => row.length) ?? 0;
  const [cause] = range(width).flatMap((index) => source.doubtsOf?.(index) ?? []);
  const example = textOf(body.flat().findLast((cell) => /\d/.test(textOf(cell)) && kindOf(cell) === 'text'));
  const advice = source.separator && example && /[,;\t|]/.test(example) ? t('Check the separator.') : '';
  const wrongCell =
    example &&
    sentences(t('A cell such as “{cell}” is not one value.', { cell: example.slice(0, 40) }), advice);
  const evidence = body.length < 2 && !source.names ? t('There are no rows under the first.') : wrongCell;
  throw new ReadError(sentences(NO_VALUES(), cause ?? evidence));
}

/** The first column that lists each value once, as a frequency table does; -1 if none but the counts does. */
function valuesBeside({ columns }: Table, counts: number): number {
  const isListed = (values: number[]): boolean => values.length > 1 && new Set(values).size === values.length;
  return columns.findIndex(({ sampleValues }, i) => i !== counts && isListed(sampleValues));
}

/** The column whose values a column of counts is about: a list before it, or else the most promising other column. */
export function chooseCounted(table: Table, counts: number): number {
  const listed = valuesBeside(table, counts);
  if (listed >= 0 && listed < counts) return listed;
  const columns = table.columns.map((column, i) => (i === counts ? { ...column, sampleValues: [] } : column));
  return chooseColumn({ ...table, columns });
}

/** A column named like a count, after the values that it may count. */
export function findCounts(table: Table): { values: number; counts: number } | undefined {
  const { columns } = table;
  const counts = columns.findIndex(
    ({ heading, sampleValues }) =>
      COUNT_NAME.test(heading) && sampleValues.length > 1 && sampleValues.every(Number.isInteger),
  );
  const values = valuesBeside(table, counts);
  const isNarrow = columns.length <= WIDEST_FREQUENCY_TABLE;
  return values >= 0 && values < counts && isNarrow ? { values, counts } : undefined;
}
