// Each piece of the Lab's work gets a fresh judge and fresh sandboxes. So an audit never meets code that has seen the data.
import { proxy, type Remote, transfer } from 'comlink';
import { t } from '../../i18n/translate.ts';
import type { Findings } from '../../ldp/audit/verdict.ts';
import { connect } from '../connection.ts';
import { startReader } from '../reader.ts';
import type { Experiment } from '../tasks/experiment.ts';
import type { FileFindings } from './audit-file.ts';
import type { Claim, OnProgress, OwnRuns } from './judge.ts';
import type { JudgeApi } from './judge.worker.ts';
import JudgeWorker from './judge.worker.ts?worker';
import { type Outcome, resultOf } from './outcome.ts';
import { openSandbox } from './sandbox.ts';
import { checkSyntax } from './script.ts';

export interface Watch {
  /** Ends every worker of the work. It must be given when the work is done, too. */
  signal: AbortSignal;
  onProgress: OnProgress;
}

type Work<Result> = (
  judge: Remote<JudgeApi>,
  sandboxFor: (code: string) => MessagePort,
) => Promise<Outcome<Result>>;

function closeOnAbort(worker: { close: () => void }, signal: AbortSignal): void {
  if (signal.aborted) worker.close();
  signal.addEventListener('abort', () => worker.close());
}

async function withJudge<Result>(signal: AbortSignal, work: Work<Result>): Promise<Result> {
  const connection = await connect<JudgeApi>(() => new JudgeWorker({ name: 'judge' }));
  if (!connection) throw new Error(t('Its background worker did not start. Check the connection.'));
  closeOnAbort(connection, signal);
  const outcome = await new Promise<Outcome<Result>>((resolve, reject) => {
    const sandboxFor = (code: string): MessagePort =>
      openSandbox(code, signal, (fault) => resolve({ fault }));
    connection.call((judge) => work(judge, sandboxFor)).then(resolve, reject);
  });
  return resultOf(outcome);
}

export async function auditCode(
  code: string,
  claim: Claim,
  { signal, onProgress }: Watch,
): Promise<Findings> {
  await checkSyntax(code);
  return withJudge(signal, (judge, sandboxFor) => {
    const port = sandboxFor(code);
    return judge.auditGuest(transfer(port, [port]), claim, proxy(onProgress));
  });
}

export const raceCode = (
  code: string,
  experiment: Experiment,
  runs: number,
  { signal, onProgress }: Watch,
): Promise<OwnRuns> =>
  withJudge(signal, (judge, sandboxFor) => {
    const ports = { device: sandboxFor(code), collector: sandboxFor(code) };
    return judge.raceGuest(transfer(ports, Object.values(ports)), experiment, runs, proxy(onProgress));
  });

export async function auditReports(file: Blob, claim: Claim, { signal }: Watch): Promise<FileFindings> {
  const reader = await startReader();
  closeOnAbort(reader, signal);
  return resultOf(await reader.auditFile(file, claim));
}
