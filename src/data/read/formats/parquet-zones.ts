import { tableFromIPC, Type } from '@uwdata/flechette';
import { fromBase64Url } from '../../base64url.ts';

/** No zone changes its offset between two quarter hours. */
const QUARTER_HOUR = 15 * 60_000;

/** Turns an instant into what the zone's clocks showed. Throws for a zone that is not known. */
function wallClock(timeZone: string): (instant: Date) => Date {
  const offsetIn = (text: string): number => {
    const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(text) ?? [];
    return (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes)) * 60_000;
  };
  const format = /^[+-]/.test(timeZone)
    ? undefined
    : new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const offsets = new Map<number, number>();
  return (instant) => {
    const quarter = Math.floor(instant.getTime() / QUARTER_HOUR);
    if (Number.isNaN(quarter)) return instant;
    const offset = offsets.get(quarter) ?? offsetIn(format?.format(instant) ?? timeZone);
    offsets.set(quarter, offset);
    return new Date(instant.getTime() + offset);
  };
}

/** Parquet keeps instants in UTC. Arrow, and so pandas and Polars, notes each column's zone in a schema of its own. */
export function wallClocksIn(arrowSchema: string): Map<string, (instant: Date) => Date> {
  const { fields } = tableFromIPC(fromBase64Url(arrowSchema)).schema;
  return new Map(
    fields.flatMap(({ name, type }) =>
      type.typeId === Type.Timestamp && type.timezone ? [[name, wallClock(type.timezone)]] : [],
    ),
  );
}
