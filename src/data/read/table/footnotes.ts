import { kindOf } from '../cells/kinds.ts';
import { isBlank, type Row, textOf } from '../source.ts';
import { anyOf, pattern } from '../words/index.ts';

const NOTE_START = pattern`^[*#†©\x60([/_（※]|^${anyOf('noteStarts')}|[:：](?!\d)|。$`;
const WORDS_IN_A_SENTENCE = 5;

/** Whether a row with no value could start the footnotes. Otherwise it is someone who gave no number. */
export function startsNotes(row: Row, width: number, isSetApart: boolean): boolean {
  if (kindOf(row[0]) !== 'text' || (row.length >= width && !row.slice(1).every(isBlank))) return false;
  const text = textOf(row[0]);
  const isSentence = text.split(' ').length >= WORDS_IN_A_SENTENCE;
  return NOTE_START.test(text) || (width > 1 && (isSetApart || isSentence));
}
