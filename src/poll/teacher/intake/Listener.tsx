import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { type InboxNews, LISTEN_PAGE, listeningAddress, waitAfter } from '../../shared/routes.ts';
import { t } from '../../../i18n/translate.ts';

/** Until the first word from an inbox, and between two. ntfy says that it is alive every 45 s. */
const PATIENCE_MILLISECONDS = { first: 10_000, later: 70_000 };
/** Codes are passed on together, and a silence is noticed, this often. */
const BEAT_MILLISECONDS = 200;
const LONGEST_WAIT = 4000;

interface ListenerProps {
  inbox: string;
  topic: string;
  onTexts: (texts: string[]) => void;
  onChange: (isListening: boolean) => void;
}

/** Keeps a connection to one topic, through the page in `src/listen`. Each new try is a new frame. */
export function Listener({ inbox, topic, onTexts, onChange }: ListenerProps): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);
  const failures = useRef(0);
  const [attempt, setAttempt] = useState(0);
  const pass = useEffectEvent(onTexts);
  const report = useEffectEvent(onChange);
  useEffect(() => {
    const texts: string[] = [];
    // By the clock, which runs on while a laptop sleeps.
    let deadline = Date.now() + PATIENCE_MILLISECONDS.first;
    let isLost = false;
    const lose = (): void => {
      isLost = true;
      deadline = Date.now() + waitAfter(++failures.current, LONGEST_WAIT);
      report(false);
    };
    const onMessage = ({ source, data }: MessageEvent<InboxNews>): void => {
      if (source !== frame.current?.contentWindow) return;
      if (data.kind === 'lost') return lose();
      if (data.kind === 'text') texts.push(data.text);
      else report(true);
      [isLost, failures.current, deadline] = [false, 0, Date.now() + PATIENCE_MILLISECONDS.later];
    };
    const passOn = (): void => void (texts.length > 0 && pass(texts.splice(0)));
    const beat = setInterval(() => {
      passOn();
      if (Date.now() < deadline) return;
      if (isLost) setAttempt(attempt + 1);
      else lose();
    }, BEAT_MILLISECONDS);
    addEventListener('message', onMessage);
    addEventListener('pagehide', passOn);
    return () => {
      clearInterval(beat);
      removeEventListener('message', onMessage);
      removeEventListener('pagehide', passOn);
      passOn();
    };
  }, [attempt]);
  const address = encodeURIComponent(listeningAddress(inbox, topic));
  return <iframe key={attempt} ref={frame} hidden title={t('Inbox')} src={`${LISTEN_PAGE}#${address}`} />;
}
