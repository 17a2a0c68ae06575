import { cryptoRandom } from '../../ldp/random/generator.ts';
import type { Connection, Report, Stop } from './listener.ts';

type Message =
  | { kind: 'ask'; wantsAll: boolean }
  | { kind: 'report'; since: number; connection?: Connection; texts: string[] };

/** The first wait for an answer is short, because it delays a tab that is alone. */
const MILLISECONDS = { firstAnswer: 200, answer: 1500, betweenAsks: 1500 };

/**
 * Lets one tab listen for all that use this name, since a browser has only six connections to a host. The others ask
 * after it, and take over when it is closed or frozen. Plain http has no Web Locks to do this.
 */
export function listenInOneTab(name: string, listen: (report: Report) => Stop, report: Report): Stop {
  let channel: BroadcastChannel;
  try {
    channel = new BroadcastChannel(name);
  } catch {
    // A browser that refuses storage may refuse this too.
    return listen(report);
  }
  /** While this tab listens. Of two that do, the one that began first goes on. */
  let turn: { since: number; stop?: Stop; connection?: Connection; heard: Set<string> } | undefined;
  let timer: ReturnType<typeof setTimeout>;

  const send = (message: Message): void => {
    channel.postMessage(message);
  };
  const announce = (texts: string[]): void => {
    if (turn) send({ kind: 'report', since: turn.since, connection: turn.connection, texts });
  };
  const takeTurn = (): void => {
    const own: typeof turn = (turn = { since: Date.now() + cryptoRandom(), heard: new Set() });
    announce([]);
    own.stop = listen((connection, texts) => {
      own.connection = connection;
      for (const text of texts) own.heard.add(text);
      announce(texts);
      report(connection, texts);
    });
  };
  const ask = (wantsAll: boolean): void => {
    send({ kind: 'ask', wantsAll });
    timer = setTimeout(takeTurn, wantsAll ? MILLISECONDS.firstAnswer : MILLISECONDS.answer);
  };
  const standDown = (): void => {
    clearTimeout(timer);
    turn?.stop?.();
    turn = undefined;
  };

  channel.onmessage = ({ data }: MessageEvent<Message>) => {
    if (data.kind === 'ask') return announce(data.wantsAll && turn ? [...turn.heard] : []);
    if (turn && turn.since < data.since) return announce([]);
    standDown();
    timer = setTimeout(ask, MILLISECONDS.betweenAsks, false);
    if (data.connection) report(data.connection, data.texts);
  };
  ask(true);
  return () => {
    standDown();
    channel.close();
  };
}
