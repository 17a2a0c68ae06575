import { type ReactNode, useId, useRef, useState } from 'react';
import { t } from '../../i18n/translate.ts';
import { copyText } from '../browser/clipboard.ts';

interface CopyFieldProps {
  label: string;
  text: string;
  /** What to do with the text. */
  hint?: string;
  /** Stands in the label's place, where there are several texts. */
  choice?: ReactNode;
  /** A button that matters more than Copy. */
  before?: ReactNode;
}

export function CopyField({ label, text, hint, choice, before }: CopyFieldProps): ReactNode {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState<{ text: string; isCopied: boolean }>();
  const copy = async (): Promise<void> => {
    const isCopied = await copyText(text);
    if (!isCopied) field.current?.select();
    setOutcome({ text, isCopied });
  };
  return (
    <div className="control">
      {choice ?? <label htmlFor={id}>{label}</label>}
      <textarea id={id} ref={field} className="code" readOnly rows={2} aria-label={label} value={text} />
      <div className="actions">
        {before}
        <button
          type="button"
          className={before ? undefined : 'primary'}
          disabled={!text}
          onClick={() => void copy()}
        >
          {t('Copy')}
        </button>
        <span className="hint" role="status">
          {outcome?.text !== text
            ? hint
            : outcome.isCopied
              ? t('Copied.')
              : t('It is selected: copy it with your keyboard or menu.')}
        </span>
      </div>
    </div>
  );
}
