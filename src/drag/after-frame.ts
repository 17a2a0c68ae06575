import { flushSync } from 'react-dom';
import { dragNow } from './store.ts';

let waiting: (() => void)[] = [];
let frame = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
/** No batch starts before this time. */
let freeAt = 0;

/** Runs at once all that `afterFrame` holds back. */
export function runWaiting(): void {
  cancelAnimationFrame(frame);
  clearTimeout(timer);
  const jobs = waiting;
  waiting = [];
  for (const job of jobs) job();
}

function runIfFree(): void {
  const start = performance.now();
  if (start < freeAt) return;
  flushSync(runWaiting);
  // However slow the figures, they leave half of the time to the pointer and the frames.
  const end = performance.now();
  freeAt = end + (end - start);
}

/** Runs what waits once this frame is painted, or in the next if the browser finds no time between them. */
function runAfterPaint(): void {
  timer = setTimeout(runIfFree);
  frame = requestAnimationFrame(() => {
    runAfterPaint();
    runIfFree();
  });
}

/**
 * In a drag, holds back a change of state. So the slider's thumb is painted first, and the next settings and the last
 * results take one render between them.
 */
export function afterFrame(job: () => void): void {
  if (!dragNow().isPressed) return job();
  if (waiting.length === 0) frame = requestAnimationFrame(runAfterPaint);
  waiting.push(job);
}
