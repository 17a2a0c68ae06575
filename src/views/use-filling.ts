import { type ContextType, useEffect, useEffectEvent, useMemo, useRef } from 'react';
import { type Settings, VIEW_FIGURES, viewOf } from '../state/settings.ts';
import type { Filling } from '../ui/surroundings.ts';
import { useClicker } from '../ui/use-clicker.ts';
import type { ViewProps } from './view-props.ts';

export const NOT_FILLING = { present: false, full: 'none' } as const;

/** One figure, lesson step or poll on the whole screen. Escape ends it. */
export function useFilling({
  settings: { view, present, full },
  update,
}: ViewProps): ContextType<typeof Filling> {
  const hasSlides = view === 'lesson' || view === 'poll';
  const isOn = hasSlides ? present : full !== 'none';
  useClicker(isOn && !hasSlides, (turn) => {
    const figures: Settings['full'][] = VIEW_FIGURES.filter((id) => viewOf(id) === view);
    update({ full: figures[figures.indexOf(full) + turn] ?? full });
  });
  const lastShown = useRef(full);
  useEffect(() => void (isOn && (lastShown.current = full)), [isOn, full]);
  const stop = useEffectEvent(() => update(NOT_FILLING));
  useEffect(() => {
    if (!isOn) return;
    const listening = new AbortController();
    const options = { signal: listening.signal };
    addEventListener(
      'keydown',
      (event) =>
        event.key === 'Escape' &&
        !event.defaultPrevented &&
        !document.querySelector('dialog[open]') &&
        stop(),
      options,
    );
    document.addEventListener('fullscreenchange', () => document.fullscreenElement ?? stop(), options);
    return () => {
      listening.abort();
      if (document.fullscreenElement) void document.exitFullscreen();
      requestAnimationFrame(() =>
        document.querySelector(`[data-figure="${lastShown.current}"]`)?.scrollIntoView({ block: 'center' }),
      );
    };
  }, [isOn]);
  return useMemo(() => {
    const start = (id: string): void => {
      update(hasSlides ? { present: true } : { full: id as Settings['full'] });
      // An iPhone has no full screen, and a frame may be refused it. The layout does not depend on it.
      if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
    };
    return { isOn, start: isOn ? undefined : start };
  }, [isOn, hasSlides, update]);
}
