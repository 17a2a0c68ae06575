/** No zone changes its offset between two quarter hours. */
const QUARTER_HOUR = 15 * 60_000;

function offsetFormatIn(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
}

/** Turns an instant into what the zone's clocks showed. Gives nothing for a zone that is not known. */
export function wallClock(timeZone: string): ((instant: Date) => Date) | undefined {
  const offsetIn = (text: string): number => {
    const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(text) ?? [];
    return (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes)) * 60_000;
  };
  const isOffset = /^[+-]/.test(timeZone);
  const format = isOffset ? undefined : offsetFormatIn(timeZone);
  if (!isOffset && !format) return undefined;
  const offsets = new Map<number, number>();
  return (instant) => {
    const quarter = Math.floor(instant.getTime() / QUARTER_HOUR);
    if (Number.isNaN(quarter)) return instant;
    const offset = offsets.get(quarter) ?? offsetIn(format?.format(instant) ?? timeZone);
    offsets.set(quarter, offset);
    return new Date(instant.getTime() + offset);
  };
}
