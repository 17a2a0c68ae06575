import { t } from '../../../i18n/translate.ts';
import { codeReader, tidyCode } from '../../../ldp/poll/code.ts';
import { CLASS_SIZE } from '../../../ldp/poll/poll.ts';
import { notify } from '../../../state/store.ts';
import { type FoundCodes, isTryAt, type Rejected } from '../intake/find-codes.ts';
import { keepCodes, revise, usePoll, withCodes } from './store.ts';

/** Gives each code to its own question, and says how many were new to each. Throws past the limit. */
function count(codes: string[]): number[] {
  const before = usePoll.getState().polls;
  const known = new Set(before.flatMap((open) => open.codes));
  const fresh = codes.filter((code) => !known.has(code));
  const polls = before.map((open) => {
    const read = codeReader(open.poll);
    return withCodes(
      open,
      fresh.filter((code) => typeof read(code) === 'number'),
    );
  });
  if (polls.some((open) => open.codes.length > CLASS_SIZE.max))
    throw new Error(
      t('A poll takes at most {most} codes, so none of these was added.', { most: CLASS_SIZE.max }),
    );
  const added = polls.map((open, place) => open.codes.length - before[place].codes.length);
  if (added.some(Boolean)) keepCodes(polls);
  const isPutRight = ({ code: typo }: Rejected): boolean => {
    const tidy = tidyCode(typo);
    return codes.some((code) => isTryAt(code, tidy));
  };
  usePoll.setState(({ rejected }) => ({ rejected: rejected.filter((typo) => !isPutRight(typo)) }));
  return added;
}

/** Codes that the teacher typed, pasted, dropped or scanned. */
export function receiveCodes({ codes, rejected }: FoundCodes): void {
  const added = count(codes);
  const { polls, undecided } = usePoll.getState();
  // Codes for a file's questions show that the class is the same.
  if (polls.some(({ poll }, place) => added[place] > 0 && undecided.includes(poll.id)))
    revise({ undecided: [] });
  usePoll.setState((store) => ({
    receipt: {
      added: added[store.shown],
      repeats: added.reduce((left, own) => left - own, codes.length),
      elsewhere: Array.from(added.entries(), ([place, count]) => ({ place, count })).filter(
        ({ place, count }) => place !== store.shown && count > 0,
      ),
    },
    rejected: [...new Map([...rejected, ...store.rejected].map((one) => [one.code, one])).values()],
  }));
}

/** Anyone with the link can write to an inbox, so whatever is not a code is dropped unseen. */
export function receiveFromInbox(texts: string[]): void {
  try {
    count(texts);
  } catch (error) {
    notify((error as Error).message);
  }
}
