import { integers, sum } from '../arrays.ts';
import { cdfAt, cdfOf } from '../cdf.ts';
import { checkChoice, checkDomain, checkIterable, checkNumber, LIMITS, reject } from '../check.ts';
import { gridOver, PAPER_GRID } from '../errors.ts';
import { METHODS, WAVELET_IDS, type WaveletId } from '../methods.ts';
import type { Domain } from '../population.ts';
import { seededRandom } from '../random/generator.ts';
import { simultaneousBand, uncertaintyOf } from './bands.ts';
import { addReport, emptyTally } from './collect.ts';
import { bestMechanism, type Level } from './plan.ts';

export interface ReportOptions {
  /** What `privatize` gave, from any levels and in any order. Each is read once and not kept. */
  reports: Iterable<Int8Array>;
  epsilon: number;
  domain: Domain;
  method?: WaveletId;
}

/** The share of people below each of 256 even points, with a band. */
export interface CdfEstimate {
  x: Float64Array;
  cdf: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
}

/** The level that could have sent this report. Anything else would bias the estimate without a trace. */
function levelOf(report: Int8Array, index: number, levels: Level[], epsilon: number): Level {
  const name = `reports[${index}]`;
  if (report?.[Symbol.toStringTag] !== 'Int8Array')
    reject(name, 'an Int8Array from privatize', typeof report);
  const level = levels[Math.log2(report.length)] as Level | undefined;
  if (!level) reject(`${name}.length`, `a power of two from 1 to ${2 ** LIMITS.J.max}`, report.length);
  let signs = 0;
  for (let k = 0; k < report.length; k++) {
    if (Math.abs(report[k]) > 1) reject(`${name}[${k}]`, '-1, 0 or 1', report[k]);
    signs += report[k] & 1;
  }
  if (signs !== level.m)
    reject(`The number of non-zeros in ${name}`, `${level.m}, as planned for epsilon = ${epsilon}`, signs);
  return level;
}

/** The collector's half of `privatize`, with the 95% simultaneous band. Each level counts the reports that arrived. */
export function estimateReports(options: ReportOptions): CdfEstimate & { n: number } {
  const { reports, epsilon, domain, method = 'wavelet' } = options;
  checkIterable('reports', reports, 'Int8Arrays');
  checkNumber('epsilon', epsilon, LIMITS.epsilon);
  checkDomain('domain', domain);
  checkChoice('method', method, WAVELET_IDS);

  const allLevels = integers(0, LIMITS.J.max).map((j) => ({ ...bestMechanism(j, epsilon), users: 0 }));
  const tallies = allLevels.map(({ d }) => emptyTally(d));
  let index = 0;
  for (const report of reports) {
    const level = levelOf(report, index++, allLevels, epsilon);
    level.users++;
    addReport(tallies[level.j], report);
  }
  const n = sum(allLevels.map(({ users }) => users));
  if (n === 0) reject('reports', 'at least 1 report', 'empty');

  const levels = allLevels.slice(0, allLevels.findLastIndex(({ users }) => users > 0) + 1);
  const estimate = cdfOf(METHODS[method].variant.reconstruct(tallies, levels, epsilon));
  const band = simultaneousBand(uncertaintyOf(tallies, levels, epsilon), seededRandom('reports'));
  const x = gridOver(domain);
  const edgeAt = (i: number): number => ((i + 1) / PAPER_GRID) * (band.lower.length - 1);
  const cdf = x.map((_, i) => cdfAt(estimate, (i + 1) / PAPER_GRID));
  return {
    n,
    x,
    cdf,
    lower: cdf.map((share, i) => Math.min(share, band.lower[Math.floor(edgeAt(i))])),
    upper: cdf.map((share, i) => Math.max(share, band.upper[Math.ceil(edgeAt(i))])),
  };
}
