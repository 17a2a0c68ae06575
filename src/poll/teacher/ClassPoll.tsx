import { type ReactNode, useEffect, useLayoutEffect } from 'react';
import { askServer } from './lecture/hosts.ts';
import { usePoll } from './lecture/store.ts';
import { Placed, usePlacement } from '../../ui/placement.tsx';
import { NOT_PRESENTING } from '../../views/use-presenting.ts';
import type { ViewProps } from '../../views/view-props.ts';
import { Room } from './room/Room.tsx';
import { Setup } from './setup/Setup.tsx';
import { useInboxes } from './intake/use-inboxes.tsx';
import { useIntake } from './intake/use-intake.tsx';

/** The teacher's side of a class poll. The students' is `src/poll/student`. */
export default function ClassPoll({ update }: ViewProps): ReactNode {
  const { polls, shown, isAsking } = usePoll();
  const open = isAsking ? undefined : polls.at(shown);
  const intake = useIntake();
  const [frames, inbox] = useInboxes(polls, shown);
  const isSlide = usePlacement().where === 'slide';
  useEffect(() => void askServer(), []);
  // The set-up form is no slide.
  useLayoutEffect(() => {
    if (isSlide && !open) update(NOT_PRESENTING);
  }, [isSlide, open, update]);
  return (
    <div className={isSlide ? 'poll slide' : 'poll'}>
      {intake.parts}
      {frames}
      {open ? (
        <Room
          key={open.poll.id}
          open={open}
          inbox={inbox}
          intake={intake}
          onExit={() => update(NOT_PRESENTING)}
        />
      ) : (
        <Placed where="page">
          <Setup onOpenFile={intake.chooseFile} />
        </Placed>
      )}
    </div>
  );
}
