import { greatestIndex, max, range } from 'd3-array';
import { formatCount } from '../../i18n/format.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { kindOf } from './cells/kinds.ts';
import { NO_VALUES, ReadError } from './limits.ts';
import { isBlank, SAMPLE_ROWS, textOf } from './source.ts';
import type { Column, Table } from './table.ts';

const IDENTIFIER =
  /(^|[^\p{L}])(id|ids|uuid|index|idx|key|code|zip|postcode|fips|phone|serial|row|rank|place|pos|position|bib|no\.?$|nr|num$|number$|#|unnamed|year|kennziffer|seqn|[psu]id)($|[^\p{L}])|nummer$|^(respondent|participant|subject|student)$/iu;
const CAMEL_CASE_ID = /\p{Ll}(ID|Id)\b/u;
/** What survey tools add to each response. */
const FORM_FIELD =
  /^(timestamp|progress|finished|status|response type|duration \(in seconds\)|location ?(latitude|longitude)|(start|end|recorded|completion|submit|last modified) ?(date|time))$/i;
const COUNT_NAME =
  /^(n|counts?|freq(uency)?|people|persons|respondents|population|anzahl|(number|no\.?|#) of (people|persons|respondents|students|households))$/i;
/** Whole numbers this long, all different and all as long, name people and do not measure them. */
const ID_DIGITS = 7;
/** A value, its count, and perhaps a share and a running total. */
const WIDEST_FREQUENCY_TABLE = 4;

function looksLikeIdentifier(column: Column, columns: Column[]): boolean {
  const { heading, sampleValues: values, hasLeadingZeros, notation } = column;
  if (notation.kind !== 'number' || notation.unit || !values.every(Number.isInteger)) return false;
  const isCounter = values.length > 2 && values.every((value, i) => i === 0 || value === values[i - 1] + 1);
  const digits = new Set(values.map((value) => String(value).length));
  const isLong = digits.size === 1 && [...digits][0] >= ID_DIGITS;
  const isSerial = isLong && values.length > 9 && new Set(values).size === values.length;
  // A question may hold any of those words.
  const isNamedSo = !heading.includes('?') && (IDENTIFIER.test(heading) || CAMEL_CASE_ID.test(heading));
  // Data frames write their row labels first, with no name.
  const isRowLabel =
    column === columns[0] && column.aliases.length === 0 && columns.some(({ aliases }) => aliases.length > 0);
  return isCounter || isRowLabel || isSerial || hasLeadingZeros || isNamedSo;
}

/** How likely a column is to be the measurement that someone came to look at. */
function merit(column: Column, columns: Column[]): number {
  const { sampleValues: values, sampleSize, notation, aliases, evidence } = column;
  if (values.length === 0) return -Infinity;
  const distinct = new Set(values).size;
  const penalties: [applies: boolean, size: number][] = [
    [values.length < sampleSize / 2, 16],
    [looksLikeIdentifier(column, columns), 8],
    [distinct === 1, 6],
    [column.isHidden === true, 5],
    [aliases.some((alias) => FORM_FIELD.test(alias)), 6],
    [notation.kind === 'clock' && evidence.timestamps > 0, 3],
    [distinct < Math.min(20, values.length / 2), 3],
    [notation.kind === 'date', 4],
    [notation.kind === 'clock', 1],
  ];
  return -penalties.reduce((total, [applies, size]) => total + (applies ? size : 0), 0);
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
  const cause = range(max(source.sample, (row) => row.length) ?? 0)
    .flatMap((index) => source.doubtsOf?.(index) ?? [])
    .at(0);
  const example = body
    .flat()
    .map(textOf)
    .findLast((text) => /\d/.test(text) && kindOf(text) === 'text');
  const advice = source.separator && example && /[,;\t|]/.test(example) ? t('Check the separator.') : '';
  const wrongCell =
    example &&
    sentences(t('A cell such as “{cell}” is not one value.', { cell: example.slice(0, 40) }), advice);
  const evidence = body.length < 2 && !source.names ? t('There are no rows under the first.') : wrongCell;
  throw new ReadError(sentences(NO_VALUES(), cause ?? evidence));
}

/** The first column that lists each value once, as a frequency table does; -1 if none but the counts does. */
export function valuesBeside({ columns }: Table, counts: number): number {
  const isListed = (values: number[]): boolean => values.length > 1 && new Set(values).size === values.length;
  return columns.findIndex(({ sampleValues }, i) => i !== counts && isListed(sampleValues));
}

/** A column named like a count, after the values that it may count. */
export function findCounts(table: Table): { values: number; counts: number } | undefined {
  const { columns } = table;
  const counts = columns.findIndex(
    ({ heading, sampleValues }) =>
      COUNT_NAME.test(heading) && sampleValues.length > 1 && sampleValues.every(Number.isInteger),
  );
  const values = valuesBeside(table, counts);
  return values >= 0 && values < counts && columns.length <= WIDEST_FREQUENCY_TABLE
    ? { values, counts }
    : undefined;
}
