import { rollup, sum } from 'd3-array';
import { type Row, textOf } from '../source.ts';
import { anyOf, partsOf, pattern, whole, wordsFor } from '../words/index.ts';
import type { Statistic } from './tally.ts';

/** Text in a row that may say that the row is a summary. */
export interface Label {
  text: string;
  /** What the row's value would then be. */
  statistic?: Statistic;
  /** What else the text may be. A name here includes a usual answer. With no doubt, the label is clear. */
  doubt?: 'name' | 'category';
}

/** “Class average”, “平均分”, “Total nacional”. */
const qualified = (words: string): RegExp =>
  pattern`^(?:(?:${wordsFor('beforeSummary').join('|')})[ -]?)?${words}(?: *${anyOf('afterSummary', ' ')})?[ .:：]*$`;

const CLEAR_LABELS: { statistic?: Statistic; words: RegExp }[] = [
  { statistic: 'sum', words: qualified(anyOf('totals')) },
  { statistic: 'mean', words: qualified(anyOf('averages')) },
  { words: whole('otherSummaries') },
];
const DOUBTFUL_LABELS = partsOf('perhapsSummaries').map(({ part, words }) => ({
  statistic: part === 'other' ? undefined : (part as Statistic),
  words: whole(words),
}));
const GROUP_END = new RegExp(`${anyOf('groupEnds', ' ')}$`);
const ONE_WORD = whole([...wordsFor('totals'), ...wordsFor('averages')]);
const CATEGORY = whole('categories');

/** Every row of a large file is tested, so most labels must fail on their first and last letters. */
function startOf(word: string): string {
  const start = /^[\wà-ÿ]+|./.exec(word)?.[0] ?? word;
  // The label “n” must not let through every name that starts with that letter.
  return /^[a-z]$/i.test(start) ? `${start}\\b` : start;
}
const OPENERS = ['beforeSummary', 'totals', 'averages', 'otherSummaries', 'perhapsSummaries'] as const;
const STARTS = pattern`^(?:${OPENERS.flatMap(wordsFor).map(startOf).join('|')})`;
const ANY_LABEL = pattern`${[...CLEAR_LABELS, ...DOUBTFUL_LABELS].map(({ words }) => words.source).join('|')}`;
const ENDS = new Set(wordsFor('groupEnds').map((word) => word.at(-1)));
const LONGEST_LABEL = 60;
/** Official tables give their totals a code of zeros: “00 Total nacional”. */
const ZERO_CODE = /^0+[ .-]+(?=\D)/;
const LABEL_COLUMNS = 3;

function startsWithDigit(text: string): boolean {
  const first = text.charCodeAt(0);
  return first >= 48 && first <= 57;
}

const NOWHERE = -1;

/** Where the text that starts a row is, before the column that is read. After a first column, it must follow a blank. */
function placeOfFirstText(row: Row, column: number): number {
  const isAfter = column === 0 && !row[1];
  for (let i = isAfter ? 2 : 0; i < (isAfter ? row.length : column); i++) {
    const cell = row[i];
    if (typeof cell !== 'string') {
      if (cell === null || cell === undefined) continue;
      return NOWHERE;
    }
    if (startsWithDigit(cell) || cell.length > LONGEST_LABEL) return NOWHERE;
    if (cell.trim()) return i;
  }
  return NOWHERE;
}

const textAt = (row: Row, place: number): string => (place === NOWHERE ? '' : String(row[place]).trim());

export const firstTextOf = (row: Row, column: number): string => textAt(row, placeOfFirstText(row, column));

function asLabel(text: string): Label | undefined {
  if (STARTS.test(text) && ANY_LABEL.test(text)) {
    const clear = CLEAR_LABELS.find(({ words }) => words.test(text));
    const found = clear ?? DOUBTFUL_LABELS.find(({ words }) => words.test(text));
    if (found) return { text, statistic: found.statistic, doubt: clear ? undefined : 'name' };
  }
  const endsGroup = ENDS.has(text[text.length - 1]) && GROUP_END.test(text);
  return endsGroup ? { text, statistic: 'sum' } : undefined;
}

export const isClear = (label?: Label): boolean => label !== undefined && label.doubt === undefined;

/**
 * Whether a word such as “Total” is doubtful in this column. Beside “Partial” it is an ordinary answer. Where most other
 * labels recur, it may be one more category.
 */
function doubtInColumn(body: Row[], place: number): Label['doubt'] {
  const texts = body.map((row) => textOf(row[place])).filter((text) => text && !startsWithDigit(text));
  if (texts.some((text) => CATEGORY.test(text))) return 'name';
  const uses = rollup(
    texts,
    (same) => same.length,
    (text) => text,
  );
  const recurring = sum(uses.values(), (count) => (count > 1 ? count : 0));
  return recurring > 0 && recurring >= texts.length / 2 ? 'category' : undefined;
}

/** The label of a row whose value is in `column`, if it has one. */
export type LabelReader = (row: Row, column: number) => Label | undefined;

export function labelReaderFor(body: Row[]): LabelReader {
  const doubts = new Map<number, Label['doubt']>();
  const labelAt = (text: string, place: number): Label | undefined => {
    const label = asLabel(text);
    if (!label || !ONE_WORD.test(text)) return label;
    if (!doubts.has(place)) doubts.set(place, doubtInColumn(body, place));
    return { ...label, doubt: doubts.get(place) };
  };
  /** Further along a row, “Total” is as likely to be an answer, so no label there is clear. */
  const laterLabelOf = (row: Row, column: number, first: number): Label | undefined => {
    for (let place = first + 1; place < Math.min(column, LABEL_COLUMNS); place++) {
      const cell = row[place];
      if (typeof cell !== 'string' || cell === '' || cell.length > LONGEST_LABEL) continue;
      const text = cell[0] === '0' ? cell.replace(ZERO_CODE, '') : cell;
      const label = startsWithDigit(text) ? undefined : labelAt(text.trim(), place);
      if (label) return { ...label, doubt: label.doubt ?? 'category' };
    }
    return undefined;
  };
  return (row, column) => {
    const first = placeOfFirstText(row, column);
    const label = first === NOWHERE ? undefined : labelAt(textAt(row, first), first);
    return label ?? laterLabelOf(row, column, first);
  };
}
