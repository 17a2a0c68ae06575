import { useEffect, useRef, useState } from 'react';
import { audit, type AuditRequest, type AuditResult, type Subject } from '../../state/lab/audit.ts';
import { fairTerms, type Race, race, type RaceRequest } from '../../state/lab/race.ts';
import { type Job, useJob } from '../../state/lab/use-job.ts';
import type { Fault } from '../../worker/lab/faults.ts';
import type { ViewProps } from '../workbench/view-props.ts';
import { withoutValues } from './fault-words.ts';

export interface Run {
  subject?: Subject;
  audit: Job<AuditRequest, AuditResult>;
  race: Job<RaceRequest, Race>;
  /** What ended either of them. */
  fault?: Fault;
  /** The only way that code comes to run. Without a subject, it clears the answers. */
  start: (subject?: Subject) => void;
  stop: () => void;
}

/** An answer stays while the settings change, but never stands beside other code. */
const ofSerial = <Request extends { serial: number }, Result>(
  job: Job<Request, Result>,
  serial?: number,
): Job<Request, Result> => (job.answer?.request.serial === serial ? job : { ...job, answer: undefined });

/** Audits what the reader last ran, then races it, and does both again when the settings change. */
export function useRun({ settings, recipe }: ViewProps): Run {
  const [started, setStarted] = useState<{ subject: Subject; serial: number }>();
  const starts = useRef(0);

  // A new link may bring other code.
  useEffect(() => {
    const clear = (): void => setStarted(undefined);
    addEventListener('hashchange', clear);
    return () => removeEventListener('hashchange', clear);
  }, []);

  const claim = { epsilon: settings.eps, seed: settings.seed };
  const audited = ofSerial(useJob(audit, started && { ...started, claim }), started?.serial);
  const found = audited.busy ? undefined : audited.answer;
  const subject = started?.subject;
  const entrant =
    found && subject && 'code' in subject && recipe
      ? {
          code: subject.code,
          serial: found.request.serial,
          leaks: found.result.audit.leaks,
          ...fairTerms(recipe, settings),
        }
      : undefined;
  const raced = ofSerial(useJob(race, entrant), audited.fault ? undefined : started?.serial);

  return {
    subject,
    audit: audited,
    race: raced,
    fault: audited.fault ?? (raced.fault && !settings.truth ? withoutValues(raced.fault) : raced.fault),
    start: (next) => setStarted(next && { subject: next, serial: ++starts.current }),
    stop() {
      audited.stop();
      raced.stop();
    },
  };
}
