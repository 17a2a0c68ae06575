import { sendingAddress, waitAfter } from '../data/poll/inbox.ts';

const PATIENCE_MILLISECONDS = 15_000;
const LONGEST_WAIT = 60_000;

/** The reason for a failure, as the end of a sentence about the inbox; nothing if the code arrived. */
async function post(address: string, code: string): Promise<string | undefined> {
  try {
    const { ok, status } = await fetch(address, {
      method: 'POST',
      body: code,
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      redirect: 'error',
      signal: AbortSignal.timeout(PATIENCE_MILLISECONDS),
    });
    return ok ? undefined : status === 429 ? 'is busy or full' : `refused it (error ${status})`;
  } catch {
    return 'does not answer';
  }
}

/** Sends one and the same code until it arrives, and reports each try. Returns the function that stops it. */
export function sendCode(
  inbox: string,
  topic: string,
  code: string,
  onTry: (failure: string | undefined) => void,
): () => void {
  let isWanted = true;
  const attempt = async (count: number): Promise<void> => {
    const failure = await post(sendingAddress(inbox, topic), code);
    if (!isWanted) return;
    onTry(failure);
    if (failure) timer = setTimeout(() => void attempt(count + 1), waitAfter(count, LONGEST_WAIT));
  };
  let timer = setTimeout(() => void attempt(1));
  return () => {
    isWanted = false;
    clearTimeout(timer);
  };
}
