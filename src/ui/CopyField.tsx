import { type ReactNode, useId, useRef, useState } from 'react';
import { copyText } from './clipboard.ts';

export function CopyField({ label, text, rows }: { label: string; text: string; rows: number }): ReactNode {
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
      <label htmlFor={id}>{label}</label>
      <textarea id={id} ref={field} className="code" readOnly rows={rows} value={text} />
      <div className="actions">
        <button type="button" className="primary" disabled={!text} onClick={() => void copy()}>
          Copy
        </button>
        <span className="hint" role="status">
          {outcome?.text === text &&
            (outcome.isCopied ? 'Copied.' : 'It is selected: copy it with your keyboard or menu.')}
        </span>
      </div>
    </div>
  );
}
