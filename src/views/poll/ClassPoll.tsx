import { type ReactNode, useEffect, useLayoutEffect } from 'react';
import { askServer } from '../../state/poll-hosts.ts';
import { usePoll } from '../../state/poll.ts';
import { Placed, usePlacement } from '../../ui/placement.tsx';
import { NOT_PRESENTING } from '../use-presenting.ts';
import type { ViewProps } from '../view-props.ts';
import { Room } from './Room.tsx';
import { Setup } from './Setup.tsx';
import { useInboxes } from './use-inboxes.tsx';
import { useIntake } from './use-intake.tsx';

/** The teacher's side of a class poll. The students' is `src/join`. */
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
