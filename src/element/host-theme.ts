type Theme = 'light' | 'dark';

/** Light text means a dark page, however the page came by it. */
export function themeAround(element: Element): Theme {
  // A canvas reads every notation for a colour.
  const pen = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!pen) return 'light';
  pen.fillStyle = getComputedStyle(element).color;
  pen.fillRect(0, 0, 1, 1);
  const [red, green, blue] = pen.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? 'dark' : 'light';
}

const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;

/**
 * Tells of each change of an element's text colour, also while it is hidden. No event says that, so this looks again
 * after each usual cause: an attribute above it, a style sheet, a switch, a fade, or the device's theme.
 */
export function watchColour(element: Element, onChange: () => void, signal: AbortSignal): void {
  const page = element.ownerDocument;
  let known = getComputedStyle(element).color;
  const look = (): void => {
    const before = known;
    known = getComputedStyle(element).color;
    if (known !== before) onChange();
  };
  const edits = new MutationObserver(look);
  edits.observe(page.head, { subtree: true, childList: true, attributes: true, characterData: true });
  for (let above: Element | undefined = element; above; above = parentOf(above))
    edits.observe(above, { attributes: true });
  signal.addEventListener('abort', () => edits.disconnect());
  // A style sheet whose web font is blocked applies, and yet fires `error`.
  for (const type of ['load', 'error', 'change', 'transitionend'])
    page.addEventListener(type, look, { capture: true, signal });
  page.defaultView?.matchMedia('(prefers-color-scheme: dark)').addEventListener('change', look, { signal });
}
