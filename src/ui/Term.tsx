import { type ReactNode, useId, useRef, useState } from 'react';
import { GLOSSARY, type GlossaryEntry, type TermId } from './glossary.ts';
import { usePopup } from './use-popup.ts';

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
      {isOpen && (
        <span ref={tip} id={tipId} role="tooltip" className="popup">
          <b>{GLOSSARY[id].name}.</b> {GLOSSARY[id].meaning}
        </span>
      )}
    </>
  );
}

/** Keeps “ε = 1” on one line. */
export const unbroken = (text: string): string => text.replace(/ ([=+]) /g, '\u00a0$1\u00a0');

/** A text in which the first use of each term of the glossary explains itself. */
export function Explained({ children }: { children: string }): ReactNode {
  const text = unbroken(children);
  const uses = (Object.keys(GLOSSARY) as TermId[])
    .flatMap((id) => {
      const match = (GLOSSARY[id] as GlossaryEntry).pattern?.exec(text);
      return match ? [{ id, start: match.index, end: match.index + match[0].length }] : [];
    })
    .sort((a, b) => a.start - b.start);
  return [
    ...uses.flatMap(({ id, start, end }, i) => [
      text.slice(uses[i - 1]?.end ?? 0, start),
      <Term key={id} id={id}>
        {text.slice(start, end)}
      </Term>,
    ]),
    text.slice(uses.at(-1)?.end ?? 0),
  ];
}
