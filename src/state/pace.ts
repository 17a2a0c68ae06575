import { createContext } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { DEFAULTS, SETTING_KEYS, type Settings, SHAPE_KEYS } from '../settings/settings.ts';
import { useStore } from './store.ts';

/** Two copies of the settings. They differ only while the reader moves something. */
interface Pace {
  /** For what is in sight. It follows a drag once a frame. */
  shown: Settings;
  /** For everything else. It catches up when the move ends or pauses. */
  rested: Settings;
}

export const usePace = create<Pace>(() => ({ shown: DEFAULTS, rested: DEFAULTS }));

export const isMoving = (): boolean => useStore.getState().settings !== usePace.getState().rested;

/** For a render: true from a move's first drawn frame until it rests. */
export const useIsMoving = (): boolean => usePace(({ shown, rested }) => shown !== rested);

/** While true, figures keep what they have and compute nothing. */
export const Paused = createContext(false);

/** Whether the reader sees this figure. Work that only fills a wait is left out if not. */
export const InSight = createContext(true);

/** What sliders and knobs set. A change of any other setting reaches the whole page at once. */
const MOVABLE: (keyof Settings)[] = ['eps', 'n', 'J', 'try', 'range', 'tolerance', 'people', ...SHAPE_KEYS];
/** Changes this close together are one move, as from a held key. */
const REPEAT_MILLISECONDS = 250;
const PAUSE_MILLISECONDS = { inDrag: 1000, otherwise: 300 };
/** After any of these, the reader may turn to something that is out of date. */
const ENDS_A_MOVE = ['pointerdown', 'pointerup', 'pointercancel', 'focusin', 'click', 'wheel', 'beforeprint'];

let isPressed = false;
let lastChange = -Infinity;
let freeAt = 0;
let waiting: (() => void)[] = [];

function runWaiting(): void {
  const jobs = waiting;
  waiting = [];
  for (const job of jobs) job();
}

/** Runs what waits once this frame is painted, or in the next if the browser finds no time between them. */
function scheduleBeat(): void {
  const batch = waiting;
  const beat = (): void => {
    const start = performance.now();
    if (batch !== waiting || start < freeAt) return;
    flushSync(runWaiting);
    // However slow the figures, they leave half of the time to the pointer and the frames.
    freeAt = 2 * performance.now() - start;
  };
  const thisFrame = (): void => {
    if (batch !== waiting) return;
    setTimeout(beat);
    requestAnimationFrame(() => {
      beat();
      thisFrame();
    });
  };
  requestAnimationFrame(thisFrame);
}

/**
 * In a drag, holds back a change of state. So the slider's thumb is painted first, and the next settings and the last
 * results take one render between them.
 */
export function afterFrame(job: () => void): void {
  if (!isPressed) job();
  else if (waiting.push(job) === 1) scheduleBeat();
}

/** Waits, and in a move goes on waiting until the settings have been still for `inMove`. Returns how to cancel. */
export function whenStill(milliseconds: number, inMove: number, job: () => void): () => void {
  let timer = setTimeout(function check() {
    if (isMoving() && performance.now() - lastChange < inMove) timer = setTimeout(check, milliseconds);
    else job();
  }, milliseconds);
  return () => clearTimeout(timer);
}

const show = (): void => usePace.setState({ shown: useStore.getState().settings });

function rest(): void {
  const { settings } = useStore.getState();
  runWaiting();
  if (isMoving()) usePace.setState({ shown: settings, rested: settings });
}

/** Keeps both copies following the store. */
export function followMoves(): void {
  let pause: ReturnType<typeof setTimeout> | undefined;
  useStore.subscribe(({ settings }, before) => {
    if (settings === before.settings) return;
    const isMove =
      (isPressed || performance.now() - lastChange < REPEAT_MILLISECONDS) &&
      SETTING_KEYS.every((key) => settings[key] === before.settings[key] || MOVABLE.includes(key));
    lastChange = performance.now();
    clearTimeout(pause);
    if (!isMove) return rest();
    pause = setTimeout(rest, PAUSE_MILLISECONDS[isPressed ? 'inDrag' : 'otherwise']);
    afterFrame(show);
  });
  const onEnd = ({ type }: Event): void => {
    if (type.startsWith('pointer') || type === 'blur') isPressed = type === 'pointerdown';
    rest();
  };
  for (const type of ENDS_A_MOVE) addEventListener(type, onEnd, { capture: true, passive: true });
  addEventListener('blur', onEnd);
  // A menu of the system takes the pointer, and tells nobody when it lifts.
  addEventListener('pointerover', (event) => isPressed && !event.buttons && onEnd(event));
  rest();
}
