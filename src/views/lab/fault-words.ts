import { describeFault } from '../../i18n/audit-faults.ts';
import { formatNumber } from '../../i18n/format.ts';
import { sentences, t } from '../../i18n/translate.ts';
import type { Fault } from '../../worker/lab/faults.ts';
import { PATIENCE_SECONDS } from '../../worker/lab/guest-line.ts';

/** What the sandbox said stands between quotation marks, where no translator sees it. */
const quotable = (text: string): string => text.replace(/[“”«»]/g, '"');

export function faultInWords(fault: Fault): string {
  switch (fault.cause) {
    case 'thrown': {
      const message = quotable(fault.message.replace(/^(Uncaught|uncaught exception:) /, ''));
      return fault.line
        ? t('Line {line} failed: “{message}”', { line: fault.line, message })
        : t('The code failed: “{message}”', { message });
    }
    case 'too-much':
      return t('The reports of so many people do not fit in memory. Choose fewer people.');
    case 'no-randomise':
      return t('The code needs a function named randomise, with an s.');
    case 'needs-estimate':
      return t('These reports are lists, so the code needs its own estimate(reports, epsilon) to be raced.');
    case 'no-shares':
      return t('estimate must return a list: the share of people in each of any number of equal bins.');
    case 'bad-share':
      return sentences(
        t('Share {index} from estimate is “{share}”, but must be a number from 0.', {
          index: fault.index,
          share: String(Number(fault.share.toPrecision(3))),
        }),
        Number.isFinite(fault.share) && t('normSub(shares) mends that.'),
      );
    case 'bad-total':
      return sentences(
        t('The shares from estimate add up to {total}, and not to 1.', {
          total: formatNumber(fault.total, 7),
        }),
        t('normSub(shares) mends that.'),
      );
    case 'timeout':
      return t(
        'The code gave no answer for {seconds} seconds, so it was stopped. Is there an endless loop?',
        {
          seconds: PATIENCE_SECONDS,
        },
      );
    case 'forged':
      return t('The code tampered with the Lab’s messages, so it was stopped.');
    case 'stopped':
      return t('Stopped.');
    case 'other':
      return fault.message;
    default:
      return describeFault(fault);
  }
}

/** Code that has seen people's values can put them in any part of a fault, even its line or a size. */
export function withoutValues(fault: Fault): Fault {
  if (!['timeout', 'stopped', 'needs-estimate', 'forged', 'too-much'].includes(fault.cause))
    return {
      cause: 'other',
      message: t('The code failed on this data. The cause is hidden with the truth.'),
    };
  return fault;
}

/** The others are no fault of the code or the file. */
export const isMistake = ({ cause }: Fault): boolean => cause !== 'stopped' && cause !== 'needs-estimate';
