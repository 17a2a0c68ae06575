import { type ReactNode, useId } from 'react';
import type { ClassPoll } from '../../shared/class-poll.ts';
import { inboxBeside } from '../../shared/routes.ts';
import { t } from '../../../i18n/translate.ts';
import { chooseAddress, HAS_POLL_PAGES, ownInbox, useHosts } from '../lecture/hosts.ts';
import { Select } from '../../../ui/controls/choices.tsx';
import { hostOf } from '../../shared/words.ts';
import { rich } from '../../../ui/text/rich.tsx';
import { hostedAddress, isPublic, pageAddress } from '../../../views/share/address.ts';

const canServePhones = (): boolean => isPublic() && HAS_POLL_PAGES;
/** With the longest poll, this still fits a QR code. */
const LONGEST_ADDRESS = 200;

export function isOnLocalNetwork(address: string): boolean {
  return /^(10\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.)[\d.]+$|\.local$|^[^.:]+$/.test(
    new URL(address).hostname,
  );
}

interface PlaceForPhones {
  /** Where phones load the students' page. If none is known, this page's own address. */
  address: string;
  isReachable: boolean;
  /** Whether that is the server of this page, and not another copy. */
  isHere: boolean;
}

export function usePlaceForPhones(): PlaceForPhones {
  const { served: { shared = [] } = {}, address: chosen } = useHosts();
  const typed = hostedAddress(chosen.trim());
  if (canServePhones()) return { address: pageAddress(), isReachable: true, isHere: true };
  if (shared.length > 0)
    return { address: shared.find((one) => one === typed) ?? shared[0], isReachable: true, isHere: true };
  return typed && isPublic(typed)
    ? { address: typed, isReachable: true, isHere: false }
    : { address: pageAddress(), isReachable: false, isHere: true };
}

/** Phones know this computer's inbox by another address than it does itself, and another copy's phones not at all. */
export function asPhonesGetIt(poll: ClassPoll, { address, isHere }: PlaceForPhones): ClassPoll {
  return poll.inbox === ownInbox() ? { ...poll, inbox: isHere ? inboxBeside(address) : undefined } : poll;
}

/** Asks where phones should load the students' page from, when that is not where the teacher did. */
export function AddressField(): ReactNode {
  const id = useId();
  const { served, address: typed } = useHosts();
  const { address, isReachable } = usePlaceForPhones();
  const shared = served?.shared ?? [];
  if (canServePhones() || !served || shared.length === 1) return null;
  if (shared.length > 1)
    return (
      <div className="address">
        <Select
          label={t('Phones load it from')}
          value={address}
          options={shared.map(
            (one, i) =>
              [
                one,
                i === 0 ? t('{host} (likely the room’s network)', { host: hostOf(one) }) : hostOf(one),
              ] as const,
          )}
          onChange={(picked) => chooseAddress(picked)}
        />
      </div>
    );
  return (
    <div className={isReachable ? 'control address' : 'control notice warning'}>
      <label htmlFor={id}>
        {isReachable ? t('Phones load it from') : t('Phones cannot reach this copy')}
      </label>
      {!isReachable && (
        <p className="hint">
          {served.hasInbox
            ? rich('Start it again with {option}, or give a hosted copy’s address.', {
                option: <code>--host</code>,
              })
            : rich('Run {command}, or give a hosted copy’s address.', {
                command: <code>wavelet-ldp-explorer --host</code>,
              })}
        </p>
      )}
      <input
        id={id}
        type="text"
        inputMode="url"
        placeholder="https://example.org/ldp/"
        maxLength={LONGEST_ADDRESS}
        value={typed}
        onChange={({ target }) => chooseAddress(target.value)}
      />
    </div>
  );
}
