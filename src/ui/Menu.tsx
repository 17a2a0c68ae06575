import { type MouseEvent, type ReactNode, useRef, useState } from 'react';
import { usePopup } from './use-popup.ts';

interface MenuProps {
  label: string;
  /** Tells screen readers one menu from another with the same label. */
  subject?: string;
  isQuiet?: boolean;
  /** A button with `data-closes` closes the menu. */
  children: ReactNode;
}

/** A button that opens a panel of controls. */
export function Menu({ label, subject, isQuiet, children }: MenuProps): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const [isOpen, setIsOpen] = useState(false);
  usePopup(isOpen, button, panel, () => setIsOpen(false));
  const onClick = ({ target }: MouseEvent): void => {
    if (!(target instanceof Element && target.closest('[data-closes]'))) return;
    setIsOpen(false);
    button.current?.focus({ preventScroll: true });
  };
  return (
    <div className="menu">
      <button
        ref={button}
        type="button"
        className={isQuiet ? 'quiet' : undefined}
        aria-expanded={isOpen}
        aria-label={subject && `${label} for “${subject}”`}
        onClick={() => setIsOpen(!isOpen)}
      >
        {label}
      </button>
      {isOpen && (
        <div ref={panel} className="popup menu-panel" onClick={onClick}>
          {children}
        </div>
      )}
    </div>
  );
}
