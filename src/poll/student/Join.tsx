import { type ReactNode, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import type { ClassPoll } from '../shared/class-poll.ts';
import { activeLanguage } from '../../i18n/catalogue.ts';
import { LANGUAGES } from '../../i18n/languages.ts';
import { t } from '../../i18n/translate.ts';
import { Limits } from '../shared/protection.tsx';
import { useMedia } from '../../ui/browser/use-media.ts';
import { AnswerForm } from './AnswerForm.tsx';
import { HandIn } from './HandIn.tsx';
import { forgetCode, keptCode, scramble } from './kept-code.ts';
import { outbox } from './outbox.ts';

function Steps({ poll }: { poll: ClassPoll }): ReactNode {
  const [code, setCode] = useState(() => keptCode(poll));
  const isEarlierStuck = useSyncExternalStore(outbox.watch, () => outbox.isStuckBesides(code));
  const answer = (value: number): void => {
    setCode(scramble(poll, value));
    scrollTo(0, 0);
  };
  const handOver = (): void => {
    forgetCode(poll);
    setCode(undefined);
  };
  return (
    <>
      <h1 id="question" dir="auto">
        {poll.question}
      </h1>
      {code === undefined ? (
        <AnswerForm poll={poll} onAnswer={answer} />
      ) : (
        <HandIn poll={poll} code={code} onHandOver={handOver} />
      )}
      {isEarlierStuck && (
        <p className="notice warning" role="status">
          {t('An earlier code has not been sent yet. This page keeps trying.')}
        </p>
      )}
      <Limits hasInbox={poll.inbox !== undefined} />
    </>
  );
}

interface JoinProps {
  poll: ClassPoll | Error;
  /** Why the page is in English after all. */
  problem?: string;
  onEnglish: () => void;
}

export function Join({ poll, problem, onEnglish }: JoinProps): ReactNode {
  const isDark = useMedia('(prefers-color-scheme: dark)');
  useLayoutEffect(() => void (document.documentElement.dataset.theme = isDark ? 'dark' : 'light'), [isDark]);
  return (
    <main className="join">
      {problem && (
        <p className="notice" role="status">
          {problem}
        </p>
      )}
      {poll instanceof Error ? (
        <>
          <h1>{t('Class poll')}</h1>
          <p className="notice warning" role="alert">
            {poll.message}
          </p>
        </>
      ) : (
        <Steps poll={poll} />
      )}
      {activeLanguage() !== 'en' && (
        <p className="translated hint">
          {t('Translated by a language model. No native speaker has reviewed it.')}{' '}
          <button type="button" className="link" lang="en" onClick={onEnglish}>
            {LANGUAGES.en}
          </button>
        </p>
      )}
    </main>
  );
}
