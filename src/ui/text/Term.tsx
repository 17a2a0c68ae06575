import { memo, type ReactNode, useId, useRef, useState } from 'react';
import { marked } from '../../i18n/marks.ts';
import { GLOSSARY, type TermId } from './glossary.ts';
import { drawMarked, rich, type Slots } from './rich.tsx';
import { usePopup } from '../controls/use-popup.ts';

/** Words that explain themselves on a tap or on focus. */
export function Term({ id, children }: { id: TermId; children: ReactNode }): ReactNode {
  const button = useRef<HTMLSpanElement>(null);
  const tip = useRef<HTMLSpanElement>(null);
  const tipId = useId();
  const [isOpen, setIsOpen] = useState(false);
  usePopup(isOpen, button, tip, () => setIsOpen(false));
  const open = (): void => setIsOpen(true);
  return (
    <>
      {/* A real button would not break across lines, and would part from its full stop. */}
      <span
        ref={button}
        role="button"
        tabIndex={0}
        className="term"
        aria-describedby={isOpen ? tipId : undefined}
        onClick={open}
        onFocus={open}
        onKeyDown={({ key }) => key === 'Enter' && open()}
      >
        {children}
      </span>
      {/* The element stays while it is closed, because the text after it may be a translator's. */}
      {isOpen ? (
        <span ref={tip} id={tipId} role="tooltip" className="popup">
          {rich('<b>{term}.</b> {meaning}', { term: GLOSSARY[id].name(), meaning: GLOSSARY[id].meaning() })}
        </span>
      ) : (
        <span hidden />
      )}
    </>
  );
}

/** Keeps “ε = 1” on one line. */
export const unbroken = (text: string): string => text.replace(/ ([=+]) /g, '\u00a0$1\u00a0');

/** Lets `rich` explain the terms that its message marks. */
export const TERMS: Slots = Object.fromEntries(
  Object.keys(GLOSSARY).map((id) => [id, (words: ReactNode) => <Term id={id as TermId}>{words}</Term>]),
);

/** These are written alike in every language, so they need no mark. */
const SYMBOLS = { epsilon: /ε/, depth: /\bJ\b/, delta: /δ/, squareWave: /SW\s\+\sEMS?/ };

/** A text from `t`, in which the first use of each symbol and of each marked term explains itself. */
export const Explained = memo(function Explained({ children }: { children: string }): ReactNode {
  const text = Object.entries(SYMBOLS).reduce(
    (all, [id, symbol]) => all.replace(symbol, (found) => marked(id, found)),
    unbroken(children),
  );
  const seen = new Set<string>();
  const once =
    (id: TermId) =>
    (words: ReactNode): ReactNode => {
      if (seen.has(id)) return words;
      seen.add(id);
      return <Term id={id}>{words}</Term>;
    };
  return drawMarked(text, Object.fromEntries(Object.keys(GLOSSARY).map((id) => [id, once(id as TermId)])));
});
