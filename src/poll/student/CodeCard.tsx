import { type ReactNode, useState } from 'react';
import { t } from '../../i18n/translate.ts';
import { formLink } from '../../ldp/poll/form.ts';
import type { Poll } from '../../ldp/poll/poll.ts';
import { copyText } from '../../ui/browser/clipboard.ts';
import { QrCode } from '../shared/QrCode.tsx';
import { halvesOf } from '../shared/words.ts';

/** The code, and every way to hand it in oneself. Safe to hold up to a camera: the true answer is gone by now. */
export function CodeCard(props: { poll: Poll; code: string; isUrgent: boolean }): ReactNode {
  const { poll, code, isUrgent } = props;
  const [isCopied, setIsCopied] = useState<boolean>();
  const form = poll.form === undefined ? undefined : formLink(poll.form, code);
  return (
    <div className="code-card">
      <p className="own-code" translate="no">
        {halvesOf(code).map((half, i) => (
          <span key={i}>{half}</span>
        ))}
      </p>
      <QrCode text={code} ecc="quartile" label={t('Your code as a QR code')} />
      {form && (
        <a
          className={isUrgent ? 'button primary' : 'button'}
          href={form.href}
          target="_blank"
          rel="noreferrer"
        >
          {t('Send it to {host}', { host: form.host })}
        </a>
      )}
      <button
        type="button"
        className={isUrgent && !form ? 'primary' : undefined}
        aria-live="polite"
        onClick={() => void copyText(code).then(setIsCopied)}
      >
        {isCopied === undefined
          ? t('Copy my code')
          : isCopied
            ? t('Copied')
            : t('Select the code to copy it')}
      </button>
    </div>
  );
}
