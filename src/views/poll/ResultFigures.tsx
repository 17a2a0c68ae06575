import type { ReactNode } from 'react';
import type { OpenPoll } from '../../data/poll/saved.ts';
import type { Poll } from '../../ldp/poll/poll.ts';
import { useTask } from '../../state/use-task.ts';
import { FigureOrigin } from '../../ui/surroundings.ts';
import { formatPeople } from '../../ui/format.ts';
import { EstimateFigure } from './EstimateFigure.tsx';
import { ReportsFigure } from './ReportsFigure.tsx';

export const originOf = (poll: Poll, codes: string[]): string =>
  [poll.question, formatPeople(codes.length), `ε = ${poll.epsilon}`, poll.mechanism].join(' · ');

export function ResultFigures({ poll, codes, guess }: OpenPoll): ReactNode {
  const task = useTask('pollResult', { poll, codes });
  return (
    <FigureOrigin value={originOf(poll, codes)}>
      <ReportsFigure {...task} />
      <EstimateFigure {...task} guess={guess} />
    </FigureOrigin>
  );
}
