import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { ClassPoll } from '../shared/class-poll.ts';
import { sentences, t } from '../../i18n/translate.ts';
import { hostOf } from '../shared/words.ts';
import { CodeCard } from './CodeCard.tsx';
import { takeFocus } from './focus.ts';
import { OwnHint } from './Hint.tsx';
import { howCodeWent, keepHowCodeWent, type Way, wouldNewTabFind } from './kept-code.ts';
import { sendCode } from './send.ts';

interface HandInProps {
  poll: ClassPoll;
  code: string;
  onHandOver: () => void;
}

/** Everything after the answer: the code goes, and only then is its hint shown. */
export function HandIn({ poll, code, onHandOver }: HandInProps): ReactNode {
  const [way, setWay] = useState(() => howCodeWent(poll, code));
  const [failure, setFailure] = useState<string>();
  const { inbox, id } = poll;
  const went = (how: Way): void => {
    keepHowCodeWent(poll, code, how);
    setWay(how);
  };
  const onTry = useEffectEvent((reason: string | undefined) => {
    setFailure(reason);
    if (!reason) went('sent');
  });
  // A student who hands it in meanwhile does not stop this. It counts once.
  const isSending = inbox !== undefined && way !== 'sent';
  useEffect(() => (isSending ? sendCode(inbox, id, code, onTry) : undefined), [isSending, inbox, id, code]);
  const host = inbox ? hostOf(inbox) : '';
  const isByHand = way === undefined && (!inbox || failure !== undefined);
  return (
    <section key={way} tabIndex={-1} ref={takeFocus} aria-label={t('Your code')}>
      <div role="status">
        {way ? (
          <p className="verdict done">{way === 'sent' ? t('Sent to {host}', { host }) : t('Handed in')}</p>
        ) : failure ? (
          <p className="notice warning">
            {sentences(failure, t('This page keeps trying. You can also give your teacher this code.'))}
          </p>
        ) : (
          <p className="verdict" dir="auto">
            {host
              ? t('Sending to {host}…', { host })
              : (poll.handIn ?? t('Give your teacher only this code.'))}
          </p>
        )}
        <p className="hint">
          {t('This device keeps only the code. Do not answer again, here or in another browser.')}
        </p>
      </div>
      {way && <OwnHint poll={poll} code={code} />}
      {isByHand && (
        <>
          <CodeCard poll={poll} code={code} isUrgent />
          <button type="button" onClick={() => went('handed')}>
            {t('I have handed it in')}
          </button>
        </>
      )}
      {way === undefined && !wouldNewTabFind(poll, code) && (
        <p className="notice warning">
          {t('This browser will not store your code. Keep this tab open until it is in.')}
        </p>
      )}
      {!isByHand && (
        <details className="fold">
          <summary>{t('Show my code')}</summary>
          <CodeCard poll={poll} code={code} isUrgent={false} />
        </details>
      )}
      {way && (
        <details className="fold">
          <summary>{t('Sharing this device?')}</summary>
          <p>{t('Do not answer again yourself: two codes give away twice as much.')}</p>
          <button type="button" onClick={onHandOver}>
            {t('Start again for someone else')}
          </button>
        </details>
      )}
    </section>
  );
}
