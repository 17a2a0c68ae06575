import { maxIndex } from 'd3-array';
import type { Asker, Steps } from './asking.ts';
import { ceilingOf, type Hits, lowerBound } from './bound.ts';
import { type Clue, cluesOf } from './clues.ts';
import { type Picture, pictureOf, type Shown } from './picture.ts';
import type { Report } from './report.ts';
import type { Rule, Rules } from './rule.ts';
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

/** What a rule made of the test's reports, from its value and from the other. */
interface Outcome {
  rule: Rule;
  seen: Hits[];
  shown: Shown[];
}

function record({ rule, seen, shown }: Outcome, report: Report, value: number): void {
  const side = value === rule.value ? 0 : 1;
  const score = scoreOf(rule.scorer, report);
  seen[side].total++;
  if (score >= rule.threshold) seen[side].hits++;
  if (seen[side].total > MOST_SHOWN) return;
  shown[side].scores.push(score);
  if (typeof report === 'object' || (typeof report === 'string' && report.length > LONGEST_SHOWN)) return;
  shown[side].entries.push(report);
}

function findingsOf({ rule, seen, shown }: Outcome, claim: Claim): Findings {
  const lower = lowerBound(seen[0], seen[1], claim.confidence);
  const [share, otherShare] = seen.map(({ hits, total }) => hits / total);
  const tested: Findings['tested'] = [seen[0].total, seen[1].total];
  return {
    audit: {
      lower,
      leaks: lower > claim.epsilon,
      ceiling: ceilingOf(...tested, claim.confidence),
      witness: { value: rule.value, other: rule.other, share, otherShare },
    },
    atCeiling: lower > 0 && otherShare === 0,
    tested,
    rarest: rarestProof(tested, claim),
    clues: cluesOf(rule),
    picture: pictureOf(shown, rule.threshold),
  };
}

/**
 * Tests rules once, on reports that had no part in choosing them, which makes the bound hold however the search went.
 * The bold rule is tested only if it promises a leak, and the two then share the risk of being wrong.
 */
export function* testRules(
  asker: Asker,
  { careful, bold }: Rules,
  countOf: (value: number) => number,
  { epsilon, confidence }: Claim,
): Steps<Findings> {
  const isAnother = bold.scorer !== careful.scorer || bold.threshold !== careful.threshold;
  const rules = isAnother && bold.promise > epsilon ? [careful, bold] : [careful];
  const outcomes = rules.map((rule): Outcome => ({
    rule,
    seen: [0, 1].map(() => ({ hits: 0, total: 0 })),
    shown: [0, 1].map(() => ({ entries: [], scores: [] })),
  }));
  const probes = [careful.value, careful.other].map((value) => ({ value, count: countOf(value) }));
  yield* asker.ask(probes, (report, probe) => {
    for (const outcome of outcomes) record(outcome, report, probes[probe].value);
  });

  const each = 1 - (1 - confidence) / rules.length;
  const best = maxIndex(outcomes, ({ seen }) => lowerBound(seen[0], seen[1], each));
  return findingsOf(outcomes[best], { epsilon, confidence: each });
}
