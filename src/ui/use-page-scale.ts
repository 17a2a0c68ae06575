import { useLayoutEffect, useSyncExternalStore } from 'react';
import { clamp } from '../ldp/arrays.ts';

/** The page is laid out for this screen. */
const LAPTOP = { width: 1366, height: 768 };
/** A slide is laid out for this one, on which a chart's type is 2.4% of the height. */
const SLIDE = { width: 720, height: 540 };

function onResize(notify: () => void): () => void {
  addEventListener('resize', notify);
  return () => removeEventListener('resize', notify);
}

const timesAsLarge = ({ width, height }: typeof LAPTOP): number =>
  Math.min(innerWidth / width, innerHeight / height);

/** Enlarges the type with the screen, and gives the factor for the charts. */
export function usePageScale(isSlide: boolean): number {
  const scale = useSyncExternalStore(onResize, () =>
    // The page grows more slowly than the screen, or it would undo the browser's zoom.
    isSlide ? Math.max(1, timesAsLarge(SLIDE)) : clamp(0.4 + 0.6 * timesAsLarge(LAPTOP), 1, 1.6),
  );
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.classList.toggle('presenting', isSlide);
    root.style.fontSize = `${100 * scale}%`;
    return () => {
      root.classList.remove('presenting');
      root.style.removeProperty('font-size');
    };
  }, [isSlide, scale]);
  return scale;
}
