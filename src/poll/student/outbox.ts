import { tryStorage } from '../../data/storage.ts';
import { inboxAddress } from '../../ldp/poll/inbox.ts';
import { type Failure, post } from '../shared/send-code.ts';
import { waitAfter } from '../shared/routes.ts';
import { howCodeWent, keepHowCodeWent } from './kept-code.ts';

/** A code, and where its student chose to send it. */
interface Letter {
  inbox: string;
  id: string;
  code: string;
}

export type Progress = 'sending' | 'sent' | Failure;

const PREFIX = 'wavelet-ldp-explorer:unsent:';
/** As long as an inbox keeps codes. After that, nobody is waiting for this one. */
const KEPT_MILLISECONDS = 12 * 3600_000;
const LONGEST_WAIT = 60_000;

function letterIn(text: string): Letter | undefined {
  try {
    const { inbox, id, code, until } = JSON.parse(text) as Letter & { until: number };
    return until > Date.now() && inboxAddress(inbox) ? { inbox, id, code } : undefined;
  } catch {
    return undefined;
  }
}

/** The codes that earlier visits could not send. Those that are too old are deleted. */
export function unsentLetters(): Letter[] {
  const letters: Letter[] = [];
  tryStorage('localStorage', (storage) => {
    for (const key of Object.keys(storage).filter((name) => name.startsWith(PREFIX))) {
      const letter = letterIn(String(storage.getItem(key)));
      if (letter) letters.push(letter);
      else storage.removeItem(key);
    }
  });
  return letters;
}

/** Sends each code until it arrives, whichever question is on the screen. It never makes a new one. */
export class Outbox {
  private readonly progress = new Map<string, Progress>();
  private readonly watchers = new Set<() => void>();
  private readonly sleepers = new Set<() => void>();

  watch = (watcher: () => void): (() => void) => {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  };

  progressOf(code: string): Progress | undefined {
    return this.progress.get(code);
  }

  isStuckBesides(code: string | undefined): boolean {
    return [...this.progress].some(([other, how]) => other !== code && how !== 'sent' && how !== 'sending');
  }

  /** Cuts every wait short, as when the network comes back. */
  hurry(): void {
    for (const wake of this.sleepers) wake();
  }

  async send({ inbox, id, code }: Letter): Promise<void> {
    if (this.progress.has(code)) return;
    this.note(code, 'sending');
    const key = PREFIX + code;
    const text = JSON.stringify({ inbox, id, code, until: Date.now() + KEPT_MILLISECONDS });
    tryStorage('localStorage', (storage) => storage.setItem(key, storage.getItem(key) ?? text));
    // Another tab may send it first.
    for (let tries = 1; howCodeWent({ id }, code) !== 'sent'; tries++) {
      const failure = await post(inbox, id, code);
      if (!failure) break;
      this.note(code, failure);
      await this.sleep(waitAfter(tries, LONGEST_WAIT));
    }
    keepHowCodeWent({ id }, code, 'sent');
    tryStorage('localStorage', (storage) => storage.removeItem(key));
    this.note(code, 'sent');
  }

  private note(code: string, progress: Progress): void {
    this.progress.set(code, progress);
    for (const watcher of this.watchers) watcher();
  }

  private sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        this.sleepers.delete(wake);
        resolve();
      };
      this.sleepers.add(wake);
      setTimeout(wake, milliseconds);
    });
  }
}

export const outbox = new Outbox();
