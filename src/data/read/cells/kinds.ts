import { greatest, group } from 'd3-array';
import { type Cell, type Row, textOf } from '../source.ts';
import { anyOf, pattern } from '../words/index.ts';
import { readAnswer } from './answers.ts';
import { readColonTime, readMoment } from './moments.ts';
import { emptyReading, readNumber } from './numbers.ts';
import { isAgreedWord } from './unit-votes.ts';

export type CellKind = 'blank' | 'missing' | 'value' | 'text';

/** What programs and people write for “no value”, and cells made only of punctuation. */
const MISSING = pattern`^(?:[-<(（]?${anyOf('missing')}[>)）]?|\\n|#[\w/]+[!?]?|[-–—.:*?_=…,;\s]+)$`;

const scratch = emptyReading();

export function kindOf(cell: Cell): CellKind {
  if (typeof cell === 'number') return Number.isFinite(cell) ? 'value' : 'missing';
  const text = textOf(cell);
  if (text === '') return 'blank';
  if (cell instanceof Date || readNumber(text, scratch) || readColonTime(text) || readMoment(text))
    return 'value';
  if (readAnswer(text, scratch) && !scratch.measure?.isUnknown) return 'value';
  return MISSING.test(text) ? 'missing' : 'text';
}

export const hasValue = (row: Row): boolean => row.some((cell) => kindOf(cell) === 'value');

/** The unit of an amount such as “5 km” or “3 siblings”, by what it measures. */
export function dimensionOf(cell: Cell): string | undefined {
  return typeof cell === 'string' && readAnswer(cell, scratch) ? scratch.measure?.dimension : undefined;
}

/** The same for a whole column, in which “3 siblings” is a value if the other cells agree on the word. */
export function kindsInColumn(cells: Cell[]): CellKind[] {
  const kinds = cells.map(kindOf);
  const words = cells.map((cell, i) => (kinds[i] === 'text' ? dimensionOf(cell) : undefined));
  const worded = words.filter(Boolean);
  const alike = greatest(group(worded, String).values(), ({ length }) => length) ?? [];
  const isAgreed = isAgreedWord(alike.length, worded.length);
  return kinds.map((kind, i) => (isAgreed && words[i] === alike[0] ? 'value' : kind));
}
