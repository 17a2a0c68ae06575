/**
 * Runs in the page, and stands in for Chrome's translator: it swaps every text for `<font>` elements, now and whenever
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

/**
 * Runs in the page, and stands in for Firefox's translator. It takes out an element's children, refills the same text
 * nodes in order, and puts them back. Neighbouring texts come back as one, so the last nodes are left over.
 *
 * `shifts` also moves the first word after each element into that element, as another language's order of words may.
 */
export function refill({ shifts = false } = {}) {
  const written = new WeakMap();
  window.refilled = 0;
  const isWanted = (element) => !element.closest('[translate="no"], script, style, textarea, head');
  const lastTextIn = (element) =>
    element.lastChild instanceof Element ? lastTextIn(element.lastChild) : element.lastChild;
  const write = (text, data) => written.set(text, (text.data = data));
  const translationOf = (element) => {
    const pieces = [];
    for (const node of element.childNodes) {
      if (!(node instanceof Text)) pieces.push(node);
      else if (typeof pieces.at(-1) === 'string') pieces[pieces.length - 1] += node.data;
      else pieces.push(node.data);
    }
    return pieces;
  };
  const shiftWords = (pieces) =>
    pieces.map((piece, i) => {
      const before = pieces[i - 1]?.hidden ? pieces[i - 2] : pieces[i - 1];
      const target = typeof piece === 'string' && before?.matches?.('.term, b') && lastTextIn(before);
      const word = target && isWanted(target.parentElement) && /^\s*\S+(?=\s)/.exec(piece)?.[0];
      if (!word) return piece;
      write(target, target.data + word);
      return piece.slice(word.length);
    });
  const merge = (element) => {
    const texts = [...element.childNodes].filter((node) => node instanceof Text);
    if (texts.every((text) => written.get(text) === text.data || !text.data.trim())) return;
    const pieces = shifts ? shiftWords(translationOf(element)) : translationOf(element);
    element.replaceChildren();
    for (const piece of pieces) {
      const node = typeof piece === 'string' ? texts.shift() : piece;
      if (node !== piece) write(node, piece);
      element.append(node);
    }
    window.refilled++;
  };
  const pass = () => [...document.querySelectorAll('body *')].filter(isWanted).forEach(merge);
  new MutationObserver(pass).observe(document, { childList: true, characterData: true, subtree: true });
  pass();
}
