import { sendingAddress, waitAfter } from '../shared/routes.ts';
import { t } from '../../i18n/translate.ts';
import { hostOf } from '../shared/words.ts';

const PATIENCE_MILLISECONDS = 15_000;
const LONGEST_WAIT = 60_000;

/** Why the code has not gone; nothing if it arrived. */
async function post(address: string, code: string): Promise<string | undefined> {
  const host = hostOf(address);
  try {
    const { ok, status } = await fetch(address, {
      method: 'POST',
      body: code,
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      redirect: 'error',
      signal: AbortSignal.timeout(PATIENCE_MILLISECONDS),
    });
    if (ok) return undefined;
    return status === 429
      ? t('Not sent yet: {host} is busy or full.', { host })
      : t('Not sent yet: {host} refused it (error {status}).', { host, status });
  } catch {
    return t('Not sent yet: {host} does not answer.', { host });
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
