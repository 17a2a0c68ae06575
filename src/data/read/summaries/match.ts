import { extent, least, median, sum } from 'd3-array';

/** The sum, number, lowest and highest of a long column's middle, whose rows are no longer at hand. */
export type Middle = number[];
/** What a value is of the others, and roughly how often an honest one would be that by accident. */
export type Match = Record<'chance' | 'lowest' | 'highest', number> & { statistic?: string };

/** 10 for 380, and 0.1 for 79.3. */
export function lastPlaceOf(value: number, most = Infinity): number {
  const [digits, power] = Math.abs(value).toExponential().replace('.', '').split('e');
  return value ? Math.min(most, 10 ** (Number(power) + 1 - digits.length)) : most;
}

export function matchOf(value: number, others: number[], [more, added, ...ends]: Middle = [0, 0]): Match {
  const [total, count] = [sum(others) + more, others.length + added];
  const [lowest = NaN, highest = NaN] = extent([...others, ...ends]);
  const span = 2 * (median(others.slice(0, 99), (one) => Math.abs(one - value)) ?? 0);
  const step = median(others.slice(0, 21), (one) => lastPlaceOf(one, span)) ?? 1;
  const place = lastPlaceOf(value, Math.min(1, step));
  // Published parts are rounded, and may miss their total by a little.
  const slack = 1e-9 + Math.min((step * Math.sqrt(count)) / 2, Math.abs(total) / 2000);
  // A sum far above three or more others is always worth naming.
  const widest = count > 2 && value > 1.5 * highest ? span / 25 : span;
  const tests: [statistic: string, holds: boolean, width: number][] = [
    ['sum', Math.abs(value - total) <= slack, Math.min(step + 2 * slack, widest)],
    [
      'mean',
      Math.abs(value - total / count) <= 0.501 * place,
      Math.max(place, lastPlaceOf(value, step) / count),
    ],
    ['highest', value === highest, added ? span : step],
    ['lowest', value === lowest, added ? span : step],
  ];
  const [statistic, , width = NaN] = least(tests, ([, holds, size]) => (holds ? size : NaN)) ?? [];
  // A usual answer is no coincidence. The highest and the lowest always have one twin.
  const twins = sum(others, (one) => +(one === value)) - +(count > 3 && [highest, lowest].includes(value));
  return { statistic, chance: Math.max(width / span || 1, twins / others.length), lowest, highest };
}
