import { useLayoutEffect, useSyncExternalStore } from 'react';
import { clamp } from '../../ldp/numeric/arrays.ts';

/** The page is laid out for this screen. */
const LAPTOP = { width: 1366, height: 768 };
/** A slide is laid out for this one, on which a chart's type is 2.4% of the height. */
const SLIDE = { width: 720, height: 540 };
/** An embed that fits its frame grows past this one. */
const FRAME = { width: 900, height: 600 };

function onResize(notify: () => void): () => void {
  addEventListener('resize', notify);
  return () => removeEventListener('resize', notify);
}

const timesAsLarge = ({ width, height }: typeof LAPTOP): number =>
  Math.min(innerWidth / width, innerHeight / height);

const SCALES = {
  // The page grows more slowly than the screen, or it would undo the browser's zoom.
  page: () => clamp(0.4 + 0.6 * timesAsLarge(LAPTOP), 1, 1.6),
  slide: () => Math.max(1, timesAsLarge(SLIDE)),
  frame: () => Math.max(1, timesAsLarge(FRAME)),
  embed: () => 1,
};

/** Enlarges the type with the screen, and gives the factor for the charts. */
export function usePageScale(layout: keyof typeof SCALES): number {
  const scale = useSyncExternalStore(onResize, SCALES[layout]);
  const isSlide = layout === 'slide';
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
