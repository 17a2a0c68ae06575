import { type RefObject, useEffect, useEffectEvent, useLayoutEffect } from 'react';
import { clamp } from '../../ldp/numeric/arrays.ts';

const MARGIN = 8;
/** Some of the figure stays in sight, to show what a control does. */
const TALLEST = 0.66;

/** Puts a fixed box under its anchor, or over it where that has more room, and wholly on the screen. */
function place(popup: HTMLElement, anchor: HTMLElement): void {
  const { left, top, bottom } = anchor.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const above = top - 2 * MARGIN;
  const below = innerHeight - bottom - 2 * MARGIN;
  const isBelow = popup.scrollHeight <= below || below >= above;
  popup.style.maxHeight = `${Math.min(isBelow ? below : above, TALLEST * innerHeight)}px`;
  popup.style.top = `${isBelow ? bottom + MARGIN / 2 : top - MARGIN / 2 - popup.offsetHeight}px`;
  popup.style.left = `${clamp(left, MARGIN, clientWidth - MARGIN - popup.offsetWidth)}px`;
}

/** Keeps an open popup beside its anchor, and closes it on Escape or on a press or focus elsewhere. */
export function usePopup(
  isOpen: boolean,
  anchor: RefObject<HTMLElement | null>,
  popup: RefObject<HTMLElement | null>,
  onClose: () => void,
): void {
  const follow = (): void => {
    if (popup.current && anchor.current) place(popup.current, anchor.current);
  };
  useLayoutEffect(follow);
  const onMove = useEffectEvent(follow);
  const close = useEffectEvent(onClose);
  useEffect(() => {
    if (!isOpen) return;
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onElsewhere = ({ type, target }: Event): void => {
      // A press on what takes no focus, such as a label or any button in Safari, gives it to a box around the popup.
      if (type === 'focusin' && target instanceof Node && target.contains(anchor.current)) return;
      if (![anchor, popup].some((part) => target instanceof Node && part.current?.contains(target))) close();
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      // Escape must not also end a presentation.
      event.preventDefault();
      if (popup.current?.contains(document.activeElement)) anchor.current?.focus();
      close();
    };
    for (const type of ['scroll', 'resize']) addEventListener(type, onMove, options);
    for (const type of ['pointerdown', 'focusin']) document.addEventListener(type, onElsewhere, options);
    document.addEventListener('keydown', onKeyDown, options);
    return () => listening.abort();
  }, [isOpen, anchor, popup]);
}
