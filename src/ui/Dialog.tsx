import { type ReactNode, useEffect, useId, useRef } from 'react';

interface DialogProps {
  title: string;
  open?: boolean;
  onClose: () => void;
  /** The main button, which stays in sight at the bottom. With one, the other reads “Cancel”. */
  action?: ReactNode;
  footnote?: string;
  children: ReactNode;
}

export function Dialog({ title, open = true, onClose, action, footnote, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    const [element, opener] = [dialog.current, document.activeElement];
    if (!open) return;
    element?.showModal();
    return () => {
      element?.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, [open]);
  return (
    <dialog
      ref={dialog}
      aria-labelledby={id}
      onCancel={(event) => event.target === dialog.current && onClose()}
    >
      <h2 id={id}>{title}</h2>
      <div className="dialog-body stack">{children}</div>
      <div className="actions">
        {footnote && <p className="hint">{footnote}</p>}
        <button type="button" onClick={onClose}>
          {action ? 'Cancel' : 'Close'}
        </button>
        {action}
      </div>
    </dialog>
  );
}
