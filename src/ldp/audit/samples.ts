// The audit of reports that were made elsewhere.
import { shuffler } from 'd3-array';
import { checkIterable, reject } from '../api/check.ts';
import { seededRandom } from '../random/generator.ts';
import { Asker, drive, type Probe, type Steps } from './asking.ts';
import { AuditError } from './faults.ts';
import { checkedOptions, type CommonOptions } from './options.ts';
import { type Pair, promisingPairs } from './pairs.ts';
import { checkedReport, type Entry, type Report } from './report.ts';
import { bestPair, learnRules } from './rule.ts';
import { type Findings, testRules } from './verdict.ts';

export interface SampleOptions<Value extends Entry = number> extends CommonOptions {
  /** Pairs of a true value and one report of it, in any order: many independent reports from each of a few values. */
  samples: Iterable<readonly [value: Value, report: unknown]>;
}

export interface SampleFindings<Value> extends Findings<Value> {
  /** The values that were compared, with their numbers of rows. */
  compared: { value: Value; rows: number }[];
  /** The values that had too few rows. */
  leftOut: { value: Value; rows: number }[];
}

export const SAMPLE_LIMITS = { mostValues: 128, leastRows: 100, advisedRows: 100_000 } as const;

/** The rest of each value's rows are the test. */
const SEARCHED_SHARE = 0.4;

interface Pool<Value> {
  value: Value;
  reports: Report[];
}

const isValue = (value: unknown): boolean =>
  Number.isFinite(value) || typeof value === 'string' || typeof value === 'boolean';

/** Numbers rise. Labels stay in the order in which they came. */
function poolsOf<Value extends Entry>(samples: SampleOptions<Value>['samples']): Pool<Value>[] {
  checkIterable('samples', samples, '[value, report] pairs');
  const { mostValues: most, advisedRows: advised } = SAMPLE_LIMITS;
  const pools = new Map<Value, Report[]>();
  for (const sample of samples) {
    if (typeof sample !== 'object' || sample?.length !== 2)
      reject(
        'Each of samples',
        'a pair [value, report], with a report of several entries as one list',
        sample,
      );
    const [value, report] = sample;
    if (!isValue(value)) reject('Each value in samples', 'a finite number, a boolean or a text', value);
    const reports = pools.get(value) ?? [];
    reports.push(checkedReport(report, value));
    pools.set(value, reports);
    if (pools.size > most) throw new AuditError({ cause: 'many-values', most, advised });
  }
  if (pools.size < 2) throw new AuditError({ cause: 'one-value', values: pools.size, advised });
  return [...pools]
    .map(([value, reports]) => ({ value, reports }))
    .sort((a, b) => Number(a.value) - Number(b.value) || 0);
}

const sizeOf = <Value>({ value, reports }: Pool<Value>): { value: Value; rows: number } => ({
  value,
  rows: reports.length,
});

export function auditSamples<Value extends Entry>(options: SampleOptions<Value>): SampleFindings<Value> {
  const { seed, ...claim } = checkedOptions(options);
  const { leastRows: least, advisedRows: advised } = SAMPLE_LIMITS;
  const all = poolsOf(options.samples);
  const pools = all.filter(({ reports }) => reports.length >= least);
  const leftOut = all.filter((pool) => !pools.includes(pool)).map(sizeOf);
  if (pools.length < 2) {
    const [fullest] = leftOut.toSorted((a, b) => b.rows - a.rows);
    throw new AuditError({ cause: 'few-rows', ...fullest, least, advised });
  }

  // Rows may be sorted, so the search and the test each get a random part of them.
  const shuffle = shuffler(seededRandom(seed, 'audit', 'split'));
  for (const { reports } of pools) shuffle(reports);
  // A probe's value is the index of its pool.
  const searched = pools.map(({ reports }, i): Probe => ({
    value: i,
    count: Math.floor(SEARCHED_SHARE * reports.length),
  }));
  const run = <Result>(stage: (asker: Asker) => Steps<Result>, firstRows: number[]): Result => {
    const next = [...firstRows];
    return drive(stage(new Asker('', Infinity)), ({ values }) =>
      Array.from(values, (i) => pools[i].reports[next[i]++]),
    );
  };
  const search = <Result>(stage: (asker: Asker) => Steps<Result>): Result =>
    run(
      stage,
      pools.map(() => 0),
    );

  const pairs: Pair[] = pools.length === 2 ? [[0, 1]] : search((asker) => promisingPairs(asker, searched));
  const rules = bestPair(
    pairs.map((pair) =>
      search((asker) =>
        learnRules(
          asker,
          pair.map((i) => searched[i]),
        ),
      ),
    ),
  );
  const unseen = (i: number): number => pools[i].reports.length - searched[i].count;
  const findings = run(
    (asker) => testRules(asker, rules, unseen, claim),
    searched.map(({ count }) => count),
  );

  const { value, other, ...shares } = findings.audit.witness;
  const witness = { value: pools[value].value, other: pools[other].value, ...shares };
  return { ...findings, audit: { ...findings.audit, witness }, compared: pools.map(sizeOf), leftOut };
}
