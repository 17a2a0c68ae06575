import { integers, sum } from '../numeric/arrays.ts';
import { cdfAt, cdfOf } from '../cdf.ts';
import { asList, checkChoice, checkIterable, checkNumber, LIMITS, reject } from '../api/check.ts';
import { gridOver, PAPER_GRID } from '../errors.ts';
import { METHODS, WAVELET_IDS, type WaveletId } from '../methods.ts';
import { warnOfUnknownKeys } from '../api/option-keys.ts';
import { seededRandom } from '../random/generator.ts';
import { checkedScaling, type Domain, type ScaleOptions } from '../scaling.ts';
import { byStatistic, checkStatistics, type Statistic, statisticOf } from '../statistics.ts';
import { simultaneousBand, uncertaintyOf } from './bands.ts';
import { addReport, emptyTally } from './collect.ts';
import { bestMechanism, type Level } from './plan.ts';
import { statisticInterval } from './statistic-intervals.ts';

export interface ReportOptions extends ScaleOptions {
  /** What `privatize` gave, from any levels and in any order, perhaps through JSON. Each is read once and not kept. */
  reports: Iterable<ArrayLike<number>>;
  /** The privacy loss that the reports were made with. */
  epsilon: number;
  /** The values that x = 0 and x = 1 stand for. */
  domain: Domain;
  /** `wavelet` (default) or `wavelet-refined`. */
  method?: WaveletId;
  /** The statistics to estimate as well, such as `['p50', 'p99.9', 'mean']`. */
  statistics?: Statistic[];
}

const KEYS = ['reports', 'epsilon', 'domain', 'method', 'statistics', 'scale', 'knee'];

/** In the data's units, each with a 95% interval. */
export type ReportedStatistics = Record<Statistic, { estimate: number; lower: number; upper: number }>;

/** The share of people below each of 256 points, evenly spaced along the axis, with a band. */
export interface CdfEstimate {
  x: Float64Array;
  cdf: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
}

/** The level that could have sent this report. Anything else would bias the estimate without a trace. */
function levelOf(report: ArrayLike<number>, name: string, levels: Level[], epsilon: number): Level {
  const level = levels[Math.log2(report.length)] as Level | undefined;
  if (!level) reject(`${name}.length`, `a power of two from 1 to ${2 ** LIMITS.J.max}`, report.length);
  let signs = 0;
  for (let k = 0; k < report.length; k++) {
    if (report[k] !== 0 && report[k] !== 1 && report[k] !== -1)
      reject(`${name}[${k}]`, '-1, 0 or 1', report[k]);
    signs += report[k] & 1;
  }
  if (signs !== level.m)
    reject(`The number of non-zeros in ${name}`, `${level.m}, as planned for epsilon = ${epsilon}`, signs);
  return level;
}

/** The collector's half of `privatize`, with the 95% simultaneous band. Each level counts the reports that arrived. */
export function estimateReports(
  options: ReportOptions & { statistics: Statistic[] },
): CdfEstimate & { n: number; statistics: ReportedStatistics };
export function estimateReports(options: ReportOptions): CdfEstimate & { n: number };
export function estimateReports(options: ReportOptions): CdfEstimate & { n: number } {
  warnOfUnknownKeys('estimateReports', options, KEYS);
  const { reports, epsilon, method = 'wavelet', statistics } = options;
  checkIterable('reports', reports, 'reports');
  checkNumber('epsilon', epsilon, LIMITS.epsilon);
  const scaling = checkedScaling(options);
  checkChoice('method', method, WAVELET_IDS);
  checkStatistics(statistics);

  const allLevels = integers(0, LIMITS.J.max).map((j) => ({ ...bestMechanism(j, epsilon), users: 0 }));
  const tallies = allLevels.map(({ d }) => emptyTally(d));
  let index = 0;
  for (const given of reports) {
    const name = `reports[${index++}]`;
    const report =
      asList(given) ?? reject(name, 'a report from privatize, or its entries in an array', given);
    const level = levelOf(report, name, allLevels, epsilon);
    level.users++;
    addReport(tallies[level.j], report);
  }
  const n = sum(allLevels.map(({ users }) => users));
  if (n === 0) reject('reports', 'at least 1 report', 'empty');

  const levels = allLevels.slice(0, allLevels.findLastIndex(({ users }) => users > 0) + 1);
  const { variant } = METHODS[method];
  const estimate = cdfOf(variant.reconstruct(tallies, levels, epsilon));
  const uncertainty = uncertaintyOf(tallies, levels, epsilon, variant.baseLevel?.(levels));
  const withInterval = (statistic: Statistic): ReportedStatistics[Statistic] => {
    const value = statisticOf(statistic, estimate, scaling);
    const [lower, upper] = statisticInterval(statistic, uncertainty, scaling, value);
    return { estimate: value, lower, upper };
  };
  const band = simultaneousBand(uncertainty, seededRandom('reports'));
  const x = gridOver(scaling);
  const edgeAt = (i: number): number => ((i + 1) / PAPER_GRID) * (band.lower.length - 1);
  const cdf = x.map((_, i) => cdfAt(estimate, (i + 1) / PAPER_GRID));
  return {
    n,
    x,
    cdf,
    lower: cdf.map((share, i) => Math.min(share, band.lower[Math.floor(edgeAt(i))])),
    upper: cdf.map((share, i) => Math.max(share, band.upper[Math.ceil(edgeAt(i))])),
    ...(statistics && { statistics: byStatistic(statistics, withInterval) }),
  };
}
