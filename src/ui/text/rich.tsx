import { Fragment, type ReactNode } from 'react';
import { marked, type Part, partsOf } from '../../i18n/marks.ts';
import { t, type Values } from '../../i18n/translate.ts';

/** What a name in a message stands for: a value for `{name}`, or what to put around the words of `<name>…</name>`. */
export type Slots = Record<string, ReactNode | ((words: ReactNode) => ReactNode)>;

const STYLES: Slots = {
  b: (words) => <b>{words}</b>,
  i: (words) => <i>{words}</i>,
  sub: (words) => <sub>{words}</sub>,
  sup: (words) => <sup>{words}</sup>,
};

type DrawText = (text: string) => ReactNode;

function drawParts(parts: Part[], slots: Slots, drawText?: DrawText): ReactNode {
  return parts.map((part, i) => {
    if (typeof part === 'string') return drawText ? <Fragment key={i}>{drawText(part)}</Fragment> : part;
    const slot = part.name in slots ? slots[part.name] : STYLES[part.name];
    const words = drawParts(part.parts, slots, drawText);
    return <Fragment key={i}>{typeof slot === 'function' ? slot(words) : (slot ?? words)}</Fragment>;
  });
}

export const drawMarked = (text: string, slots: Slots, drawText?: DrawText): ReactNode =>
  drawParts(partsOf(text), slots, drawText);

/** Like `t`, for a message with styled words, links or other elements in it. */
export function rich(message: string, slots: Slots = {}): ReactNode {
  const values = Object.entries(slots).map(([name, slot]) => [
    name,
    typeof slot === 'string' || typeof slot === 'number' ? slot : marked(name),
  ]);
  return drawMarked(t(message, Object.fromEntries(values) as Values), slots);
}
