import { msg, type Text } from '../../../i18n/translate.ts';
import type { PollMechanism } from '../../../ldp/poll/poll.ts';

export const MECHANISM_NAMES: Record<PollMechanism, Text> = {
  wavelet: msg('Wavelet'),
  'square-wave': msg('Square Wave'),
  coin: msg('Yes or no'),
};
