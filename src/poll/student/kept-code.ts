import { storedText, tryStorage } from '../../data/storage.ts';
import { codeReader } from '../../ldp/poll/code.ts';
import type { Poll } from '../../ldp/poll/poll.ts';

const keyOf = ({ id }: Poll): string => `wavelet-ldp-explorer:code:${id}`;
const wayKeyOf = ({ id }: Poll): string => `wavelet-ldp-explorer:gone:${id}`;

const WAYS = ['sent', 'handed'] as const;
export type Way = (typeof WAYS)[number];

/** The code that this device has already made for the poll. A second one would spend ε again. */
export function keptCode(poll: Poll): string | undefined {
  const kept: unknown[] = [history.state, storedText(keyOf(poll))];
  const read = codeReader(poll);
  return kept.find((code): code is string => typeof code === 'string' && typeof read(code) === 'number');
}

/** The tab's history has it too, which survives a reload where storage is refused. */
export function keepCode(poll: Poll, code: string): void {
  history.replaceState(code, '');
  tryStorage('localStorage', (storage) => storage.setItem(keyOf(poll), code));
}

export function forgetCode(poll: Poll): void {
  history.replaceState(null, '');
  tryStorage('localStorage', (storage) => [keyOf, wayKeyOf].forEach((key) => storage.removeItem(key(poll))));
}

/** Nothing while the code has not gone. */
export const howCodeWent = (poll: Poll, code: string): Way | undefined =>
  WAYS.find((way) => storedText(wayKeyOf(poll)) === `${way} ${code}`);

export function keepHowCodeWent(poll: Poll, code: string, way: Way): void {
  tryStorage('localStorage', (storage) => storage.setItem(wayKeyOf(poll), `${way} ${code}`));
}

export const wouldNewTabFind = (poll: Poll, code: string): boolean => storedText(keyOf(poll)) === code;
