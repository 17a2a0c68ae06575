// A browser's translator swaps or refills the text nodes that React holds. React then writes to the wrong node, or fails
// when it moves one (facebook/react#11538). A text that is alone in its element is safe, because React rewrites it whole.
// Any other text that can change belongs in a Phrase.
import {
  type AllHTMLAttributes,
  Component,
  createElement,
  createRef,
  isValidElement,
  type ReactNode,
} from 'react';

interface PhraseProps extends AllHTMLAttributes<HTMLElement> {
  as?: keyof HTMLElementTagNameMap | 'text';
  /** Of an SVG `<text>`. */
  y?: number;
  /** The whole message, if this is only a part. A translator may have moved any of its words in here. */
  partOf?: string;
}

interface DrawnNode {
  node: ChildNode;
  /** Null for an element. */
  text: string | null;
}

const contentsOf = (element: Element): DrawnNode[] =>
  Array.from(element.childNodes, (node) => ({ node, text: node.nodeValue }));

function isTranslated(element: Element, drawn: DrawnNode[]): boolean {
  const textsIn = (nodes: DrawnNode[]): DrawnNode[] => nodes.filter(({ text }) => text !== null);
  const before = textsIn(drawn);
  const now = textsIn(contentsOf(element));
  return (
    now.length !== before.length ||
    now.some(({ node, text }, i) => node !== before[i].node || text !== before[i].text)
  );
}

function putBack(element: Element, drawn: DrawnNode[]): void {
  const own = new Set(drawn.map(({ node }) => node));
  for (const node of [...element.childNodes]) if (!own.has(node)) node.remove();
  drawn.forEach(({ node, text }, i) => {
    node.nodeValue = text;
    const occupant = element.childNodes.item(i);
    // Moving an element would take the focus from it.
    if (occupant !== node) element.insertBefore(node, occupant);
  });
}

/** Whether both have the same words in the same elements. Attributes do not count. */
function readAlike(one: unknown, other: unknown): boolean {
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((child, i) => readAlike(child, other[i]));
  if (isValidElement<PhraseProps>(one) && isValidElement<PhraseProps>(other))
    return (
      one.type === other.type && one.key === other.key && readAlike(one.props.children, other.props.children)
    );
  return one === other;
}

/**
 * An element of texts and other elements, a `<span>` by default. Just before its words change, it undoes a translator's
 * work, and the translator then takes up the new words. A component among its children must always draw the same elements
 * at its top, and no bare text.
 *
 * It is a class because no hook runs before React changes the page.
 */
export class Phrase extends Component<PhraseProps> {
  private readonly element = createRef<HTMLElement>();
  private drawn: DrawnNode[] = [];

  componentDidMount(): void {
    this.remember();
  }

  /** Tells `componentDidUpdate` whether the words change. If they do not, their translation can stay. */
  getSnapshotBeforeUpdate({ partOf, children }: PhraseProps): boolean {
    if (partOf === this.props.partOf && readAlike(children, this.props.children)) return false;
    const element = this.element.current;
    if (element && isTranslated(element, this.drawn)) putBack(element, this.drawn);
    return true;
  }

  componentDidUpdate(_props: PhraseProps, _state: unknown, hasChanged: boolean): void {
    if (hasChanged) this.remember();
  }

  private remember(): void {
    if (this.element.current) this.drawn = contentsOf(this.element.current);
  }

  render(): ReactNode {
    const { as = 'span', ...attributes } = this.props;
    delete attributes.partOf;
    return createElement(as, { ...attributes, ref: this.element });
  }
}
