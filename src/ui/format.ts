import { format } from 'd3-format';

export const formatCount = format(',.0f');

/** 61k, 2.5M, 1B: for ticks and narrow columns. */
export function formatCompact(count: number): string {
  return format('.2~s')(count).replace('G', 'B');
}

/** A share as a percentage with two significant digits. */
export function formatPercent(share: number): string {
  if (share > 0.99 && share < 1) return share > 0.9999 ? '100%' : format('.2~%')(share);
  return Math.abs(share) < 1e-9 ? '0%' : format('.2~p')(share);
}

/** A chance or a share in whole percent, which never claims to be certain. */
export const aboutPercent = (share: number): string =>
  share > 0.99 ? 'over 99%' : share < 0.01 ? 'under 1%' : format('.0%')(share);

/** A share of people, to a tenth of a percent. */
export const formatShare = format('.1%');

export function formatNumber(value: number, digits = 3): string {
  return Math.abs(value) < 1e-12 ? '0' : format(`,.${digits}~r`)(value);
}

/** e^ε, the most that one report can favour one value over another. Near 1 it needs more digits. */
export const formatRatio = (epsilon: number): string =>
  formatNumber(Math.exp(epsilon), epsilon < 0.5 ? 3 : 2);

const withSign = format('+,.0f');

export const formatSigned = (value: number): string => (Math.abs(value) < 0.5 ? '0' : withSign(value));

export function formatPeople(count: number): string {
  return count === 1 ? '1 person' : `${formatCount(count)} people`;
}

/** “a”, “a and b”, “a, b and c”. */
export function formatList(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}
