import { type ReactNode, useId } from 'react';
import { setAddress, usePoll } from '../../state/poll.ts';
import { hostedAddress, isPublic, pageAddress } from '../share/address.ts';

/** The one-file explorer has no students' page beside it, wherever it is hosted. */
const canServePhones = (): boolean => isPublic() && import.meta.env.MODE !== 'portable';
/** With the longest poll, this still fits a QR code. */
const LONGEST_ADDRESS = 200;

export function isOnLocalNetwork(address: string): boolean {
  return /^(10\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.)[\d.]+$|\.local$|^[^.:]+$/.test(
    new URL(address).hostname,
  );
}

/** Where phones can load the explorer; nothing if no such place is known. */
export function useAddressForPhones(): string | undefined {
  const typed = hostedAddress(usePoll(({ address }) => address).trim());
  return canServePhones() ? pageAddress() : typed && isPublic(typed) ? typed : undefined;
}

/** Asks where phones should load the students' page from, when that is not where the teacher did. */
export function AddressField(): ReactNode {
  const id = useId();
  const typed = usePoll(({ address }) => address);
  const isReachable = useAddressForPhones() !== undefined;
  if (canServePhones()) return null;
  return (
    <div className={isReachable ? 'control address' : 'control notice warning'}>
      <label htmlFor={id}>
        {isReachable ? 'Phones load it from' : 'Phones cannot reach this copy. Where can they load one?'}
      </label>
      <input
        id={id}
        type="text"
        inputMode="url"
        placeholder="http://192.168.1.20:4173/"
        maxLength={LONGEST_ADDRESS}
        value={typed}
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
