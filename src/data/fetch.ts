import { t } from '../i18n/translate.ts';

/** A file of the site itself. A failure says what went wrong in the reader's words. */
export async function fetchOwnFile(path: string): Promise<Response> {
  const response = await fetch(path).catch((cause: unknown) => {
    throw new Error(t('The server cannot be reached. Check the connection.'), { cause });
  });
  if (!response.ok) throw new Error(t('The server answered {status}.', { status: response.status }));
  return response;
}
