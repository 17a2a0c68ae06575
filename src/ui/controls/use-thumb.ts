import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useReducer, useRef } from 'react';
import { dragNow, useDrag } from '../../drag/store.ts';
import { nearestStep } from './slider-stops.ts';

interface ThumbOptions {
  /** What the slider gives to `startDrag`. */
  dragName: string;
  value: number;
  steps: number[];
  format: (value: number) => string;
  onChange: (value: number) => void;
}

interface Thumb {
  inputRef: RefObject<HTMLInputElement | null>;
  /** For the line under the thumb, whose background image fills it from the left. */
  trackRef: RefObject<HTMLDivElement | null>;
  /** For the element that shows the value in words. */
  readoutRef: RefObject<HTMLSpanElement | null>;
}

/** Replaces all that an element holds, whatever a page translator has put there. */
function replaceText(element: Element, text: string): void {
  const { firstChild, lastChild } = element;
  // A new node would make the browser test every `:has()` rule above it again.
  if (firstChild instanceof Text && firstChild === lastChild) firstChild.data = text;
  else element.textContent = text;
}

/** Writes a slider's place and its value straight to the page, so that a drag needs no render of the slider. */
export function useThumb({ dragName, value, steps, format, onChange }: ThumbOptions): Thumb {
  const inputRef = useRef<HTMLInputElement>(null);
  const trackRef = useRef<HTMLDivElement>(null);
  const readoutRef = useRef<HTMLSpanElement>(null);
  /** Where the pointer has put the thumb. The slider's own value comes back later. */
  const dragged = useRef<number>(undefined);
  const isHeld = useDrag(({ held }) => held === dragName);
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0);

  const draw = useEffectEvent((shown: number): void => {
    const input = inputRef.current;
    const track = trackRef.current;
    const readout = readoutRef.current;
    if (!input || !track || !readout) return;
    const index = nearestStep(steps, shown);
    if (input.valueAsNumber !== index) input.valueAsNumber = index;
    track.style.backgroundSize = `${(100 * index) / Math.max(1, steps.length - 1)}% 100%`;
    const words = format(shown);
    if (input.getAttribute('aria-valuetext') === words) return;
    input.setAttribute('aria-valuetext', words);
    replaceText(readout, words);
  });

  useLayoutEffect(() => {
    if (!isHeld) dragged.current = undefined;
    draw(dragged.current ?? value);
  });

  const onInput = useEffectEvent((index: number): void => {
    if (dragNow().held === dragName) {
      dragged.current = steps[index];
      draw(steps[index]);
    } else {
      // If the new value is refused, nothing else would put the thumb back.
      renderAgain();
    }
    onChange(steps[index]);
  });

  useEffect(() => {
    const input = inputRef.current;
    if (!input) return;
    const listener = (event: Event): void => {
      // React would spend longer on this event than all the rest of the move takes.
      event.stopPropagation();
      onInput(input.valueAsNumber);
    };
    input.addEventListener('input', listener);
    return () => input.removeEventListener('input', listener);
  }, []);

  return { inputRef, trackRef, readoutRef };
}
