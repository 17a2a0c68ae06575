const SIXTY = 60n;
/** Before exactly this many digits, a point could be read as grouping thousands. */
const GROUP_DIGITS = 3;

/**
 * A count of ticks as a duration, such as “1 h 5 min 0.25 s”, without rounding. It has at least two units, which marks it
 * as a duration and not an amount of seconds.
 */
export function spellTicks(ticks: bigint, tickDecimals: number): string {
  const size = ticks < 0n ? -ticks : ticks;
  const ticksASecond = 10n ** BigInt(tickDecimals);
  const seconds = size / ticksASecond;
  const minutes = seconds / SIXTY;
  const hours = minutes / SIXTY;
  const digits = String(size % ticksASecond)
    .padStart(tickDecimals, '0')
    .replace(/0+$/, '');
  const fraction = digits.length === GROUP_DIGITS ? `.${digits}0` : digits && `.${digits}`;
  const sign = ticks < 0n ? '-' : '';
  const rest = `${minutes % SIXTY} min ${seconds % SIXTY}${fraction} s`;
  return hours > 0n ? `${sign}${hours} h ${rest}` : `${sign}${rest}`;
}
