import { type ReactNode, useState } from 'react';
import { joinLink } from '../../data/poll/link.ts';
import type { OpenPoll } from '../../data/poll/saved.ts';
import { formLink } from '../../ldp/poll/form.ts';
import { copyText } from '../../ui/clipboard.ts';
import { Inference } from '../../ui/poll/protection.tsx';
import { QrCode } from '../../ui/poll/QrCode.tsx';
import { pageAddress } from '../share/address.ts';
import { AddressField, isOnLocalNetwork, useAddressForPhones } from './address.tsx';

export function Invitation({ poll }: OpenPoll): ReactNode {
  const address = useAddressForPhones();
  const link = joinLink(address ?? pageAddress(), poll);
  const [copied, setCopied] = useState<string>();
  const form = poll.form === undefined ? undefined : formLink(poll.form, '');
  return (
    <>
      <QrCode text={link} ecc="low" label="The link to this poll as a QR code" />
      <div className="stack">
        <ol className="instructions">
          <li>Scan this{address && isOnLocalNetwork(address) && ', on the same Wi-Fi'}.</li>
          <li>Answer. Your phone scrambles it.</li>
          <li>{form ? `Send your code to ${form.host}.` : 'Give back only the code.'}</li>
        </ol>
        <Inference epsilon={poll.epsilon} reader="student" />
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
