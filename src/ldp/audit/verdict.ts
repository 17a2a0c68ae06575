import type { Asker, Steps } from './asking.ts';
import { ceilingOf, lowerBound } from './bound.ts';
import { type Clue, cluesOf } from './clues.ts';
import { type Picture, pictureOf, type Shown } from './picture.ts';
import type { Rule } from './rule.ts';
import { scoreOf } from './weights.ts';

export interface Audit<Value = number> {
  /** The true ε is at least this, with the confidence that was asked for. 0 or more. */
  lower: number;
  /** Whether `lower` is above the promised ε. If not, no leak was found, which is no proof of privacy. */
  leaks: boolean;
  /** The most that this many reports could show. */
  ceiling: number;
  /** How often the telling reports came from each of two values. */
  witness: { value: Value; other: Value; share: number; otherShare: number };
}

/** An audit, with what the page and the command need to explain it. */
export interface Findings<Value = number> {
  audit: Audit<Value>;
  /** No telling report came from the other value, so only the number of reports holds the bound down. */
  atCeiling: boolean;
  /** How many fresh reports the test drew from the witness's value, and from the other. */
  tested: [number, number];
  /** Reports that are rarer than this share cannot prove a leak, even if the other value never sends them. */
  rarest: number;
  clues: Clue[];
  picture: Picture;
}

export interface Claim {
  epsilon: number;
  confidence: number;
}

const MOST_SHOWN = 50_000;
/** Long texts are drawn by their scores, as lists are. */
const LONGEST_SHOWN = 200;

function rarestProof([total, otherTotal]: [number, number], { epsilon, confidence }: Claim): number {
  let low = 0;
  let high = total;
  while (high - low > 1) {
    const hits = Math.floor((low + high) / 2);
    if (lowerBound({ hits, total }, { hits: 0, total: otherTotal }, confidence) > epsilon) high = hits;
    else low = hits;
  }
  return high / total;
}

/** Tests one rule, once, on reports that had no part in choosing it. That makes the bound hold however the search went. */
export function* testRule(asker: Asker, rule: Rule, tested: [number, number], claim: Claim): Steps<Findings> {
  const { value, other, scorer, threshold } = rule;
  const seen = tested.map((total) => ({ hits: 0, total }));
  const shown = tested.map((): Shown => ({ entries: [], scores: [] }));
  const probes = [value, other].map((one, side) => ({ value: one, count: tested[side] }));
  yield* asker.ask(probes, (report, side) => {
    const score = scoreOf(scorer, report);
    if (score >= threshold) seen[side].hits++;
    if (shown[side].scores.length === MOST_SHOWN) return;
    shown[side].scores.push(score);
    if (typeof report === 'object' || (typeof report === 'string' && report.length > LONGEST_SHOWN)) return;
    shown[side].entries.push(report);
  });

  const lower = lowerBound(seen[0], seen[1], claim.confidence);
  const [share, otherShare] = seen.map(({ hits, total }) => hits / total);
  return {
    audit: {
      lower,
      leaks: lower > claim.epsilon,
      ceiling: ceilingOf(...tested, claim.confidence),
      witness: { value, other, share, otherShare },
    },
    atCeiling: lower > 0 && otherShare === 0,
    tested,
    rarest: rarestProof(tested, claim),
    clues: cluesOf(rule),
    picture: pictureOf(shown, threshold),
  };
}
