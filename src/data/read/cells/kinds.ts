import { type Cell, textOf } from '../source.ts';
import { readMoment } from './moments.ts';
import { emptyReading, readNumber } from './numbers.ts';

export type CellKind = 'blank' | 'missing' | 'value' | 'text';

/** Words for “no value”, and cells made only of punctuation. */
const MISSING =
  /^(?:n\.?\/?[ad]\.?|<na>|nan|nat|null|nil|none|missing|unknown|undefined|-?inf(?:inity)?|\\n|#[\w/]+[!?]?|[-–—.:*?_=…,;\s]+)$/i;

const scratch = emptyReading();

export function kindOf(cell: Cell): CellKind {
  if (typeof cell === 'number') return Number.isFinite(cell) ? 'value' : 'missing';
  const text = textOf(cell);
  if (text === '') return 'blank';
  if (cell instanceof Date || readNumber(text, scratch) || readMoment(text)) return 'value';
  return MISSING.test(text) ? 'missing' : 'text';
}
