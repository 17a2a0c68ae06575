// Runs in the reader's worker, which already has the parsers.
import { readSamples } from '../../data/read/read-samples.ts';
import type { Entry } from '../../ldp/audit/report.ts';
import { auditSamples, type SampleFindings } from '../../ldp/audit/samples.ts';
import type { Claim } from './judge.ts';
import { withOutcome } from './outcome.ts';

export interface FileFindings extends SampleFindings<Entry> {
  warnings: string[];
}

export const auditFile = withOutcome(async (file: Blob, claim: Claim): Promise<FileFindings> => {
  const { samples, warnings } = await readSamples(file);
  return { ...auditSamples({ ...claim, samples }), warnings };
});

export type AuditFile = typeof auditFile;
