import { type ReactNode, useEffect, useId, useRef } from 'react';

interface DialogProps {
  title: string;
  open?: boolean;
  onClose: () => void;
  /** The buttons at the bottom, which stay in sight. */
  actions: ReactNode;
  children: ReactNode;
}

export function Dialog({ title, open = true, onClose, actions, children }: DialogProps): ReactNode {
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
      <div className="actions">{actions}</div>
    </dialog>
  );
}
