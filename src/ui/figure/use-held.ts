import { createContext, useContext, useState } from 'react';
import { useIsDragging } from '../../drag/store.ts';
import { usePlacement } from './placement.tsx';

/** True while a figure waits for more results that its axes depend on. */
export const HoldsAxes = createContext(false);

/**
 * An end of an axis. It holds still during a drag, so that what is seen to move is the result. In a recording it
 * moves only outwards, and `outer` says which way that is.
 */
export function useHeld(value: number, outer = Math.max): number {
  const isRecorded = usePlacement().where === 'recording';
  const isWaiting = useContext(HoldsAxes);
  const isHeld = useIsDragging() || isWaiting;
  const [held, setHeld] = useState(value);
  const shown = isRecorded ? outer(held, value) : isHeld ? held : value;
  if (!Object.is(held, shown)) setHeld(shown);
  return shown;
}
