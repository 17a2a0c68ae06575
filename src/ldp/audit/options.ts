import { checkInteger, checkNumber, LIMITS } from '../api/check.ts';

export const AUDIT_LIMITS = {
  reports: { min: 1000, max: 1e8 },
  confidence: { min: 0.5, max: 0.999999999 },
} as const;

export const AUDIT_DEFAULTS = { reports: 1e6, confidence: 0.999, seed: 1 } as const;

export interface CommonOptions {
  /** The promised privacy loss, from 0.05 to 10. */
  epsilon: number;
  /** The chance that the bound holds, from 0.5 to 0.999999999; by default 0.999. */
  confidence?: number;
  /** A whole number from 0; by default 1. */
  seed?: number;
}

export function checkedOptions(options: CommonOptions): Required<CommonOptions> {
  const { epsilon, confidence = AUDIT_DEFAULTS.confidence, seed = AUDIT_DEFAULTS.seed } = options;
  checkNumber('epsilon', epsilon, LIMITS.epsilon);
  checkNumber('confidence', confidence, AUDIT_LIMITS.confidence);
  checkInteger('seed', seed, LIMITS.seed);
  return { epsilon, confidence, seed };
}
