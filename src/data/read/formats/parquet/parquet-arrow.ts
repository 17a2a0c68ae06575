import { type DataType, tableFromIPC, TimeUnit, Type } from '@uwdata/flechette';
import { fromBase64Url } from '../../../base64url.ts';

/** What Parquet's own types cannot say of a column. */
export interface ArrowNote {
  /** Given for timestamps, which Parquet keeps in UTC. */
  timeZone?: string;
  /** Given for durations, which Parquet keeps as bare counts of ticks: the decimal places of a second in a tick. */
  tickDecimals?: number;
}

const TICK_DECIMALS = {
  [TimeUnit.SECOND]: 0,
  [TimeUnit.MILLISECOND]: 3,
  [TimeUnit.MICROSECOND]: 6,
  [TimeUnit.NANOSECOND]: 9,
};

function noteOf(type: DataType): ArrowNote {
  if (type.typeId === Type.Dictionary) return noteOf(type.dictionary);
  if (type.typeId === Type.Duration) return { tickDecimals: TICK_DECIMALS[type.unit] };
  return type.typeId === Type.Timestamp && type.timezone ? { timeZone: type.timezone } : {};
}

/** Arrow, and so pandas and Polars, adds a schema of its own. Gives its notes by column, and throws if it is damaged. */
export function notesIn(arrowSchema: string): Map<string, ArrowNote> {
  const { fields } = tableFromIPC(fromBase64Url(arrowSchema)).schema;
  return new Map(fields.map(({ name, type }) => [name, noteOf(type)]));
}
