import { type ReactNode, useContext, useLayoutEffect } from 'react';
import { usePoll } from '../../state/poll.ts';
import { Filling } from '../../ui/surroundings.ts';
import { NOT_FILLING } from '../use-filling.ts';
import type { ViewProps } from '../view-props.ts';
import { Room } from './Room.tsx';
import { Setup } from './Setup.tsx';
import { useIntake } from './use-intake.tsx';

const NEVER_FILLING = { isOn: false };

/** The teacher's side of a class poll. The students' is `src/join`. */
export default function ClassPoll({ update }: ViewProps): ReactNode {
  const open = usePoll((store) => store.open);
  const intake = useIntake();
  const isSlide = useContext(Filling).isOn;
  // The set-up form is no slide.
  useLayoutEffect(() => {
    if (isSlide && !open) update(NOT_FILLING);
  }, [isSlide, open, update]);
  return (
    <div className={isSlide ? 'poll slide' : 'poll'}>
      {intake.parts}
      {open ? (
        <Room key={open.poll.id} open={open} intake={intake} onExit={() => update(NOT_FILLING)} />
      ) : (
        <Filling value={NEVER_FILLING}>
          <Setup onOpenFile={intake.chooseFile} />
        </Filling>
      )}
    </div>
  );
}
