import { sendingAddress } from './routes.ts';

/** An HTTP status, no answer at all, or a web page such as a Wi-Fi's login. */
export type Failure = number | 'silent' | 'webPage';

const PATIENCE_MILLISECONDS = 15_000;

/** No request to an inbox says who makes it, or goes on to another address. */
export const ANONYMOUS: RequestInit = {
  credentials: 'omit',
  referrerPolicy: 'no-referrer',
  redirect: 'error',
};

export function failureOf({ ok, status, headers }: Response): Failure | undefined {
  if (!ok) return status;
  return headers.get('Content-Type')?.startsWith('text/html') ? 'webPage' : undefined;
}

/** Sends one text to a topic. Gives why it has not arrived, or nothing. */
export async function post(inbox: string, topic: string, body: string): Promise<Failure | undefined> {
  const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
  try {
    return failureOf(
      await fetch(sendingAddress(inbox, topic), { ...ANONYMOUS, method: 'POST', body, signal }),
    );
  } catch {
    return 'silent';
  }
}
