import { useCallback, useEffect, useEffectEvent, useRef } from 'react';
import { figuresOf } from '../../settings/figures.ts';
import type { Settings } from '../../settings/settings.ts';
import { useClicker } from '../../ui/browser/use-clicker.ts';
import type { ViewProps } from '../workbench/view-props.ts';

export const NOT_PRESENTING = { present: false, full: 'none' } as const;

let wayBack: { settings: Settings; link: HTMLElement } | undefined;

/** For a link to a figure at other settings: the reader's own come back when that figure is left. */
export function comeBackTo(settings: Settings, link: HTMLElement): void {
  wayBack = { settings, link };
}

export const afterPresenting = (): Partial<Settings> => wayBack?.settings ?? NOT_PRESENTING;

/** One figure, lesson step or poll on the whole screen. Escape ends it. */
export function usePresenting({ settings: { view, present, full }, update }: ViewProps): {
  isOn: boolean;
  start: (id: string) => void;
} {
  const hasSlides = view === 'lesson' || view === 'poll';
  const isOn = hasSlides ? present : full !== 'none' && view !== 'lab';
  useClicker(isOn && !hasSlides, (turn) => {
    const figures: Settings['full'][] = figuresOf(view);
    update({ full: figures[figures.indexOf(full) + turn] ?? full });
  });
  const lastShown = useRef(full);
  useEffect(() => void (isOn && (lastShown.current = full)), [isOn, full]);
  const stop = useEffectEvent(() => update(afterPresenting()));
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
      const link = wayBack?.link;
      wayBack = undefined;
      requestAnimationFrame(() => {
        link?.focus();
        (link ?? document.querySelector(`[data-figure="${lastShown.current}"]`))?.scrollIntoView({
          block: 'center',
        });
      });
    };
  }, [isOn]);
  const start = useCallback(
    (id: string) => {
      // The link may have been opened in another tab.
      wayBack = undefined;
      update(hasSlides ? { present: true } : { full: id as Settings['full'] });
      // An iPhone has no full screen, and a frame may be refused it. The layout does not depend on it.
      if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
    },
    [hasSlides, update],
  );
  return { isOn, start };
}
