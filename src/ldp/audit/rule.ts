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

const QUANTILES = 128;
/** In standard errors. */
const CAUTION = 2;
/** A plainer rule is easier to explain, so a later one must beat it by this much. */
const MARGIN = 0.02;

/** Both lists of scores fall. */
function bestThreshold(own: Float64Array, other: Float64Array): Pick<Rule, 'threshold' | 'promise'> {
  let best = { threshold: own[own.length - 1], promise: -Infinity };
  for (let hits = 1, otherHits = 0; hits <= own.length; hits++) {
    const threshold = own[hits - 1];
    if (own[hits] === threshold) continue;
    while (other[otherHits] >= threshold) otherHits++;
    const ratio = roughlyAtLeast(hits, own.length, CAUTION) / roughlyAtMost(otherHits, other.length, CAUTION);
    if (Math.log(ratio) > best.promise) best = { threshold, promise: Math.log(ratio) };
  }
  return best;
}

export const bestRule = (rules: Rule[]): Rule =>
  rules.reduce((best, rule) => (rule.promise > best.promise + MARGIN ? rule : best));

/** Half of each probe's reports weigh the bins. The other half choose the aspect, the direction and the threshold. */
export function* learnRule(asker: Asker, probes: Probe[]): Steps<Rule> {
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

  const rules = scorers.flatMap((scorer, k) => {
    const [own, other] = scores[k].map((all) => all.sort());
    const forFirst = bestThreshold(own.toReversed(), other.toReversed());
    const forSecond = bestThreshold(
      other.map((score) => -score),
      own.map((score) => -score),
    );
    return [
      { value: first.value, other: second.value, scorer, ...forFirst },
      { value: second.value, other: first.value, scorer: reversed(scorer), ...forSecond },
    ];
  });
  return bestRule(rules);
}
