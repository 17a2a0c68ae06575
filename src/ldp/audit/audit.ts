import { reject } from '../api/check.ts';
import { refuseUnknownKeys, warnOnce } from '../api/option-keys.ts';
import { answerWith, drive } from './asking.ts';
import type { Entry } from './report.ts';
import { auditSamples, SAMPLE_LIMITS, type SampleOptions } from './samples.ts';
import { auditSteps, type SearchOptions } from './search.ts';
import type { Audit, Findings } from './verdict.ts';

export interface AuditOptions extends SearchOptions {
  /** One person's report of any `x` in [0, 1], the ends included: a number, a boolean or a text, or a list of them. */
  randomise: (x: number, epsilon: number, random: () => number) => unknown;
}

const COMMON_KEYS = ['epsilon', 'confidence', 'seed'];

export function auditRandomiser(options: AuditOptions): Findings {
  const { randomise, epsilon } = options;
  if (typeof randomise !== 'function') reject('randomise', 'a function, unless samples are given', randomise);
  return drive(auditSteps(options), answerWith(randomise, epsilon));
}

/** Looks for a leak in a randomiser, or in reports that it made. It can prove a leak, and never privacy. */
export function audit(options: AuditOptions): Audit;
export function audit<Value extends Entry = number>(options: SampleOptions<Value>): Audit<Value>;
export function audit(options: AuditOptions | SampleOptions<Entry>): Audit<Entry> {
  refuseUnknownKeys('audit', options, ['randomise', 'reports', 'samples', ...COMMON_KEYS]);
  if (!('samples' in options) || options.samples === undefined)
    return auditRandomiser(options as AuditOptions).audit;

  refuseUnknownKeys('An audit of samples', options, ['samples', ...COMMON_KEYS]);
  const findings = auditSamples(options);
  const thin = findings.leftOut.map(({ value }) => JSON.stringify(value)).join(', ');
  if (thin)
    warnOnce(`audit left out the values with fewer than ${SAMPLE_LIMITS.leastRows} samples: ${thin}.`);
  return findings.audit;
}
