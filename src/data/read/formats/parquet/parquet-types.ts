import type { FileMetaData, SchemaElement } from 'hyparquet';
import { msg } from '../../../../i18n/translate.ts';
import { type Cell, toCell } from '../../source.ts';
import type { ArrowNote } from './parquet-arrow.ts';
import { spellTicks } from './ticks.ts';
import { wallClock } from './wall-clock.ts';

/** How a column's stored values become cells, and what is doubtful in that. */
export interface Conversion {
  convert: (value: unknown) => Cell;
  doubt?: string;
}

const TICK_DECIMALS = { MILLIS: 3, MICROS: 6, NANOS: 9 };
const TIME_UNITS: Record<string, 'MILLIS' | 'MICROS'> = { TIME_MILLIS: 'MILLIS', TIME_MICROS: 'MICROS' };

const IN_UTC = msg(
  'These timestamps are stored in UTC, and the file names no zone. Their times of day are UTC’s.',
);
const NO_SCHEMA = msg(
  'The file’s Arrow schema cannot be read. If these numbers are durations, their unit is unknown.',
);

export const isUnsigned32 = ({
  type,
  converted_type: converted,
  logical_type: logical,
}: SchemaElement): boolean =>
  type === 'INT32' && (converted === 'UINT_32' || (logical?.type === 'INTEGER' && !logical.isSigned));

const isInstant = ({ converted_type: converted, logical_type: logical }: SchemaElement): boolean =>
  logical?.type === 'TIMESTAMP' ? logical.isAdjustedToUTC : Boolean(converted?.startsWith('TIMESTAMP'));

/** Arrow stores a duration so. */
const isBareInteger = ({ type, converted_type: converted, logical_type: logical }: SchemaElement): boolean =>
  type === 'INT64' && !converted && !logical;

const valueUnder = (wanted: string, metadata: FileMetaData): string | undefined =>
  metadata.key_value_metadata?.find(({ key }) => key === wanted)?.value;

/** Gives nothing if the schema cannot be read. Its parser is loaded only if a column may need it. */
async function arrowNotesOf(
  metadata: FileMetaData,
  columns: SchemaElement[],
): Promise<Map<string, ArrowNote> | undefined> {
  const schema = valueUnder('ARROW:schema', metadata);
  if (!schema || !columns.some((column) => isInstant(column) || isBareInteger(column))) return new Map();
  const { notesIn } = await import('./parquet-arrow.ts');
  try {
    return notesIn(schema);
  } catch {
    return undefined;
  }
}

/** With fastparquet, pandas stores a duration as a time of day, and only its own notes tell them apart. */
function isTimedelta(column: SchemaElement, metadata: FileMetaData): boolean {
  try {
    const notes = JSON.parse(valueUnder('pandas', metadata) ?? '') as {
      columns: { name: unknown; numpy_type?: string }[];
    };
    const own = notes.columns.find(({ name }) => String(name) === column.name);
    return own?.numpy_type?.startsWith('timedelta') ?? false;
  } catch {
    // The file is not from pandas.
    return false;
  }
}

const durations = (tickDecimals: number): Conversion => ({
  convert: (value) =>
    typeof value === 'bigint' || typeof value === 'number' ? spellTicks(BigInt(value), tickDecimals) : null,
});

function timesOfDay(tickDecimals: number): Conversion {
  const ticksAMillisecond = 10 ** (tickDecimals - TICK_DECIMALS.MILLIS);
  return { convert: (value) => (value === null ? null : new Date(Number(value) / ticksAMillisecond)) };
}

function instants(timeZone: string | undefined): Conversion {
  const toWallClock = timeZone === undefined ? undefined : wallClock(timeZone);
  if (!toWallClock) return { convert: toCell, doubt: IN_UTC() };
  return { convert: (value) => (value instanceof Date ? toWallClock(value) : null) };
}

const UNSIGNED_32: Conversion = {
  convert: (value) => toCell(typeof value === 'bigint' ? BigInt.asUintN(32, value) : value),
};

/** One for each column. */
export async function conversionsOf(metadata: FileMetaData, columns: SchemaElement[]): Promise<Conversion[]> {
  const notes = await arrowNotesOf(metadata, columns);
  return columns.map((column) => {
    const { logical_type: logical, converted_type: converted } = column;
    const { timeZone, tickDecimals } = notes?.get(column.name) ?? {};
    // The parser leaves a time of day as a count of ticks.
    const unit = logical?.type === 'TIME' ? logical.unit : converted && TIME_UNITS[converted];
    if (unit) return (isTimedelta(column, metadata) ? durations : timesOfDay)(TICK_DECIMALS[unit]);
    if (tickDecimals !== undefined) return durations(tickDecimals);
    if (isInstant(column)) return instants(timeZone);
    if (isUnsigned32(column)) return UNSIGNED_32;
    return { convert: toCell, doubt: !notes && isBareInteger(column) ? NO_SCHEMA() : undefined };
  });
}
