const DECK = '.reveal .slides';
/** In the deck's own pixels. */
const HEIGHT = { least: 320, most: 560 };

export const isOnSlide = (element: Element): boolean => element.closest(`${DECK} section`) !== null;

/** A slide of reveal.js does not scroll, so the frame gets the height that the rest of the slide leaves. */
export function fitToSlide(element: Element, frame: HTMLIFrameElement): void {
  const [deck, slide] = [DECK, 'section'].map((selector) => element.closest<HTMLElement>(selector));
  if (!deck || !slide) return;
  frame.style.height = '0';
  const end = Math.max(
    ...Array.from(slide.children, (child) =>
      child instanceof HTMLElement ? child.offsetTop + child.offsetHeight : 0,
    ),
  );
  frame.style.height = `${Math.max(HEIGHT.least, Math.min(HEIGHT.most, deck.offsetHeight - end))}px`;
  // The deck centres each slide by its height, and measures that again only on a resize.
  dispatchEvent(new Event('resize'));
}
