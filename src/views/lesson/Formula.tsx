import { memo, type ReactNode, useState } from 'react';

export interface FormulaText {
  /** One line of TeX each. */
  lines: string[];
  gloss: string;
}

const Typeset = memo(function Typeset({ tex }: { tex: string }): ReactNode {
  const render = (element: HTMLElement | null): void => {
    if (!element) return;
    import('temml').then(
      ({ default: temml }) => temml.render(tex, element, { displayMode: true }),
      () => (element.textContent = tex),
    );
  };
  return <div ref={render} />;
});

/** Folded away, and the typesetter is not even loaded, until it is asked for. */
export function Formula({ lines, gloss }: FormulaText): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details className="fold formula" onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>The formula</summary>
      {isOpen && lines.map((tex) => <Typeset key={tex} tex={tex} />)}
      <p className="hint">{gloss}</p>
    </details>
  );
}
