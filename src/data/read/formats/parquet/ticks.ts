import { formatClock, SECONDS_A_DAY } from '../../../units.ts';

/** A count of ticks as pandas writes a duration, such as “0 days 01:05:00.25”, without rounding. No clock shows that. */
export function spellTicks(ticks: bigint, tickDecimals: number): string {
  const size = ticks < 0n ? -ticks : ticks;
  const ticksASecond = 10n ** BigInt(tickDecimals);
  const seconds = Number(size / ticksASecond);
  const days = Math.floor(seconds / SECONDS_A_DAY);
  const time = formatClock(seconds % SECONDS_A_DAY, { showSeconds: true });
  const digits = String(size % ticksASecond)
    .padStart(tickDecimals, '0')
    .replace(/0+$/, '');
  return `${ticks < 0n ? '-' : ''}${days} days ${time}${digits && `.${digits}`}`;
}
