// A move is a drag, or a quick series of changes such as a held arrow key makes.
import { afterFrame, runWaiting } from './after-frame.ts';
import { followPointer } from './pointer.ts';
import { dragNow, setDrag } from './store.ts';

/** Changes this close together are one move, as from a held key. */
const REPEAT_MILLISECONDS = 250;
const PAUSE_MILLISECONDS = { inDrag: 1000, otherwise: 300 };
/** After any of these, as after a press or a release, the reader may turn to something that is out of date. */
const ENDS_A_MOVE = ['focusin', 'click', 'wheel', 'beforeprint'];

let lastChange = -Infinity;

const millisecondsStill = (): number => performance.now() - lastChange;

/** Waits, and in a move goes on waiting until nothing has changed for `inMove`. Returns how to cancel. */
export function whenStill(milliseconds: number, inMove: number, job: () => void): () => void {
  let timer = setTimeout(function check() {
    if (dragNow().isMoving && millisecondsStill() < inMove) timer = setTimeout(check, milliseconds);
    else job();
  }, milliseconds);
  return () => clearTimeout(timer);
}

interface Page {
  /** Brings what is in sight up to date. */
  show: () => void;
  /** Brings everything up to date. */
  rest: () => void;
}

/** Decides when the page shows a change. Returns the function to call at each change. */
export function paceChanges(page: Page): (change: { isMovable: boolean }) => void {
  let pause: ReturnType<typeof setTimeout> | undefined;

  const show = (): void => {
    if (!dragNow().isMoving) setDrag({ isMoving: true });
    page.show();
  };
  const rest = (): void => {
    clearTimeout(pause);
    pause = undefined;
    runWaiting();
    if (dragNow().isMoving) setDrag({ isMoving: false });
    page.rest();
  };
  // One timer serves many changes, which is cheaper than setting it again for each.
  const restWhenStillFor = (milliseconds: number): void => {
    const check = (): void => {
      const left = milliseconds - millisecondsStill();
      if (left > 0) pause = setTimeout(check, left);
      else rest();
    };
    pause ??= setTimeout(check, milliseconds);
  };

  followPointer(rest);
  for (const type of ENDS_A_MOVE) addEventListener(type, rest, { capture: true, passive: true });

  return ({ isMovable }) => {
    const { isPressed } = dragNow();
    const isMove = isMovable && (isPressed || millisecondsStill() < REPEAT_MILLISECONDS);
    lastChange = performance.now();
    if (!isMove) return rest();
    restWhenStillFor(isPressed ? PAUSE_MILLISECONDS.inDrag : PAUSE_MILLISECONDS.otherwise);
    afterFrame(show);
  };
}
