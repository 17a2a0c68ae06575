// How much each bin speaks for one value against another.
import { indexOfMinimum } from '../numeric/arrays.ts';
import type { Aspect } from './aspect.ts';
import { binOf } from './bins.ts';
import type { Report } from './report.ts';
import { surprise, type Tally } from './tally.ts';

/** Neighbouring bins, with the two values' counts in them. */
interface Group {
  first: number;
  last: number;
  own: number;
  other: number;
}

/** Scores a report by the log of how much likelier it is from one value than from the other. */
export interface Scorer {
  aspect: Aspect;
  /** The features that tell the values apart, with a weight for each of their bins. */
  telling: { feature: number; weights: Float64Array }[];
}

/** Neighbouring ranges are joined unless their G statistic is at least this. */
const DISTINCT = 10;
/** Added to each count, so that a bin of few reports gets a modest weight. */
const PRIOR_COUNT = 2;
/** An aspect keeps a feature that tells nothing about once in e to this power. */
const RARITY = 5;

/** The G statistic of a group's counts, if each of its reports is the first value's with this chance. */
const imbalance = ({ own, other }: Group, chance: number): number =>
  surprise(own, (own + other) * chance) + surprise(other, (own + other) * (1 - chance));

function difference(left: Group, right: Group): number {
  const chance = (left.own + right.own) / (left.own + left.other + right.own + right.other);
  return imbalance(left, chance) + imbalance(right, chance);
}

/** Joins the likest neighbours until all differ. That quiets the weights, and keeps a telling region in one piece. */
function joined(ranges: Group[]): Group[] {
  const groups = [...ranges];
  const gaps = groups.slice(1).map((right, i) => difference(groups[i], right));
  for (let i = indexOfMinimum(gaps); gaps[i] < DISTINCT; i = indexOfMinimum(gaps)) {
    const [left, right] = groups.slice(i, i + 2);
    const both = {
      first: left.first,
      last: right.last,
      own: left.own + right.own,
      other: left.other + right.other,
    };
    groups.splice(i, 2, both);
    gaps.splice(i, 1);
    if (i > 0) gaps[i - 1] = difference(groups[i - 1], both);
    if (i < gaps.length) gaps[i] = difference(both, groups[i + 1]);
  }
  return groups;
}

/** Whether the bins together, or any one alone, differ by more than luck explains among so many features. */
function tells(bins: Group[], chance: number, features: number): boolean {
  const imbalances = bins.filter(({ own, other }) => own + other > 0).map((bin) => imbalance(bin, chance));
  const freedom = imbalances.length - 1;
  const rarity = RARITY + Math.log(features);
  // Laurent and Massart's bound on the tail of χ².
  const byLuck = freedom + 2 * Math.sqrt(freedom * rarity) + 2 * rarity;
  return (
    imbalances.reduce((all, one) => all + one, 0) > byLuck ||
    imbalances.some((one) => one > 2 * (rarity + Math.log(bins.length)))
  );
}

/** From a tally of two values, of which the first sent the share `chance` of the reports. */
export function scorerOf({ aspect, starts, counts: [own, other] }: Tally, chance: number): Scorer {
  const telling = aspect.bins.flatMap(({ size, ranges }, feature) => {
    const start = starts[feature];
    const bins = Array.from({ length: size }, (_, bin) => ({
      first: bin,
      last: bin,
      own: own[start + bin],
      other: other[start + bin],
    }));
    if (aspect.bins.length > 1 && !tells(bins, chance, aspect.bins.length)) return [];
    const weights = new Float64Array(size);
    for (const group of [...joined(bins.slice(0, ranges)), ...bins.slice(ranges)]) {
      const ratio = (group.own / chance + 2 * PRIOR_COUNT) / (group.other / (1 - chance) + 2 * PRIOR_COUNT);
      weights.fill(Math.log(ratio), group.first, group.last + 1);
    }
    return [{ feature, weights }];
  });
  return { aspect, telling };
}

/** The same scorer, speaking for the other value. */
export const reversed = ({ aspect, telling }: Scorer): Scorer => ({
  aspect,
  telling: telling.map(({ feature, weights }) => ({ feature, weights: weights.map((weight) => -weight) })),
});

export function scoreOf({ aspect, telling }: Scorer, report: Report): number {
  if (telling.length === 0) return 0;
  const row = aspect.read(report);
  let score = 0;
  for (const { feature, weights } of telling) score += weights[binOf(aspect.bins[feature], row[feature])];
  return score;
}
