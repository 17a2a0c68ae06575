import { useSyncExternalStore } from 'react';

interface Drag {
  /** Whether a button or a finger is down, anywhere on the page. */
  isPressed: boolean;
  /** The name of the slider or knob that the pointer holds. */
  held: string | undefined;
  /** True from a move's first drawn frame until it rests. */
  isMoving: boolean;
}

let drag: Drag = { isPressed: false, held: undefined, isMoving: false };
const listeners = new Set<() => void>();

export const dragNow = (): Drag => drag;

export function setDrag(patch: Partial<Drag>): void {
  drag = { ...drag, ...patch };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useDrag<Part>(partOf: (drag: Drag) => Part): Part {
  const read = (): Part => partOf(drag);
  return useSyncExternalStore(subscribe, read, read);
}

export const isDraggingNow = (): boolean => drag.held !== undefined;

export const useIsDragging = (): boolean => useDrag(isDraggingNow);

export const useIsMoving = (): boolean => useDrag(({ isMoving }) => isMoving);
