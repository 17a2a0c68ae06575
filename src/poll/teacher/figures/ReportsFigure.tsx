import { type ReactNode, useState } from 'react';
import { ReportsChart } from '../charts/ReportsChart.tsx';
import { aboutPercent } from '../../../i18n/format.ts';
import { sentences, t } from '../../../i18n/translate.ts';
import { CODE_LENGTH, tidyCode } from '../../../ldp/poll/code.ts';
import type { Poll } from '../../../ldp/poll/poll.ts';
import type { TaskState } from '../../../state/tasks/use-task.ts';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { nameRuns } from '../../shared/words.ts';
import type { SentReport } from '../tasks/result.ts';
import { STAGE_HEIGHT } from './GuessFigure.tsx';

function describe(poll: Poll, { runs, fitsSender, fittedBefore }: SentReport): string {
  if (runs.length === 0) return t('This hint is blank, so it says nothing about its sender.');
  const answers = nameRuns(poll, runs);
  return sentences(
    poll.domain
      ? t('This one hints at {answers}.', { answers })
      : t('This one hints at “{answer}”.', { answer: answers }),
    t(
      'Going by the other codes, the chance that the hint is right was {before}. With this one, it is {after}.',
      { before: aboutPercent(fittedBefore), after: aboutPercent(fitsSender) },
    ),
  );
}

export function ReportsFigure({ answer, busy }: TaskState<'pollResult'>): ReactNode {
  // Only ever set on purpose: a code that comes in twice is not a volunteer.
  const [{ picked, typed }, setChoice] = useState<{ picked?: string; typed: string }>({ typed: '' });
  const reports = answer?.result.reports ?? [];
  const rows = reports.flatMap(({ codes }) => codes);
  const report = reports.find(({ codes }) => picked !== undefined && codes.includes(picked));
  const poll = answer?.request.poll;
  const invitation =
    tidyCode(typed).length >= CODE_LENGTH
      ? t('That code is not among them.')
      : rows.length > 0
        ? t('Each row is one code’s hint. Pick one to see what it says about its sender.')
        : t('Each code will add a row.');
  const findLabel = t('Find a code');
  return (
    <Figure
      id="poll-reports"
      title={t('What we sent')}
      summary={poll && (report ? describe(poll, report) : invitation)}
      busy={busy}
      action={
        <input
          type="text"
          className="find"
          aria-label={t('Find a volunteer’s code')}
          placeholder={findLabel}
          size={Math.max(findLabel.length, 10)}
          autoComplete="off"
          spellCheck={false}
          value={typed}
          onChange={({ target: { value } }) => setChoice({ picked: tidyCode(value), typed: value })}
        />
      }
      height={STAGE_HEIGHT}
      table={
        poll &&
        (() => ({
          columns: [
            t('Hints at'),
            t('Codes'),
            t('Chance that it fits its sender'),
            t('Share of the class that it fits'),
          ],
          rows: reports.map(({ runs, codes, fitsSender, fitsClass }) => [
            nameRuns(poll, runs),
            codes.length,
            fitsSender,
            fitsClass,
          ]),
        }))
      }
    >
      {answer && poll && (
        <ReportsChart
          poll={poll}
          bins={answer.result.bins}
          height={STAGE_HEIGHT}
          reports={reports.map((one) => ({ ...one, count: one.codes.length }))}
          expected={poll.expected}
          picked={report && picked ? rows.indexOf(picked) : undefined}
          onPick={(row) => setChoice({ picked: row === undefined ? undefined : rows[row], typed: '' })}
        />
      )}
    </Figure>
  );
}
