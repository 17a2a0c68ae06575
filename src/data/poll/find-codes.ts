import {
  CODE_LENGTH,
  codeReader,
  type Fault,
  FAULTS,
  foldTwins,
  hasCodeShape,
  tidyCode,
} from '../../ldp/poll/code.ts';
import type { Rejection } from '../../ldp/poll/estimate.ts';
import type { Poll } from '../../ldp/poll/poll.ts';

export interface FoundCodes {
  /** Tidy, and as often as they appear. */
  codes: string[];
  rejected: Rejection[];
}

/** Letters and digits that may be a code or, with their neighbours, part of one. */
interface Word {
  written: string;
  folded: string;
}

const LONGEST_STUCK = 30;
const NEAR_MISSES: Fault[] = ['wrong', 'swapped', 'missing', 'extra'];
/** Of something that may be a user name, no more than this is shown. */
const SHOWN_OF_DOUBTFUL = 3;
/** By chance, about one of these in a thousand is a slip away from a valid code. */
const LIKE_A_USER_NAME = /^\D+\d+$|^\d+\D+$/;

/** The runs of words that only spaces and dashes part. */
function* phrasesIn(text: string): Generator<Word[]> {
  // JSON writes a line break as \n, which would stick to the code after it.
  const written = text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\\[nrt]/g, '\n');
  // Folding must keep each letter's place, so those that grow in upper case, such as ß, are left alone.
  const folded = foldTwins(
    written.replace(/[^\0-\x7f]/g, (letter) => (letter.toUpperCase().length > 1 ? '?' : letter)),
  );
  for (const phrase of folded.matchAll(/[A-Z\d][A-Z\d \p{Pd}]*/gu)) {
    if (phrase[0].length < CODE_LENGTH - 3) continue;
    yield Array.from(phrase[0].matchAll(/[A-Z\d]+/g), ({ 0: word, index }) => ({
      folded: word,
      written: written.slice(phrase.index + index, phrase.index + index + word.length),
    }));
  }
}

/** Offers `take` each word, and each run of words of about a code's length. Returns the stretches between those that it took. */
function sift(words: Word[], slack: number, take: (run: Word[]) => boolean): Word[][] {
  const left: Word[][] = [[]];
  next: for (let start = 0; start < words.length; start++) {
    for (let end = start, length = 0; end < words.length && length <= CODE_LENGTH; end++) {
      length += words[end].folded.length;
      if ((end > start && Math.abs(length - CODE_LENGTH) > slack) || !take(words.slice(start, end + 1)))
        continue;
      start = end;
      left.push([]);
      continue next;
    }
    left[left.length - 1].push(words[start]);
  }
  return left;
}

const joined = (run: Word[], form: keyof Word): string => run.map((word) => word[form]).join('');

/** Whether a run that fails the check was still meant as a code. A piece of a hexadecimal id was not. */
function isWrittenAsCode(run: Word[], fault: Fault): boolean {
  const written = joined(run, 'written');
  const upper = written.toUpperCase();
  if (!hasCodeShape(upper) || ![upper, written.toLowerCase()].includes(written)) return false;
  if (fault === 'foreign')
    return run.length === 1 || run.every((word) => word.folded.length === CODE_LENGTH / 2);
  if (run.length > 1 || /^[A-F\d]+$/.test(upper)) return false;
  return fault === 'garbled' || (written === run[0].folded && Math.abs(written.length - CODE_LENGTH) <= 3);
}

/** The codes in a chat log, a form's column or any other text. Nothing else of it is returned. */
export function findCodes(poll: Poll, text: string): FoundCodes {
  const read = codeReader(poll);
  const found: FoundCodes = { codes: [], rejected: [] };
  const isCode = (code: string): boolean =>
    code.length === CODE_LENGTH && hasCodeShape(code) && typeof read(code) === 'number';

  const takeCode = (run: Word[]): boolean => {
    const whole = joined(run, 'folded');
    // A chat's copy can leave a code stuck to a name or a time. One character more is a typo, and is listed.
    const isStuck = whole.length > CODE_LENGTH + 1 && whole.length <= LONGEST_STUCK;
    const codes = (isStuck ? [whole.slice(0, CODE_LENGTH), whole.slice(-CODE_LENGTH)] : [whole]).filter(
      isCode,
    );
    found.codes.push(...codes);
    return codes.length > 0;
  };
  const takeFault = (run: Word[]): boolean => {
    const written = joined(run, 'written');
    if (written.length > LONGEST_STUCK || !/\d/.test(written) || !/\D/.test(written)) return false;
    const fault = read(joined(run, 'folded'));
    // One slip from a valid code is no accident. Anything further off may be a name.
    if (typeof fault === 'number' || !(NEAR_MISSES.includes(fault) || isWrittenAsCode(run, fault)))
      return false;
    const isDoubtful = fault === 'garbled' || fault === 'length' || LIKE_A_USER_NAME.test(written);
    found.rejected.push({
      code: isDoubtful ? `${written.slice(0, SHOWN_OF_DOUBTFUL)}…` : written,
      reason: FAULTS[fault],
    });
    return true;
  };

  for (const words of phrasesIn(text)) for (const rest of sift(words, 0, takeCode)) sift(rest, 1, takeFault);
  return found;
}

/** The same for what was typed as a code, where even a bad try is shown whole with its reason. */
export function readTyped(poll: Poll, typed: string): FoundCodes {
  const code = tidyCode(typed);
  const fault = codeReader(poll)(code);
  if (typeof fault === 'number') return { codes: [code], rejected: [] };
  const found = findCodes(poll, typed);
  return found.codes.length > 0
    ? found
    : { codes: [], rejected: [{ code: typed.trim(), reason: FAULTS[fault] }] };
}
