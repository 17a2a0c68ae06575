import { useCallback, useEffect, useEffectEvent, useRef } from 'react';
import { figuresOnPage } from '../../settings/figures.ts';
import type { Settings } from '../../settings/settings.ts';
import { useClicker } from '../../ui/browser/use-clicker.ts';
import type { ViewProps } from '../workbench/view-props.ts';
import { forgetWayBack, settingsToGoBackTo } from './way-back.ts';

export const NOT_PRESENTING = { present: false, full: 'none' } as const;

export const afterPresenting = (): Partial<Settings> => settingsToGoBackTo() ?? NOT_PRESENTING;

/** One figure, lesson step or poll on the whole screen. Escape ends it. */
export function usePresenting({ settings, update }: ViewProps): {
  isOn: boolean;
  start: (id: string) => void;
} {
  const { view, present, full } = settings;
  const hasSlides = view === 'lesson' || view === 'poll';
  const isOn = hasSlides ? present : full !== 'none' && view !== 'lab';
  useClicker(isOn && !hasSlides, (turn) => {
    const figures: Settings['full'][] = figuresOnPage(settings);
    update({ full: figures[figures.indexOf(full) + turn] ?? full });
  });
  const lastShown = useRef(full);
  useEffect(() => void (isOn && (lastShown.current = full)), [isOn, full]);
  const stop = useEffectEvent(() => update(afterPresenting()));
  useEffect(() => {
    // One may be left from before a reload.
    if (!isOn) return void forgetWayBack();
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
      const link = forgetWayBack();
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
      forgetWayBack();
      update(hasSlides ? { present: true } : { full: id as Settings['full'] });
      // An iPhone has no full screen, and a frame may be refused it. The layout does not depend on it.
      if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
    },
    [hasSlides, update],
  );
  return { isOn, start };
}
