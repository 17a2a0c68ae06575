import { type ReactNode, useState } from 'react';
import type { ClassPoll } from '../../data/poll/class-poll.ts';
import { joinLink } from '../../data/poll/link.ts';
import type { OpenPoll } from '../../data/poll/saved.ts';
import { formLink } from '../../ldp/poll/form.ts';
import { useHosts } from '../../state/poll-hosts.ts';
import { copyText } from '../../ui/clipboard.ts';
import { Caution, Inference } from '../../ui/poll/protection.tsx';
import { QrCode } from '../../ui/poll/QrCode.tsx';
import { hostOf } from '../../ui/poll/words.ts';
import { AddressField, asPhonesGetIt, isOnLocalNetwork, usePlaceForPhones } from './address.tsx';

function LastStep({ inbox, form, handIn }: ClassPoll): ReactNode {
  if (inbox)
    return (
      <>
        Send only the code.
        <span className="hint">
          The inbox at {hostOf(inbox)} gets only scrambled codes, so there is no need to trust it. It does see
          who sends, and when.
        </span>
      </>
    );
  if (form) return `Send your code to ${formLink(form, '')?.host}.`;
  return handIn ? <bdi>{handIn}</bdi> : 'Give back only the code.';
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
      <QrCode text={link} ecc="low" label="The link to this poll as a QR code" />
      <div className="stack">
        <ol className="instructions">
          <li>Scan this{place.isReachable && isOnLocalNetwork(place.address) && ', on the same Wi-Fi'}.</li>
          <li>Answer. Your phone scrambles it.</li>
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
            {copied === link ? 'Link copied' : 'Copy link'}
          </button>
        </div>
        <AddressField />
      </div>
    </>
  );
}
