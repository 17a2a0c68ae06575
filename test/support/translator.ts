/**
 * Runs in the page, and stands in for a browser's translator: it swaps every text for `<font>` elements, now and whenever
 * new text appears. What it would send away collects in `window.sent`.
 *
 * `joins` first merges neighbouring texts, and `bare` swaps them for new texts with no element around them.
 */
export function translate({ joins = false, bare = false } = {}) {
  const own = new WeakSet();
  window.sent = new Set();
  const isWanted = (element) => !element.closest('[translate="no"], script, style, textarea');
  const pass = () => {
    const texts = [];
    const walker = document.createTreeWalker(document.documentElement, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      if (own.has(text) || !text.parentElement || !text.data.trim() || !isWanted(text.parentElement))
        continue;
      for (let next; joins && (next = text.nextSibling) instanceof Text && !own.has(next); next.remove())
        text.appendData(next.data);
      window.sent.add(text.data);
      let swapped = new Text(text.data);
      own.add(swapped);
      if (text.parentElement.closest('svg, head')) continue;
      for (let depth = 0; depth < 2 && !bare; depth++) {
        const font = document.createElement('font');
        font.append(swapped);
        swapped = font;
      }
      text.replaceWith(swapped);
    }
    for (const name of ['aria-label', 'title', 'placeholder', 'alt'])
      for (const element of document.querySelectorAll(`[${name}]`))
        if (isWanted(element)) window.sent.add(element.getAttribute(name));
  };
  new MutationObserver(pass).observe(document, { childList: true, characterData: true, subtree: true });
  if (document.documentElement) pass();
}
