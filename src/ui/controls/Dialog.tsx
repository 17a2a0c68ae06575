import { type ReactNode, useEffect, useId, useRef } from 'react';
import { t } from '../../i18n/translate.ts';

interface DialogProps {
  title: ReactNode;
  onClose: () => void;
  /** The main button, which stays in sight at the bottom. With one, the other reads “Cancel”. */
  action?: ReactNode;
  /** For a dialog whose changes stay, whichever button ends it. */
  keepsChanges?: boolean;
  footnote?: string;
  className?: string;
  /** What Enter does, wherever it has no meaning of its own. */
  onEnter?: () => void;
  children: ReactNode;
}

export function Dialog(props: DialogProps): ReactNode {
  const { title, onClose, action, keepsChanges, footnote, className, onEnter, children } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const takesEnter = onEnter !== undefined;
  useEffect(() => {
    const element = dialog.current;
    const opener = document.activeElement;
    element?.showModal();
    // Left alone, the focus would start on Cancel while the content is still loading.
    if (takesEnter) element?.focus();
    return () => {
      element?.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, [takesEnter]);
  return (
    <dialog
      ref={dialog}
      className={className}
      aria-labelledby={id}
      tabIndex={-1}
      onKeyDown={(event) => {
        if (
          event.key !== 'Enter' ||
          !onEnter ||
          (event.target as Element).closest('button, summary, select, a')
        )
          return;
        event.preventDefault();
        onEnter();
      }}
      onCancel={(event) => event.target === dialog.current && onClose()}
    >
      <h2 id={id}>{title}</h2>
      <div className="dialog-body stack">{children}</div>
      <div className="actions">
        {footnote && <p className="hint">{footnote}</p>}
        <button type="button" onClick={onClose}>
          {action && !keepsChanges ? t('Cancel') : t('Close')}
        </button>
        {action}
      </div>
    </dialog>
  );
}
