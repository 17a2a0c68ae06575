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

const NEAR_MISSES: (number | Fault)[] = ['wrong', 'swapped', 'missing', 'extra'];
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
    if (phrase[0].length < CODE_LENGTH - 1) continue;
    yield Array.from(phrase[0].matchAll(/[A-Z\d]+/g), ({ 0: word, index }) => ({
      folded: word,
      written: written.slice(phrase.index + index, phrase.index + index + word.length),
    }));
  }
}

/** Offers `take` each run of words of about a code's length. Returns the stretches between those that it took. */
function sift(words: Word[], slack: number, take: (run: Word[]) => boolean): Word[][] {
  const left: Word[][] = [[]];
  next: for (let start = 0; start < words.length; start++) {
    for (let end = start, length = 0; end < words.length && length <= CODE_LENGTH; end++) {
      length += words[end].folded.length;
      if (Math.abs(length - CODE_LENGTH) > slack || !take(words.slice(start, end + 1))) continue;
      start = end;
      left.push([]);
      continue next;
    }
    left[left.length - 1].push(words[start]);
  }
  return left;
}

const joined = (run: Word[], form: keyof Word): string => run.map((word) => word[form]).join('');

/** The codes in a chat log, a form's column or any other text. Nothing else of it is returned. */
export function findCodes(poll: Poll, text: string): FoundCodes {
  const read = codeReader(poll);
  const found: FoundCodes = { codes: [], rejected: [] };

  const takeCode = (run: Word[]): boolean => {
    const code = joined(run, 'folded');
    const isCode = hasCodeShape(code) && typeof read(code) === 'number';
    if (isCode) found.codes.push(code);
    return isCode;
  };
  const takeFault = (run: Word[]): boolean => {
    const written = joined(run, 'written');
    if (!/\d/.test(written) || !/\D/.test(written)) return false;
    const looksRight =
      written.length === CODE_LENGTH &&
      hasCodeShape(written.toUpperCase()) &&
      [written.toUpperCase(), written.toLowerCase()].includes(written) &&
      run.every((word) => word.folded.length === CODE_LENGTH / run.length && run.length <= 2);
    const fault = read(joined(run, 'folded'));
    // One slip from a valid code is no accident. Anything further off may be a name, unless it is written as codes are.
    if (typeof fault === 'number' || !(looksRight || NEAR_MISSES.includes(fault))) return false;
    if (fault === 'garbled' && run.length > 1) return false;
    const code =
      fault === 'garbled' || LIKE_A_USER_NAME.test(written)
        ? `${written.slice(0, SHOWN_OF_DOUBTFUL)}…`
        : written;
    found.rejected.push({ code, reason: FAULTS[fault] });
    return true;
  };

  for (const words of phrasesIn(text)) for (const rest of sift(words, 0, takeCode)) sift(rest, 1, takeFault);
  return found;
}

/** The same for what was typed as a code, where even a bad try deserves its reason. */
export function readTyped(poll: Poll, typed: string): FoundCodes {
  const found = findCodes(poll, typed);
  if (found.codes.length > 0 || found.rejected.some(({ reason }) => reason !== FAULTS.garbled)) return found;
  const fault = codeReader(poll)(tidyCode(typed));
  return typeof fault === 'number'
    ? { codes: [tidyCode(typed)], rejected: [] }
    : { codes: [], rejected: [{ code: typed.trim(), reason: FAULTS[fault] }] };
}
