import { t } from '../../../i18n/translate.ts';
import type { Fault } from '../../inbox/stream.ts';
import { hostOf } from '../../shared/words.ts';
import { ownInbox } from '../lecture/hosts.ts';

/** Why codes do not come back from an inbox, and what can be done about it. */
export function explainFault(inbox: string, { step, failure }: Fault): { cause: string; advice: string } {
  const host = hostOf(inbox);
  const status = failure;
  switch (failure) {
    case 'silent':
      return inbox === ownInbox()
        ? {
            cause: t('This computer’s inbox does not answer.'),
            advice: t('Check that the command is still running.'),
          }
        : { cause: t('{host} does not answer.', { host }), advice: t('Check the address and the network.') };
    case 'heldBack':
      return {
        cause: t('{host} takes codes, but does not pass them on.', { host }),
        advice: t('A proxy may be holding them back. Ask whoever runs it to turn off buffering.'),
      };
    case 401:
    case 403:
      return {
        cause:
          step === 'send'
            ? t('{host} does not let phones send codes (error {status}).', { host, status })
            : t('{host} does not let this page read codes (error {status}).', { host, status }),
        advice: t('The server must allow both reading and writing without a login.'),
      };
    case 404:
    case 'webPage':
      return {
        cause: t('{host} has no inbox at this address.', { host }),
        advice: t('Give the server’s address alone, with no topic after it.'),
      };
    case 429:
      return {
        cause: t('{host} is busy or full (error {status}).', { host, status }),
        advice: t('It may have had too many requests from your network. Wait a little.'),
      };
    default:
      return {
        cause: t('{host} answers with error {status}.', { host, status }),
        advice: t('Check the address and the network.'),
      };
  }
}
