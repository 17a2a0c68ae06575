import { dragNow, setDrag } from './store.ts';

/** Call this when a slider or a knob is pressed. The drag lasts until the pointer lifts, wherever it does. */
export const startDrag = (name = 'knob'): void => setDrag({ held: name });

/** Keeps the store in step with the pointer, and tells of each press and each release. */
export function followPointer(onPressOrRelease: () => void): void {
  const press = (): void => {
    setDrag({ isPressed: true });
    onPressOrRelease();
  };
  const release = (): void => {
    setDrag({ isPressed: false, held: undefined });
    onPressOrRelease();
  };
  const beforeThePage = { capture: true, passive: true };
  addEventListener('pointerdown', press, beforeThePage);
  addEventListener('pointerup', release, beforeThePage);
  addEventListener('pointercancel', release, beforeThePage);
  addEventListener('blur', release);
  // A menu of the system takes the pointer, and tells nobody when it lifts.
  addEventListener('pointerover', ({ buttons }) => {
    if (dragNow().isPressed && buttons === 0) release();
  });
}
