import { type ReactNode, useId, useState } from 'react';
import { joinLink } from '../../data/poll/link.ts';
import type { OpenPoll } from '../../data/poll/saved.ts';
import { formLink } from '../../ldp/poll/form.ts';
import { setAddress, usePoll } from '../../state/poll.ts';
import { copyText } from '../../ui/clipboard.ts';
import { Inference } from '../../ui/poll/protection.tsx';
import { QrCode } from '../../ui/poll/QrCode.tsx';
import { hostedAddress, isPublic, pageAddress } from '../share/address.ts';

/** The one-file explorer has no students' page beside it, wherever it is hosted. */
const canServePhones = (): boolean => isPublic() && import.meta.env.MODE !== 'portable';
/** With the longest poll, this still fits a QR code. */
const LONGEST_ADDRESS = 200;

function isOnLocalNetwork(link: string): boolean {
  return /^(10\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.)[\d.]+$|\.local$|^[^.:]+$/.test(new URL(link).hostname);
}

/** Where phones should load the students' page from, when that is not where the teacher did. */
function AddressField({ isReachable }: { isReachable: boolean }): ReactNode {
  const id = useId();
  return (
    <div className={isReachable ? 'control address' : 'control notice warning'}>
      <label htmlFor={id}>
        {isReachable
          ? 'Phones load it from'
          : 'Phones cannot reach this link. Where can they load the explorer?'}
      </label>
      <input
        id={id}
        type="text"
        inputMode="url"
        placeholder="http://192.168.1.20:4173/"
        maxLength={LONGEST_ADDRESS}
        value={usePoll(({ address }) => address)}
        onChange={({ target }) => setAddress(target.value)}
      />
      {!isReachable && (
        <p className="hint">
          Give a hosted copy’s full address, or the one that <code>wavelet-ldp-explorer --host</code> prints.
        </p>
      )}
    </div>
  );
}

export function Invitation({ poll }: OpenPoll): ReactNode {
  const typed = hostedAddress(usePoll(({ address }) => address).trim());
  const elsewhere = !canServePhones() && typed && isPublic(typed) ? typed : undefined;
  const isReachable = canServePhones() || elsewhere !== undefined;
  const link = joinLink(elsewhere ?? pageAddress(), poll);
  const [copied, setCopied] = useState<string>();
  const form = poll.form === undefined ? undefined : formLink(poll.form, '');
  return (
    <>
      <QrCode text={link} ecc="low" label="The link to this poll as a QR code" />
      <div className="stack">
        <ol className="instructions">
          <li>Scan this{isReachable && isOnLocalNetwork(link) && ', on the same Wi-Fi'}.</li>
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
        {!canServePhones() && <AddressField isReachable={isReachable} />}
      </div>
    </>
  );
}
