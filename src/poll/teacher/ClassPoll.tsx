import { type ReactNode, useEffect, useLayoutEffect } from 'react';
import { askServer } from './lecture/hosts.ts';
import { usePoll } from './lecture/store.ts';
import { Placed, usePlacement } from '../../ui/figure/placement.tsx';
import { NOT_PRESENTING } from '../../views/shell/use-presenting.ts';
import type { ViewProps } from '../../views/workbench/view-props.ts';
import { QuestionList } from './room/QuestionList.tsx';
import { AnotherWay } from './setup/AnotherWay.tsx';
import { NewClass } from './setup/NewClass.tsx';
import { Room } from './room/Room.tsx';
import { Setup } from './setup/Setup.tsx';
import { startListening } from './intake/inboxes.ts';
import { useIntake } from './intake/use-intake.tsx';

/** The teacher's side of a class poll. The students' is `src/poll/student`. */
export default function ClassPoll({ update }: ViewProps): ReactNode {
  const { polls, shown, task } = usePoll();
  const isInForm = task?.kind === 'ask' || task?.kind === 'prepare' || task?.kind === 'edit';
  const open = isInForm ? undefined : polls.at(shown);
  const intake = useIntake();
  const isSlide = usePlacement().where === 'slide';
  useEffect(() => void askServer(), []);
  useEffect(startListening, []);
  // The set-up form is no slide.
  useLayoutEffect(() => {
    if (isSlide && !open) update(NOT_PRESENTING);
  }, [isSlide, open, update]);
  return (
    <div className={isSlide ? 'poll slide' : 'poll'}>
      {intake.parts}
      {open && task?.kind === 'list' && <QuestionList />}
      {open && task?.kind === 'newClass' && <NewClass ids={task.ids} />}
      {open && task?.kind === 'wayBack' && <AnotherWay inbox={task.inbox} />}
      {open ? (
        <Room key={open.poll.id} open={open} intake={intake} onExit={() => update(NOT_PRESENTING)} />
      ) : (
        <Placed where="page">
          <Setup onOpenFile={intake.chooseFile} />
        </Placed>
      )}
    </div>
  );
}
