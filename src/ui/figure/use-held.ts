import { createContext, useContext, useState, useSyncExternalStore } from 'react';
import { usePlacement } from './placement.tsx';

let isDragging = false;
const listeners = new Set<() => void>();

function setDragging(value: boolean): void {
  isDragging = value;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Call this when a slider or a handle is pressed. The drag lasts until the pointer lifts, wherever it does. */
export function startDrag(): void {
  const listening = new AbortController();
  const end = (): void => {
    listening.abort();
    setDragging(false);
  };
  for (const type of ['pointerup', 'pointercancel', 'blur'])
    addEventListener(type, end, { signal: listening.signal });
  setDragging(true);
}

export const isDraggingNow = (): boolean => isDragging;

const useIsDragging = (): boolean => useSyncExternalStore(subscribe, isDraggingNow, () => false);

/** What a thumb or a knob shows. In a drag that is where it was put, since the settings come back a frame late. */
export function useDragged<Value>(value: Value): [shown: Value, put: (value: Value) => void] {
  const [dragged, setDragged] = useState<Value>();
  const isHeld = useIsDragging();
  if (!isHeld && dragged !== undefined) setDragged(undefined);
  return [dragged ?? value, (next) => isHeld && setDragged(next)];
}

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
