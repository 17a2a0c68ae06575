import { type ReactNode, useState } from 'react';
import { msg, t } from '../../i18n/translate.ts';
import { lazyPart } from '../shell/lazy-part.tsx';

export interface FormulaText {
  /** One line of TeX each. */
  lines: string[];
  gloss: string;
}

const Typeset = import.meta.env.FIGURE_FILE
  ? undefined
  : lazyPart(msg('The formula'), () => import('./Typeset.tsx'));

/** Folded away, and the typesetter is not even loaded, until it is asked for. */
export function Formula({ lines, gloss }: FormulaText): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details className="fold formula" onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>{t('The formula')}</summary>
      {isOpen && Typeset && <Typeset lines={lines} />}
      <p className="hint">{gloss}</p>
    </details>
  );
}
