import { type MouseEvent, type ReactElement, type ReactNode, useRef, useState } from 'react';
import { t } from '../../i18n/translate.ts';
import { usePopup } from './use-popup.ts';

interface MenuProps {
  label: string;
  /** Tells screen readers one menu from another with the same label. */
  subject?: string;
  /** Stands in the label's place. */
  icon?: ReactElement;
  isQuiet?: boolean;
  /** A button with `data-closes` closes the menu. A function is called only while the menu is open. */
  children: ReactNode | (() => ReactNode);
}

/** A button that opens a panel of controls. */
export function Menu({ label, subject, icon, isQuiet, children }: MenuProps): ReactNode {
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
        aria-label={subject ? t('{menu} for “{subject}”', { menu: label, subject }) : icon && label}
        onClick={() => setIsOpen(!isOpen)}
      >
        {icon ?? label}
      </button>
      {isOpen && (
        <div ref={panel} className="popup menu-panel" onClick={onClick}>
          {typeof children === 'function' ? children() : children}
        </div>
      )}
    </div>
  );
}
