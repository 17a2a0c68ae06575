import { createContext, useEffect, useState } from 'react';
import { usePlacement } from './placement.tsx';
import { useMedia } from '../browser/use-media.ts';

export const GLIDE_MILLISECONDS = 200;

/** Whether a glide in the chart inside is worth its frames. */
export const MayGlide = createContext(true);

export function useReducedMotion(): boolean {
  const isRecorded = usePlacement().where === 'recording';
  return useMedia('(prefers-reduced-motion: reduce)') || isRecorded;
}

export const easeOut = (share: number): number => 1 - (1 - share) ** 3;

/**
 * Goes from 0 to 1 over the given time, and again whenever `take` changes. With no take, or with reduced motion,
 * it stays at 1. It starts with the first frame, so nothing plays unseen in a background tab.
 */
export function usePlayhead(milliseconds: number, take: string | number | undefined): number {
  const [reached, setReached] = useState({ take, share: 0 });
  const isStill = useReducedMotion() || take === undefined;
  useEffect(() => {
    if (isStill) return;
    let start: number | undefined;
    let frame = requestAnimationFrame(function advance(now) {
      const share = Math.min(1, (now - (start ??= now)) / milliseconds);
      setReached({ take, share });
      if (share < 1) frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [milliseconds, take, isStill]);
  return isStill ? 1 : reached.take === take ? reached.share : 0;
}

/** True while `isOn` is, and for one glide afterwards. */
export function useLingering(isOn: boolean): boolean {
  const [lingers, setLingers] = useState(isOn);
  const isStill = useReducedMotion();
  if (isOn && !lingers) setLingers(true);
  useEffect(() => {
    if (isOn) return;
    const timer = setTimeout(() => setLingers(false), GLIDE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isOn]);
  return isOn || (lingers && !isStill);
}
