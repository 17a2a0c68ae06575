import { flushSync } from 'react-dom';
import { dragNow } from './store.ts';

const FRAME_MILLISECONDS = 16;

let waiting: (() => void)[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;
let frame: number | undefined;
/** When what waits should run. It never lies before the end of the last batch's pause. */
let dueAt = 0;

/** Runs at once all that `afterFrame` holds back. */
export function runWaiting(): void {
  clearTimeout(timer);
  if (frame !== undefined) cancelAnimationFrame(frame);
  frame = undefined;
  const jobs = waiting;
  waiting = [];
  for (const job of jobs) job();
}

function runBatch(): void {
  const start = performance.now();
  flushSync(runWaiting);
  // However slow the figures, they leave half of the time to the pointer and the frames.
  const end = performance.now();
  dueAt = end + (end - start);
}

/**
 * In a drag, holds back a change of state. So the slider's thumb is painted first, and the next settings and the last
 * results take one render between them.
 */
export function afterFrame(job: () => void): void {
  if (!dragNow().isPressed) return job();
  const now = performance.now();
  if (waiting.length === 0) {
    // A browser reports the pointer at the start of a frame, so a timer runs once that frame is painted.
    dueAt = Math.max(dueAt, now);
    timer = setTimeout(runBatch, dueAt - now);
  } else if (now > dueAt + FRAME_MILLISECONDS) {
    // A busy browser runs frames and no timers.
    frame ??= requestAnimationFrame(runBatch);
  }
  waiting.push(job);
}
