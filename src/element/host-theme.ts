/** Light text means a dark page, however the page came by it. */
export function themeAround(element: Element): 'light' | 'dark' {
  // A canvas reads every notation for a colour.
  const pen = document.createElement('canvas').getContext('2d');
  if (!pen) return 'light';
  pen.fillStyle = getComputedStyle(element).color;
  pen.fillRect(0, 0, 1, 1);
  const [red, green, blue] = pen.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? 'dark' : 'light';
}

/** An unseen node that reports each change of the text colour that it inherits. No other event tells of one. */
export function colourWatcher(onChange: () => void): HTMLElement {
  const watcher = document.createElement('span');
  watcher.style.cssText = 'position:absolute;transition:color 1ms';
  watcher.addEventListener('transitionend', onChange);
  return watcher;
}
