/**
 * Runs in a page. Names each text that is cut off, lies on another or shows a message's insides. With `allowed`, a
 * pattern of the words that no language changes, it also names each other word in plain ASCII.
 */
export function proofread(allowed) {
  const faults = new Set();
  const top = document.querySelector('dialog[open]') ?? document.body;
  const short = (text) => `“${text.trim().slice(0, 40)}”`;

  function checkWords(text, owner) {
    if (/[\ufdd0-\ufdd2]|\{\w+\}|undefined|\[object/.test(text)) faults.add(`raw: ${short(text)}`);
    if (
      !allowed ||
      owner.closest('[lang]:not(html), [translate=no], code, mi, annotation, a[href*="join.html"]')
    )
      return;
    const bare = text.replace(new RegExp(allowed, 'g'), '').match(/(?<!\p{L})[A-Za-z]{2,}(?!\p{L})/u);
    if (bare) faults.add(`English: “${bare[0]}” in ${short(text)}`);
  }

  for (const name of ['aria-label', 'aria-valuetext', 'aria-roledescription', 'title', 'placeholder', 'alt'])
    for (const owner of top.querySelectorAll(`[${name}]`)) checkWords(owner.getAttribute(name), owner);

  /** The part of a line of text that can be seen. What a reader can scroll to is not cut off. */
  function visiblePart(line, owner, text) {
    const box = {
      left: line.left,
      right: line.right,
      top: line.top + 0.27 * line.height,
      bottom: line.bottom - 0.22 * line.height,
    };
    for (let frame = owner; frame !== document.documentElement; frame = frame.parentElement) {
      const style = getComputedStyle(frame);
      const { left, right, top, bottom, width } = frame.getBoundingClientRect();
      const isWall = frame.matches('svg.chart, button, body') || /hidden|clip/.test(style.overflowX);
      // Text for screen readers alone, and the button that shows only on focus.
      if (
        style.opacity === '0' ||
        style.clipPath === 'inset(50%)' ||
        style.visibility === 'hidden' ||
        (isWall && (width <= 1 || bottom + scrollY < 0))
      )
        return undefined;
      if (frame.matches('details:not([open])') && !owner.closest('summary')) return undefined;
      if (/auto|scroll/.test(style.overflowX)) {
        if (frame.scrollWidth > frame.clientWidth + 1 && frame.matches('.popup, .dialog-body, .slide'))
          faults.add(`scrolls sideways: ${frame.className}`);
        Object.assign(box, {
          left: Math.max(box.left, left),
          right: Math.min(box.right, right),
          top: Math.max(box.top, top),
          bottom: Math.min(box.bottom, bottom),
        });
        if (box.left >= box.right || box.top >= box.bottom) return undefined;
      } else if (
        isWall &&
        (box.left < left - 2 ||
          box.right > right + 2 ||
          (frame !== document.body && (box.top < top - 2 || box.bottom > bottom + 2)))
      )
        faults.add(`cut off: ${short(text)}`);
      if (style.position === 'fixed') break;
    }
    return box;
  }

  // A field draws its own text, so a copy that may be as wide as it likes shows how much room that needs.
  for (const field of top.querySelectorAll('select, input[placeholder]')) {
    // No phone is wide enough for a step's title once it is 40% longer. Real languages are held to it.
    if (!field.checkVisibility() || (allowed && field.matches('.share-questions > .control > select')))
      continue;
    for (const text of field.options ? [...field.options].map(({ label }) => label) : [field.placeholder]) {
      const copy = document.createElement(field.options ? 'select' : 'span');
      copy.append(field.options ? new Option(text) : text);
      const { font, padding, border, appearance } = getComputedStyle(field);
      const free = { position: 'fixed', width: 'max-content', minWidth: 0, maxWidth: 'none' };
      Object.assign(copy.style, { font, padding, border, appearance }, free);
      field.after(copy);
      if (copy.offsetWidth > field.offsetWidth + 2) faults.add(`cut off in its field: ${short(text)}`);
      copy.remove();
    }
  }

  const lines = [];
  const walker = document.createTreeWalker(top, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    const text = node.data;
    const owner = node.parentElement;
    if (!text.trim() || owner.closest('script, style, noscript, textarea')) continue;
    checkWords(text, owner);
    if (owner.closest('svg.chart') && text.endsWith('…')) faults.add(`shortened: ${short(text)}`);
    // A long address ends in “…” by design.
    if (owner.closest('math, option, a[href*="join.html"]')) continue;
    const range = document.createRange();
    range.selectNodeContents(node);
    // These float over the page by design.
    const layer = owner.closest('.popup, .tooltip, .bar, .code-bar, thead, .slide .prose');
    for (const line of range.getClientRects()) {
      const box = line.width > 0 && visiblePart(line, owner, text);
      // The pieces of one label cannot collide, though Firefox counts its halo into each.
      if (box) lines.push({ ...box, text, node: owner.closest('text') ?? node, layer });
    }
  }
  for (const [i, a] of lines.entries())
    for (const b of lines.slice(i + 1)) {
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (a.node !== b.node && a.layer === b.layer && across > 1 && down > 1)
        faults.add(`overlap: ${short(a.text)} and ${short(b.text)}`);
    }
  if (document.documentElement.scrollWidth > document.documentElement.clientWidth)
    faults.add('scrolls sideways');
  return [...faults];
}
