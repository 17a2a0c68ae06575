import { createContext, useContext, useState, useSyncExternalStore } from 'react';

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

/** True while a figure waits for more results that its axes depend on. */
export const Settling = createContext(false);

/** An end of an axis. It holds still during a drag, so that what is seen to move is the result. */
export function useHeld(value: number): number {
  const isSettling = useContext(Settling);
  const isHeld =
    useSyncExternalStore(
      subscribe,
      () => isDragging,
      () => false,
    ) || isSettling;
  const [held, setHeld] = useState(value);
  if (!isHeld && !Object.is(held, value)) setHeld(value);
  return isHeld ? held : value;
}
