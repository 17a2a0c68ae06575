import { type ReactNode, useState } from 'react';
import type { ClassPoll } from '../../shared/class-poll.ts';
import { joinLink } from '../../shared/link.ts';
import type { OpenPoll } from '../lecture/saved.ts';
import { t } from '../../../i18n/translate.ts';
import { formLink } from '../../../ldp/poll/form.ts';
import { useHosts } from '../lecture/hosts.ts';
import { copyText } from '../../../ui/clipboard.ts';
import { Caution, Inference } from '../../shared/protection.tsx';
import { QrCode } from '../../shared/QrCode.tsx';
import { hostOf } from '../../shared/words.ts';
import { AddressField, asPhonesGetIt, isOnLocalNetwork, usePlaceForPhones } from '../setup/address.tsx';

function LastStep({ inbox, form, handIn }: ClassPoll): ReactNode {
  if (inbox)
    return (
      <>
        {t('Send only the code.')}
        <span className="hint">
          {t(
            'The inbox at {host} gets only scrambled codes, so there is no need to trust it. It does see who sends, and when.',
            { host: hostOf(inbox) },
          )}
        </span>
      </>
    );
  if (form) return t('Send your code to {host}.', { host: formLink(form, '')?.host ?? '' });
  return handIn ? <bdi>{handIn}</bdi> : t('Give back only the code.');
}

export function Invitation(open: OpenPoll): ReactNode {
  const place = usePlaceForPhones();
  const poll = asPhonesGetIt(open.poll, place);
  const link = joinLink(place.address, poll);
  const [copied, setCopied] = useState<string>();
  // Or a link to this computer alone would show for a moment.
  if (!useHosts(({ served }) => served)) return null;
  return (
    <>
      <QrCode text={link} ecc="low" label={t('The link to this poll as a QR code')} />
      <div className="stack">
        <ol className="instructions">
          <li>
            {place.isReachable && isOnLocalNetwork(place.address)
              ? t('Scan this, on the same Wi-Fi.')
              : t('Scan this.')}
          </li>
          <li>{t('Answer. Your phone scrambles it.')}</li>
          <li>
            <LastStep {...poll} />
          </li>
        </ol>
        <Inference epsilon={poll.epsilon} reader="student" />
        <Caution reader="student" />
        <div className="join-link">
          <a href={link} target="_blank" rel="noopener">
            {link}
          </a>
          <button
            type="button"
            aria-live="polite"
            onClick={() => void copyText(link).then((isCopied) => isCopied && setCopied(link))}
          >
            {copied === link ? t('Link copied') : t('Copy link')}
          </button>
        </div>
        <AddressField />
      </div>
    </>
  );
}
