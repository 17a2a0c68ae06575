// A browser's translator swaps the page's nodes for its own. React goes on writing to the old ones, and fails when it
// moves them (facebook/react#11538). So each leaves a marker, and is put back as soon as React touches it. The translator
// then takes up the new text.

interface Fiber {
  return: Fiber | null;
  tag: number;
}

const ROOT_TAG = 3;
const CHANGES = { childList: true, characterDataOldValue: true, subtree: true };
const markers = new WeakMap<Node, Comment>();
const marked = new WeakMap<Node, Node>();

/** React has no public way to tell its nodes from others. */
const fiberOf = (node: Node): Fiber | undefined =>
  Object.entries<Fiber>(node as never).find(([key]) => key.startsWith('__reactFiber$'))?.[1];
const isMounted = (fiber?: Fiber): boolean =>
  fiber?.return ? isMounted(fiber.return) : fiber?.tag === ROOT_TAG;
const isForeign = (node: Node): boolean => !(node instanceof Comment || fiberOf(node));
const addsForeign = ({ addedNodes }: MutationRecord): boolean => [...addedNodes].some(isForeign);

function restore(parent?: Node | null): void {
  for (const child of [...(parent?.childNodes ?? [])]) {
    const node = marked.get(child);
    if (node) {
      markers.delete(node);
      child.replaceWith(node);
    } else if (isForeign(child)) child.remove();
  }
}

/** The parent's children before these changes, and those that the changes took from their places. */
function undone(parent: Node, changes: MutationRecord[]): [before: Node[], taken: Set<Node>] {
  const before = [...parent.childNodes] as Node[];
  const taken = new Set<Node>();
  for (const { previousSibling, addedNodes, removedNodes } of changes.toReversed()) {
    before.splice(before.indexOf(previousSibling as Node) + 1, addedNodes.length, ...removedNodes);
    removedNodes.forEach((node) => taken.add(node));
  }
  return [before, taken];
}

function mark(parent: Node, records: MutationRecord[], observer: MutationObserver): void {
  const changes = records.filter(({ target }) => target === parent);
  // What was put in before the translator's first node was React's own doing.
  const start = changes
    .slice(0, changes.findIndex(addsForeign))
    .findLastIndex((one) => one.addedNodes.length);
  const [before, taken] = undone(parent, changes.slice(start + 1));
  let next: Node | null = null;
  for (const node of before.reverse()) {
    if (!taken.has(node)) next = node;
    else if (isMounted(fiberOf(node)) && !markers.has(node)) {
      const marker: Comment = parent.insertBefore(new Comment(), next);
      markers.set(node, marker);
      marked.set((next = marker), node);
      if (!node.isConnected) observer.observe(node, { ...CHANGES, attributes: true });
    }
  }
}

/** A translator may join neighbouring texts. React's own then gets its words back, and a copy stays in its place. */
function unjoin(records: MutationRecord[]): void {
  for (let i = records.length - 1; i > 0; i--) {
    const { target, oldValue } = records[i - 1];
    const { previousSibling, removedNodes } = records[i];
    const isJoined =
      previousSibling === target && target.nodeValue?.startsWith(`${oldValue}${removedNodes[0]?.nodeValue}`);
    if (!isJoined) continue;
    target.parentNode?.replaceChild(target.cloneNode(), target);
    target.nodeValue = oldValue;
  }
}

function follow(records: MutationRecord[], observer: MutationObserver): void {
  const touched = records.map(({ target }) => markers.get(target.getRootNode()));
  unjoin(records);
  records.push(...observer.takeRecords());
  for (const parent of new Set(records.filter(addsForeign).map(({ target }) => target)))
    mark(parent, records, observer);
  for (const marker of touched) restore(marker?.parentNode);
}

/** Keeps everything that React draws in this page alive and current while it is translated. */
export function withstandTranslators(): void {
  new MutationObserver(follow).observe(document.body, CHANGES);
  for (const name of ['removeChild', 'insertBefore', 'appendChild'] as const) {
    const native = Reflect.get(Node.prototype, name) as (...nodes: (Node | null)[]) => Node;
    Node.prototype[name] = function (this: Node, ...nodes: (Node | null)[]) {
      if (nodes.some((node) => node && markers.has(node))) restore(this);
      return native.apply(this, nodes);
    } as never;
  }
}
