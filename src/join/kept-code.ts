import { storedText, tryStorage } from '../data/storage.ts';
import { codeReader } from '../ldp/poll/code.ts';
import type { Poll } from '../ldp/poll/poll.ts';

const keyOf = ({ id }: Poll): string => `wavelet-ldp-explorer:code:${id}`;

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
  tryStorage('localStorage', (storage) => storage.removeItem(keyOf(poll)));
}

export const wouldNewTabFind = (poll: Poll, code: string): boolean => storedText(keyOf(poll)) === code;
