// An estimator for any randomiser whose report is one number or label: learn what it sends from each cell, and run EM.
import { Asker, type Probe, type Steps } from '../audit/asking.ts';
import { binOf, type Bins, fitBins } from '../audit/bins.ts';
import { AuditError } from '../audit/faults.ts';
import { checkedReport, type Entry } from '../audit/report.ts';
import { integers, scaled, sum } from '../numeric/arrays.ts';

/** Plain data, so it can pass between workers. */
export interface LearnedChannel {
  bins: Bins;
  /** For each bin, the chance of it from each cell. */
  chances: Float64Array[];
}

const CELLS = 64;
/** The centres of a population's 8,192 cells, which are the values that people send. */
const POINTS_PER_CELL = 128;
/** With the pilot's, about 20,000 reports a cell. */
const REPORTS_PER_POINT = 144;
const PILOT_PER_POINT = 12;
const QUANTILES = 128;
const MOST_LABELS = 1024;
/** Added to each count, so that no report is impossible. */
const PRIOR_COUNT = 0.01;
const NEIGHBOUR_WEIGHT = 1 / 64;
const LEAST_GAIN = 1e-3;
const MOST_STEPS = 10_000;

function single(report: unknown): Entry {
  if (typeof report === 'object' && report !== null) throw new AuditError({ cause: 'needs-estimate' });
  return report as Entry;
}

export function* learnChannel(): Steps<LearnedChannel> {
  const points = CELLS * POINTS_PER_CELL;
  const perPoint = PILOT_PER_POINT + REPORTS_PER_POINT;
  const asker = new Asker('channel', points * perPoint);
  const probes = (count: number): Probe[] =>
    integers(0, points - 1).map((i) => ({ value: (i + 0.5) / points, count }));

  const pilot: Entry[] = [];
  yield* asker.ask(probes(PILOT_PER_POINT), (report) => pilot.push(single(report)));
  const bins = fitBins(pilot, QUANTILES, MOST_LABELS);
  const counts = integers(1, bins.size).map(() => new Float64Array(CELLS).fill(PRIOR_COUNT));
  const add = (report: unknown, point: number): void => {
    counts[binOf(bins, single(report))][Math.floor(point / POINTS_PER_CELL)]++;
  };
  pilot.forEach((report, i) => add(report, Math.floor(i / PILOT_PER_POINT)));
  yield* asker.ask(probes(REPORTS_PER_POINT), add);
  const total = POINTS_PER_CELL * perPoint + PRIOR_COUNT * bins.size;
  return { bins, chances: counts.map((row) => scaled(row, 1 / total)) };
}

/** An end cell keeps what it would give to the neighbour that it lacks. */
const smoothed = (masses: Float64Array): Float64Array =>
  masses.map(
    (mass, i) => mass + NEIGHBOUR_WEIGHT * ((masses[i - 1] ?? mass) + (masses[i + 1] ?? mass) - 2 * mass),
  );

/** The masses of 64 equal cells. It checks the reports. */
export function estimateWithChannel(
  { bins, chances }: LearnedChannel,
  reports: Iterable<unknown>,
): Float64Array {
  const counts = new Float64Array(bins.size);
  for (const report of reports) counts[binOf(bins, single(checkedReport(report)))]++;
  const people = sum(counts);

  let masses: Float64Array = new Float64Array(CELLS).fill(1 / CELLS);
  for (let step = 0, before = -Infinity; step < MOST_STEPS && people > 0; step++) {
    const pulls = new Float64Array(CELLS);
    let logLikelihood = 0;
    for (let bin = 0; bin < counts.length; bin++) {
      if (counts[bin] === 0) continue;
      const row = chances[bin];
      let chance = 0;
      for (let i = 0; i < CELLS; i++) chance += row[i] * masses[i];
      const pull = counts[bin] / people / chance;
      for (let i = 0; i < CELLS; i++) pulls[i] += row[i] * pull;
      logLikelihood += counts[bin] * Math.log(chance);
    }
    if (Math.abs(logLikelihood - before) < LEAST_GAIN) break;
    before = logLikelihood;
    masses = smoothed(masses.map((mass, i) => mass * pulls[i]));
  }
  return masses;
}
