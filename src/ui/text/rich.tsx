import { Fragment, isValidElement, type ReactNode } from 'react';
import { marked, type Part, partsOf } from '../../i18n/marks.ts';
import { t, type Values } from '../../i18n/translate.ts';
import { Phrase } from './Phrase.tsx';

/** What a name in a message stands for: a value for `{name}`, or what to put around the words of `<name>…</name>`. */
export type Slots = Record<string, ReactNode | ((words: ReactNode) => ReactNode)>;

const STYLES: Slots = {
  b: (words) => <b>{words}</b>,
  i: (words) => <i>{words}</i>,
  sub: (words) => <sub>{words}</sub>,
  sup: (words) => <sup>{words}</sup>,
};

type DrawText = (text: string) => ReactNode;

/** A component may swap its element at any time, as one that loads does, so it gets a place that stays. */
const steadied = (value: ReactNode): ReactNode =>
  isValidElement(value) && typeof value.type !== 'string' ? <span>{value}</span> : value;

export function drawMarked(text: string, slots: Slots, drawText?: DrawText): ReactNode {
  const drawParts = (parts: Part[]): ReactNode => (
    <Phrase partOf={text}>
      {parts.map((part, i) => (
        <Fragment key={i}>{drawPart(part)}</Fragment>
      ))}
    </Phrase>
  );
  const drawPart = (part: Part): ReactNode => {
    if (typeof part === 'string') return drawText ? drawText(part) : part;
    const slot = part.name in slots ? slots[part.name] : STYLES[part.name];
    const words = part.parts.length > 0 && drawParts(part.parts);
    return typeof slot === 'function' ? slot(words) : (steadied(slot) ?? words);
  };
  return drawParts(partsOf(text));
}

/** Like `t`, for a message with styled words, links or other elements in it. */
export function rich(message: string, slots: Slots = {}): ReactNode {
  const values = Object.entries(slots).map(([name, slot]) => [
    name,
    typeof slot === 'string' || typeof slot === 'number' ? slot : marked(name),
  ]);
  return drawMarked(t(message, Object.fromEntries(values) as Values), slots);
}
