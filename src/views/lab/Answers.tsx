import type { ReactNode } from 'react';
import { formatRatio } from '../../i18n/format.ts';
import { unmarked } from '../../i18n/marks.ts';
import { t } from '../../i18n/translate.ts';
import type { Job } from '../../state/lab/use-job.ts';
import { ExportFooter } from '../../ui/figure/Figure.tsx';
import { Placed } from '../../ui/figure/placement.tsx';
import { Recovery } from '../../ui/feedback/Recovery.tsx';
import { quoting } from '../../ui/text/untranslated.tsx';
import type { ViewProps } from '../workbench/view-props.ts';
import { AccuracyFigure } from './AccuracyFigure.tsx';
import { faultInWords, isMistake } from './fault-words.ts';
import { verdictOf } from './promise-words.ts';
import { PromiseFigure } from './PromiseFigure.tsx';
import type { Run } from './use-run.ts';

interface AnswerProps {
  id: string;
  title: string;
  job: Job<unknown, unknown>;
  isOutdated: boolean;
  isBusy: boolean;
  /** What stands in the figure's place until there is one. */
  waiting: string;
  children: ReactNode;
}

function Answer({ id, title, job, isOutdated, isBusy, waiting, children }: AnswerProps): ReactNode {
  return (
    <div className={isOutdated || isBusy ? 'lab-answer outdated' : 'lab-answer'}>
      {job.busy && <progress value={job.progress} aria-label={title} />}
      <Recovery part={title} retryOn={job.answer}>
        {children || (
          <figure data-figure={id} aria-busy={isBusy}>
            <figcaption>
              <h2>{title}</h2>
            </figcaption>
            <p className="lab-waiting">{waiting}</p>
          </figure>
        )}
      </Recovery>
    </div>
  );
}

function waitingForPromise({ audit, fault }: Run, epsilon: number): string {
  if (audit.busy) return t('Looking for a leak…');
  if (fault)
    return fault.cause === 'stopped' ? faultInWords(fault) : t('No answer: the audit could not finish.');
  return t(
    'The promise of ε = {epsilon}: no report is more than {ratio} times as likely from one value as from another. Run looks for two values that break it.',
    { epsilon, ratio: formatRatio(epsilon) },
  );
}

function waitingForAccuracy({ subject, audit, race, fault }: Run): string {
  if (subject && 'file' in subject) return t('A file of reports can be audited, but a race needs the code.');
  if (audit.busy) return t('The race starts after the search for a leak.');
  if (race.busy) return t('Racing the built-in methods…');
  if (fault) return isMistake(fault) ? t('No answer: the race could not finish.') : faultInWords(fault);
  return t('Run also races the code against the built-in methods, on the data above.');
}

/** The two questions, each with its figure or with what it waits for. */
export function Answers({ run, isStale, ...props }: ViewProps & { run: Run; isStale: boolean }): ReactNode {
  const { subject, audit, race, fault } = run;
  const file = subject && 'file' in subject ? subject.file : undefined;
  const isRacing = !file && (audit.busy || race.busy);
  return (
    // These figures need the code, so they cannot be embedded or presented.
    <Placed where="page">
      <p className="lab-spoken" role="status">
        {audit.answer && !audit.busy
          ? unmarked(verdictOf(audit.answer.result, audit.answer.request.claim.epsilon))
          : ''}
      </p>
      <ExportFooter value="">
        {isStale && audit.answer && (
          <p className="notice" role="status">
            {t('The code has changed. Press Run for new answers.')}
          </p>
        )}
        {file && (
          <p className="notice">
            {t('This audits the file “{name}” against the ε above, and not the code.', { name: file.name })}
          </p>
        )}
        {file && fault && isMistake(fault) && (
          <p className="notice warning" role="alert">
            {quoting(faultInWords(fault))}
          </p>
        )}
        <Answer
          id="lab-promise"
          title={t('Does it keep its promise?')}
          job={audit}
          isOutdated={isStale}
          isBusy={audit.busy}
          waiting={waitingForPromise(run, props.settings.eps)}
        >
          {audit.answer && (
            <PromiseFigure answer={audit.answer} axis={props.recipe?.axis} busy={audit.busy} />
          )}
        </Answer>
        <Answer
          id="lab-accuracy"
          title={t('How accurate is it?')}
          job={race}
          isOutdated={isStale}
          isBusy={isRacing}
          waiting={waitingForAccuracy(run)}
        >
          {race.answer && (
            <AccuracyFigure
              {...props}
              answer={race.answer}
              picture={audit.answer?.result.picture}
              busy={isRacing}
            />
          )}
        </Answer>
      </ExportFooter>
    </Placed>
  );
}
