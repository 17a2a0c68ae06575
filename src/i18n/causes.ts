import { t } from './translate.ts';

/** Why something failed. The loader of lazy code has no catalogue, so its errors are known by their names. */
export function causeOf(error: unknown): string {
  const { name, message, status = '' } = error as Error & { status?: number };
  if (name === 'Unreachable') return t('The server cannot be reached. Check the connection.');
  if (name === 'NotStarted') return t('Its code could not be started. Reload the page.');
  if (name !== 'Refused') return message;
  return t('The server answered {status}. If the site has been updated, reload the page.', { status });
}
