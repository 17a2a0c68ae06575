import type { ReactNode } from 'react';
import { ReportsChart } from '../../charts/poll/ReportsChart.tsx';
import { binsOf } from '../../data/poll/bins.ts';
import type { Poll } from '../../ldp/poll/poll.ts';
import { usePoll } from '../../state/poll.ts';
import type { TaskState } from '../../state/use-task.ts';
import { Figure } from '../../ui/Figure.tsx';
import { formatPercent } from '../../ui/format.ts';
import { nameRuns } from '../../ui/poll/words.ts';
import type { SentReport } from '../../worker/tasks/poll.ts';
import { STAGE_HEIGHT } from './GuessFigure.tsx';

function describe(poll: Poll, { runs, fitsSender, fitsClass }: SentReport): string {
  if (runs.length === 0) return 'This one hints at no answer at all, so it says nothing about its sender.';
  const hint = poll.domain ? nameRuns(poll, runs) : `“${nameRuns(poll, runs)}”`;
  return `This one hints at ${hint}. About ${formatPercent(fitsClass)} of us answered that. For its sender, the chance is ${formatPercent(fitsSender)}.`;
}

export function ReportsFigure({ answer, busy }: TaskState<'pollResult'>): ReactNode {
  const picked = usePoll((store) => store.picked);
  const reports = answer?.result.reports ?? [];
  const rows = reports.flatMap(({ codes }) => codes);
  const report = reports.find(({ codes }) => picked !== undefined && codes.includes(picked));
  const poll = answer?.request.poll;
  const invitation =
    rows.length > 0
      ? 'Each row is one code’s hint. Pick one, or enter a volunteer’s code again to find it.'
      : 'Each code will add a row.';
  return (
    <Figure
      id="poll-reports"
      title="What we sent"
      summary={poll && (report ? describe(poll, report) : invitation)}
      busy={busy}
      height={STAGE_HEIGHT}
      table={
        poll &&
        (() => ({
          columns: ['Hints at', 'Codes', 'Chance that it fits its sender', 'Share of the class that it fits'],
          rows: reports.map(({ runs, codes, fitsSender, fitsClass }) => [
            nameRuns(poll, runs),
            codes.length,
            fitsSender,
            fitsClass,
          ]),
        }))
      }
    >
      {poll && (
        <ReportsChart
          poll={poll}
          bins={binsOf(poll)}
          height={STAGE_HEIGHT}
          reports={reports.map((one) => ({ ...one, count: one.codes.length }))}
          expected={poll.expected}
          picked={report && picked ? rows.indexOf(picked) : undefined}
          onPick={(row) => usePoll.setState({ picked: row === undefined ? undefined : rows[row] })}
        />
      )}
    </Figure>
  );
}
