import { type ReactNode, useContext, useEffect, useLayoutEffect } from 'react';
import { askServer } from '../../state/poll-hosts.ts';
import { usePoll } from '../../state/poll.ts';
import { Filling } from '../../ui/surroundings.ts';
import { NOT_FILLING } from '../use-filling.ts';
import type { ViewProps } from '../view-props.ts';
import { Room } from './Room.tsx';
import { Setup } from './Setup.tsx';
import { useInboxes } from './use-inboxes.tsx';
import { useIntake } from './use-intake.tsx';

const NEVER_FILLING = { isOn: false };

/** The teacher's side of a class poll. The students' is `src/join`. */
export default function ClassPoll({ update }: ViewProps): ReactNode {
  const { polls, shown, isAsking } = usePoll();
  const open = isAsking ? undefined : polls.at(shown);
  const intake = useIntake();
  const [frames, inbox] = useInboxes(polls, shown);
  const isSlide = useContext(Filling).isOn;
  useEffect(() => void askServer(), []);
  // The set-up form is no slide.
  useLayoutEffect(() => {
    if (isSlide && !open) update(NOT_FILLING);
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
          onExit={() => update(NOT_FILLING)}
        />
      ) : (
        <Filling value={NEVER_FILLING}>
          <Setup onOpenFile={intake.chooseFile} />
        </Filling>
      )}
    </div>
  );
}
