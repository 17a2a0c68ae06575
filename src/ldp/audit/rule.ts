import type { Asker, Probe, Steps } from './asking.ts';
import { roughlyAtLeast, roughlyAtMost } from './bound.ts';
import { tallyReports } from './tally.ts';
import { reversed, scoreOf, type Scorer, scorerOf } from './weights.ts';

/** Reports that score at least `threshold` are telling: they come more often from `value` than from `other`. */
export interface Rule {
  value: number;
  other: number;
  scorer: Scorer;
  threshold: number;
  /** A rough guess at the bound that it will give. */
  promise: number;
}

/** In standard errors. A careful rule holds up in the test. A bold one may be luck, or a rare report that tells all. */
const CAUTIONS = { careful: 4, fair: 2, bold: 1 };

/** The best rule for two values, at each caution. */
export type Rules = Record<keyof typeof CAUTIONS, Rule>;

const QUANTILES = 128;
/** A plainer rule is easier to explain, so a later one must beat it by this much. */
const MARGIN = 0.02;

/** Both lists of scores fall. */
function bestThreshold(
  own: Float64Array,
  other: Float64Array,
  caution: number,
): Pick<Rule, 'threshold' | 'promise'> {
  let best = { threshold: own[own.length - 1], promise: -Infinity };
  for (let hits = 1, otherHits = 0; hits <= own.length; hits++) {
    const threshold = own[hits - 1];
    if (own[hits] === threshold) continue;
    while (other[otherHits] >= threshold) otherHits++;
    const ratio = roughlyAtLeast(hits, own.length, caution) / roughlyAtMost(otherHits, other.length, caution);
    if (Math.log(ratio) > best.promise) best = { threshold, promise: Math.log(ratio) };
  }
  return best;
}

const mostPromising = <Item>(items: Item[], ruleOf: (item: Item) => Rule): Item =>
  items.reduce((best, item) => (ruleOf(item).promise > ruleOf(best).promise + MARGIN ? item : best));

/** Of several pairs' rules, those of the pair that is easiest to tell apart. */
export const bestPair = (pairs: Rules[]): Rules => mostPromising(pairs, ({ fair }) => fair);

/** Half of each probe's reports weigh the bins. The other half choose the aspect, the direction and the threshold. */
export function* learnRules(asker: Asker, probes: Probe[]): Steps<Rules> {
  const halves = probes.map(({ value, count }) => ({ value, count: Math.floor(count / 2) }));
  const [first, second] = halves;
  const tallies = yield* tallyReports(asker, halves, QUANTILES);
  const scorers = tallies.map((tally) => scorerOf(tally, first.count / (first.count + second.count)));

  const scores = scorers.map(() => halves.map(({ count }) => new Float64Array(count)));
  const received = [0, 0];
  yield* asker.ask(halves, (report, probe) => {
    for (let k = 0; k < scorers.length; k++) scores[k][probe][received[probe]] = scoreOf(scorers[k], report);
    received[probe]++;
  });

  const ways = scorers.flatMap((scorer, k) => {
    const rising = scores[k].map((all) => all.sort());
    const negated = rising.map((all) => all.map((score) => -score));
    return [
      { value: first.value, other: second.value, scorer, falling: rising.map((all) => all.toReversed()) },
      { value: second.value, other: first.value, scorer: reversed(scorer), falling: negated.toReversed() },
    ];
  });
  const bestAt = (caution: number): Rule =>
    mostPromising(
      ways.map(({ falling, ...way }) => ({ ...way, ...bestThreshold(falling[0], falling[1], caution) })),
      (rule) => rule,
    );
  return { careful: bestAt(CAUTIONS.careful), fair: bestAt(CAUTIONS.fair), bold: bestAt(CAUTIONS.bold) };
}
