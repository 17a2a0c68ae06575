import type { ReactNode } from 'react';
import { t } from '../../../i18n/translate.ts';
import type { Connection } from '../../inbox/listener.ts';
import type { ClassPoll } from '../../shared/class-poll.ts';
import { hostOf } from '../../shared/words.ts';
import { explainFault } from '../intake/fault-words.ts';
import { keepClass } from '../intake/InboxStatus.tsx';
import { HAS_POLL_PAGES } from '../lecture/hosts.ts';
import { usePoll } from '../lecture/store.ts';
import { openNewClass, openWayBack } from '../setup/open-form.ts';
import { Phrase } from '../../../ui/text/Phrase.tsx';

/** For questions from a file, which another class may have answered. */
export function WhichClass({ poll: { id, inbox } }: { poll: ClassPoll }): ReactNode {
  const renew = (): void => {
    const { polls, undecided } = usePoll.getState();
    const withSameInbox = polls.filter(({ poll }) => poll.inbox === inbox).map(({ poll }) => poll.id);
    openNewClass(undecided.includes(id) ? undecided : withSameInbox);
  };
  return (
    <>
      <h3>{t('Who will answer?')}</h3>
      <button type="button" className="primary" onClick={renew}>
        {t('Ask a new class')}
      </button>
      {inbox && !HAS_POLL_PAGES ? (
        <p className="hint">{t('This copy cannot listen to an inbox.')}</p>
      ) : (
        <>
          <button type="button" onClick={() => keepClass(inbox)}>
            {t('Keep the same class')}
          </button>
          <p className="hint">
            {inbox
              ? t(
                  'With the same class, the saved QR codes stay in use, and this page collects every code sent to {host}.',
                  {
                    host: hostOf(inbox),
                  },
                )
              : t('With the same class, the saved QR codes stay in use.')}
          </p>
        </>
      )}
    </>
  );
}

/** Stands in the QR code's place until codes are known to come back. */
export function NotProven({ poll, fault }: Connection & { poll: ClassPoll }): ReactNode {
  if (!fault) return <p role="status">{t('Testing that codes come back…')}</p>;
  const { cause, advice } = explainFault(poll.inbox ?? '', fault);
  return (
    <>
      <h3>{t('Codes would not reach you')}</h3>
      <Phrase as="p" role="alert">
        <b>{cause}</b> {advice}
      </Phrase>
      <button type="button" onClick={() => openWayBack(poll)}>
        {t('Change how codes come back')}
      </button>
    </>
  );
}
