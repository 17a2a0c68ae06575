import type { ReactNode } from 'react';
import { TRUTH } from '../../charts/pens.ts';
import { ClassChart } from '../../charts/poll/ClassChart.tsx';
import type { OpenPoll } from '../../data/poll/saved.ts';
import type { Poll } from '../../ldp/poll/poll.ts';
import type { Uncertain } from '../../ldp/poll/summary.ts';
import { useTask } from '../../state/use-task.ts';
import { ExportFooter, Figure } from '../../ui/Figure.tsx';
import { formatPeople } from '../../i18n/format.ts';
import { nameError } from '../../ui/poll/words.ts';
import { STAGE_HEIGHT } from './GuessFigure.tsx';
import { footerOf } from './ResultFigures.tsx';
import { barsTable, sharedCeiling } from './shown-bars.ts';

const MADE_UP = { ...TRUTH, label: 'Made-up truth' };

const marginOf = (poll: Poll, { lower, upper }: Uncertain): string =>
  `±${nameError(poll, (upper - lower) / 2)}`;

/** The class beside a simulated crowd of such classes. */
export function CrowdFigure({ poll, codes }: OpenPoll): ReactNode {
  const request = codes.length > 0 ? { poll, codes } : undefined;
  const [real, simulated] = [
    useTask('pollResult', request),
    useTask('pollCrowd', request, { lane: 'background' }),
  ];
  if (!request)
    return <p className="notice">Once codes are in, this shows what 100 such classes would learn.</p>;
  const [own, crowd] = [real.answer?.result, simulated.answer?.result];
  const counted = (answer: typeof real.answer | typeof simulated.answer): number =>
    answer?.request.codes.length ?? 0;
  const subject = poll.domain ? 'mean' : 'share of yes';
  const chart = {
    poll,
    height: STAGE_HEIGHT,
    title: 'Share of the people',
    ceiling: sharedCeiling([own, crowd]),
  };
  return (
    <ExportFooter value={footerOf(poll, codes.length)}>
      <Figure
        id="poll-class"
        title="One class: ours"
        summary={
          own &&
          `With ${formatPeople(counted(real.answer))}, the noise leaves our ${subject} uncertain by ${marginOf(poll, own.mean)}.`
        }
        busy={real.busy}
        height={STAGE_HEIGHT}
        table={own && (() => barsTable(poll, own))}
      >
        {own && <ClassChart {...chart} bins={own.bins} bars={own.bars} />}
      </Figure>
      <ExportFooter value={`${footerOf(poll, (crowd?.classes ?? 0) * codes.length)} · simulated`}>
        <Figure
          id="poll-crowd"
          title={`${crowd?.classes ?? 100} such classes: simulated`}
          summary={
            crowd &&
            `With ${formatPeople(crowd.classes * counted(simulated.answer))} and the same privacy for each, that falls to ${marginOf(poll, crowd.mean)}. Local privacy needs crowds.`
          }
          note="Their answers are made up. They follow one of the many shapes that fit our codes."
          busy={simulated.busy}
          height={STAGE_HEIGHT}
          table={crowd && (() => barsTable(poll, crowd))}
        >
          {crowd && (
            <ClassChart
              {...chart}
              bins={crowd.bins}
              bars={crowd.bars}
              outline={{ pen: MADE_UP, shares: crowd.truth }}
            />
          )}
        </Figure>
      </ExportFooter>
    </ExportFooter>
  );
}
