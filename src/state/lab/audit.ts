import type { Findings } from '../../ldp/audit/verdict.ts';
import type { FileFindings } from '../../worker/lab/audit-file.ts';
import type { Claim } from '../../worker/lab/judge.ts';
import { auditCode, auditReports, type Watch } from '../../worker/lab/session.ts';

/** What the reader has asked to have audited. */
export type Subject = { code: string } | { file: File };

export interface AuditRequest {
  subject: Subject;
  /** Each press of Run, and each file, has its own. */
  serial: number;
  claim: Claim;
}

export type AuditResult = Findings | FileFindings;

export const audit = ({ subject, claim }: AuditRequest, watch: Watch): Promise<AuditResult> =>
  'file' in subject ? auditReports(subject.file, claim, watch) : auditCode(subject.code, claim, watch);
