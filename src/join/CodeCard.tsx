import { type ReactNode, useState } from 'react';
import { formLink } from '../ldp/poll/form.ts';
import type { Poll } from '../ldp/poll/poll.ts';
import { copyText } from '../ui/clipboard.ts';
import { QrCode } from '../ui/poll/QrCode.tsx';
import { halvesOf } from '../ui/poll/words.ts';
import { takeFocus } from './focus.ts';
import { wouldNewTabFind } from './kept-code.ts';

interface CodeCardProps {
  poll: Poll;
  code: string;
  onHandOver: () => void;
}

/** Safe to hold up to a camera: the true answer is gone by now. */
export function CodeCard({ poll, code, onHandOver }: CodeCardProps): ReactNode {
  const [isCopied, setIsCopied] = useState<boolean>();
  const form = poll.form === undefined ? undefined : formLink(poll.form, code);
  return (
    <section tabIndex={-1} ref={takeFocus} aria-label="Your code">
      <p>Your answer is forgotten. Give your teacher only this code.</p>
      <p className="own-code" translate="no">
        {halvesOf(code).map((half, i) => (
          <span key={i}>{half}</span>
        ))}
      </p>
      <QrCode text={code} ecc="quartile" label="Your code as a QR code" />
      {form && (
        <a className="button primary" href={form.href} target="_blank" rel="noreferrer">
          Send it to {form.host}
        </a>
      )}
      <button
        type="button"
        className={form ? undefined : 'primary'}
        aria-live="polite"
        onClick={() => void copyText(code).then(setIsCopied)}
      >
        {isCopied === undefined ? 'Copy my code' : isCopied ? 'Copied' : 'Select the code to copy it'}
      </button>
      {!wouldNewTabFind(poll, code) && (
        <p className="notice warning">
          This browser will not store your code. Keep this tab open: answering again would give away twice as
          much.
        </p>
      )}
      <details className="fold">
        <summary>Sharing this device?</summary>
        <p>Send this code first. Do not answer again yourself: two codes give away twice as much.</p>
        <button type="button" onClick={onHandOver}>
          Start again for someone else
        </button>
      </details>
    </section>
  );
}
