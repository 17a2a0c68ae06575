import { type ReactNode, useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { pollInLink } from '../data/poll/link.ts';
import type { Poll } from '../ldp/poll/poll.ts';
import { respond } from '../ldp/poll/respond.ts';
import { scaleOf } from '../ldp/poll/scale.ts';
import { Limits } from '../ui/poll/protection.tsx';
import { useMedia } from '../ui/use-media.ts';
import { AnswerForm } from './AnswerForm.tsx';
import { CodeCard } from './CodeCard.tsx';
import { Comparison } from './Comparison.tsx';
import { forgetCode, keepCode, keptCode } from './kept-code.ts';

function Steps({ poll }: { poll: Poll }): ReactNode {
  const [code, setCode] = useState(() => keptCode(poll));
  // The true answer lives here alone, and only until the code is shown.
  const [answer, setAnswer] = useState<number>();
  const scramble = (value: number): void => {
    // Another tab may have answered meanwhile.
    const earlier = keptCode(poll);
    const made = earlier ?? respond(poll, value);
    keepCode(poll, made);
    setCode(made);
    if (!earlier) setAnswer(scaleOf(poll).round(value));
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
        <AnswerForm poll={poll} onAnswer={scramble} />
      ) : answer !== undefined ? (
        <Comparison poll={poll} answer={answer} code={code} onDone={() => setAnswer(undefined)} />
      ) : (
        <CodeCard poll={poll} code={code} onHandOver={handOver} />
      )}
      <Limits />
    </>
  );
}

function onHashChange(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

export function Join(): ReactNode {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const poll = useMemo(() => {
    try {
      return pollInLink(hash);
    } catch (error) {
      return error as Error;
    }
  }, [hash]);
  const isDark = useMedia('(prefers-color-scheme: dark)');
  useLayoutEffect(() => void (document.documentElement.dataset.theme = isDark ? 'dark' : 'light'), [isDark]);
  return (
    <main className="join">
      {poll instanceof Error ? (
        <>
          <h1>Class poll</h1>
          <p className="notice warning" role="alert">
            {poll.message}
          </p>
        </>
      ) : (
        <Steps key={hash} poll={poll} />
      )}
    </main>
  );
}
