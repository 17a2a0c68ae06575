import { createContext, type RefObject, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

/** Tells a figure that the reader is moving something, and hears whether the figure is in sight. */
export const Watch = createContext<{ isMoving: boolean; setInSight?: (isInSight: boolean) => void }>({
  isMoving: false,
});

/** The page's scroll padding is what its bar of controls covers. */
function uncoveredScreen(inset: number): string {
  const { scrollPaddingTop, scrollPaddingBottom } = getComputedStyle(document.documentElement);
  return [scrollPaddingTop, scrollPaddingBottom]
    .map((edge) => `${-inset - (parseFloat(edge) || 0)}px`)
    .join(' 0px ');
}

/**
 * Whether more than `inset` pixels of a box's height are on the screen. In a frame, this is measured against the host
 * page's viewport, whatever its origin.
 */
export function useIsInSight(box: RefObject<Element | null>, inset = 0): boolean {
  const [isInSight, setIsInSight] = useState(false);
  useEffect(() => {
    let observer: IntersectionObserver | undefined;
    const observe = (): void => {
      observer?.disconnect();
      observer = new IntersectionObserver(
        (entries) => setIsInSight(entries[entries.length - 1].isIntersecting),
        { rootMargin: uncoveredScreen(inset) },
      );
      if (box.current) observer.observe(box.current);
    };
    observe();
    // The bar changes sides with the window's width, in the render that follows.
    const onResize = (): void => void requestAnimationFrame(() => setTimeout(observe));
    addEventListener('resize', onResize);
    return () => {
      removeEventListener('resize', onResize);
      observer?.disconnect();
    };
  }, [box, inset]);
  return isInSight;
}

/** A print shows what is out of sight too, and is laid out as soon as its event has passed. */
export function useIsPrinted(): boolean {
  const [isPrinted, setIsPrinted] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('beforeprint', () => flushSync(() => setIsPrinted(true)), { signal });
    addEventListener('afterprint', () => setIsPrinted(false), { signal });
    return () => listening.abort();
  }, []);
  return isPrinted;
}
