import { checkInteger } from '../api/check.ts';
import { seededRandom } from '../random/generator.ts';
import { Asker, type Probe, type Steps } from './asking.ts';
import { AUDIT_DEFAULTS, AUDIT_LIMITS, checkedOptions, type CommonOptions } from './options.ts';
import { promisingPairs } from './pairs.ts';
import { bestPair, learnRules, type Rules } from './rule.ts';
import { valuesToScan } from './values.ts';
import { type Findings, testRules } from './verdict.ts';

export interface SearchOptions extends CommonOptions {
  /** How many reports to draw in all, from 1,000 to 10⁸; by default a million. */
  reports?: number;
}

/** Shares of the reports. The test gets all that is left: three fifths, or more if few pairs look promising. */
const SHARES = { survey: 0.03, scan: 0.12, eachPair: 0.025, rule: 0.15 };

/** The audit of a randomiser that runs elsewhere. */
export function* auditSteps(options: SearchOptions): Steps<Findings> {
  const { seed, ...claim } = checkedOptions(options);
  const { reports = AUDIT_DEFAULTS.reports } = options;
  checkInteger('reports', reports, AUDIT_LIMITS.reports);
  const asker = new Asker(`${seed}/audit`, reports);
  const spread = (share: number, values: number[]): Probe[] =>
    values.map((value) => ({ value, count: Math.floor((share * reports) / values.length) }));

  const values = yield* valuesToScan(asker, SHARES.survey * reports, seededRandom(seed, 'audit', 'values'));
  const drafts: Rules[] = [];
  for (const [first, second] of yield* promisingPairs(asker, spread(SHARES.scan, values)))
    drafts.push(yield* learnRules(asker, spread(SHARES.eachPair, [values[first], values[second]])));
  const { value, other } = bestPair(drafts).fair;
  const rules = yield* learnRules(
    asker,
    spread(
      SHARES.rule,
      [value, other].sort((a, b) => a - b),
    ),
  );

  const each = Math.floor(asker.left / 2);
  return yield* testRules(asker, rules, () => each, claim);
}
