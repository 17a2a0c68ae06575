import { sum } from '../numeric/arrays.ts';
import type { Asker, Probe, Steps } from './asking.ts';
import type { Aspect } from './aspect.ts';
import { aspectsOf } from './aspects.ts';
import { binOf } from './bins.ts';
import type { Report } from './report.ts';

/** How many of each probe's reports fell into each bin of an aspect. */
export interface Tally {
  aspect: Aspect;
  /** Where each feature's bins start in a row of `counts`, and where the last one's end. */
  starts: number[];
  /** A row for each probe. */
  counts: Uint32Array[];
}

/** The first reports are kept, to choose the bins. The rest are only counted. */
const PILOT_ENTRIES = 1_000_000;
const PILOT_REPORTS = 150_000;

function emptyTally(aspect: Aspect, probes: Probe[]): Tally {
  const starts = [0];
  aspect.bins.forEach(({ size }, k) => starts.push(starts[k] + size));
  return { aspect, starts, counts: probes.map(() => new Uint32Array(starts[aspect.bins.length])) };
}

function count({ aspect: { bins, read }, starts, counts }: Tally, report: Report, probe: number): void {
  const row = read(report);
  const own = counts[probe];
  for (let k = 0; k < bins.length; k++) own[starts[k] + binOf(bins[k], row[k])]++;
}

/** Draws each probe's reports, and tallies them under every aspect, with about `quantiles` bins for a number. */
export function* tallyReports(asker: Asker, probes: Probe[], quantiles: number): Steps<Tally[]> {
  const pilot: Report[] = [];
  const owners: number[] = [];
  const keep = (report: Report, probe: number): void => {
    pilot.push(report);
    owners.push(probe);
  };
  const withCounts = (countOf: (probe: Probe) => number): Probe[] =>
    probes.map((probe) => ({ value: probe.value, count: countOf(probe) }));

  // One report of each shows how many will fit.
  yield* asker.ask(
    withCounts(() => 1),
    keep,
  );
  const room = Math.min(PILOT_REPORTS, PILOT_ENTRIES / asker.reportSize);
  const share = Math.min(1, room / sum(probes.map((probe) => probe.count)));
  const kept = (probe: Probe): number => Math.ceil(probe.count * share);
  yield* asker.ask(
    withCounts((probe) => kept(probe) - 1),
    keep,
  );

  const tallies = aspectsOf({ reports: pilot, quantiles }).map((aspect) => emptyTally(aspect, probes));
  const add = (report: Report, probe: number): void => {
    for (const tally of tallies) count(tally, report, probe);
  };
  pilot.forEach((report, i) => add(report, owners[i]));
  yield* asker.ask(
    withCounts((probe) => probe.count - kept(probe)),
    add,
  );
  return tallies;
}

/** One count's part in the G statistic, which is about χ² where `expected` is right. */
export const surprise = (seen: number, expected: number): number =>
  seen === 0 ? 0 : 2 * seen * Math.log(seen / expected);
