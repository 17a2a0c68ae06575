import type { ReactNode } from 'react';
import { t } from '../../../i18n/translate.ts';
import { chooseHost } from '../lecture/hosts.ts';
import { hostOf } from '../../shared/words.ts';
import { ownInbox } from '../setup/address.tsx';
import type { InboxState } from './use-inboxes.tsx';

/** Enough to know one's own code by. With all of it, a neighbour who saw it arrive could look up its hint. */
const SHOWN_SYMBOLS = 3;

/** Whether the page is listening, and the last codes that came through. */
export function InboxStatus({ address, status, recent }: InboxState & { address: string }): ReactNode {
  if (status === 'unasked')
    return (
      <p className="inbox">
        <button type="button" onClick={() => chooseHost('inbox', address)}>
          {t('Listen to {host}', { host: hostOf(address) })}
        </button>
      </p>
    );
  const words = {
    connecting: t('Connecting…'),
    listening: t('Listening'),
    lost:
      address === ownInbox()
        ? t('Not listening: this computer’s inbox does not answer. Trying again…')
        : t('Not listening: {host} does not answer. Trying again…', { host: hostOf(address) }),
  };
  return (
    <div className="inbox">
      <p className={`inbox-status ${status}`} role="status">
        {words[status]}
      </p>
      {status !== 'lost' && (
        <p className="recent" aria-hidden="true" translate="no">
          {recent.map((code) => (
            <code key={code}>{code.slice(0, SHOWN_SYMBOLS)}…</code>
          ))}
        </p>
      )}
    </div>
  );
}
