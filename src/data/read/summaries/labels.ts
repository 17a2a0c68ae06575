import { group } from 'd3-array';
import { kindOf } from '../cells/kinds.ts';
import { isBlank, type Row, textOf } from '../source.ts';
import { anyOf, partsOf, pattern, whole, wordsFor } from '../words/index.ts';

/** “Class average”, “平均分”, “Total nacional”. */
const qualified = (words: string): RegExp =>
  pattern`^(?:(?:${wordsFor('beforeSummary').join('|')})[ -]?)?${words}(?: *${anyOf('afterSummary', ' ')})?[ .:：]*$`;

const [TOTAL, AVERAGE] = [qualified(anyOf('totals')), qualified(anyOf('averages'))];
const SUMMARY = pattern`${TOTAL.source}|${AVERAGE.source}|${whole('otherSummaries').source}`;
const [GROUP_END, RATING] = [new RegExp(`${anyOf('groupEnds', ' ')}$`), whole('ratings')];
const PERHAPS = partsOf('perhapsSummaries').map(([statistic, words]) => [statistic, whole(words)] as const);
const NAMES = [...Object.entries({ sum: TOTAL, mean: AVERAGE }), ...PERHAPS];
/** Every row of a large file is tested, so most labels must fail on their first and last letters. */
const startOf = (word: string): unknown => /^[\wà-ÿ]+|./.exec(word)?.[0];
const OPENERS = ['beforeSummary', 'totals', 'averages', 'otherSummaries', 'perhapsSummaries'] as const;
const STARTS = pattern`^(?:${OPENERS.flatMap(wordsFor).map(startOf).join('|')})`;
const ENDS = new Set(wordsFor('groupEnds').map((word) => word.at(-1)));
const LONGEST_LABEL = 60;

/** The text that starts a row, before the column that is read. After a first column, it must follow a blank. */
export function labelOf(row: Row, column: number): string {
  const isAfter = column === 0 && !row[1];
  for (let i = isAfter ? 2 : 0; i < (isAfter ? row.length : column); i++) {
    const cell = row[i];
    if (typeof cell !== 'string') {
      if (cell === null || cell === undefined) continue;
      return '';
    }
    // Most rows of a large file start with a digit, and must cost nothing here.
    const first = cell.charCodeAt(0);
    if ((first >= 48 && first <= 57) || cell.length > LONGEST_LABEL) return '';
    const text = cell.trim();
    if (text) return text;
  }
  return '';
}

/** What a label would say that its row is, if it is not a name or an answer. A code may come first. */
export const statisticNamed = (label: string): string | undefined =>
  NAMES.find(([, pattern]) => pattern.test(label.replace(/^[\d .-]+/, '')))?.[0];

export type SummaryTest = (label: string, row: Row) => boolean;

/** Tells a row of totals, averages or points possible by its label. One that many rows have is an answer, such as “Average”. */
export function summaryTest(body: Row[], isSparse: boolean): SummaryTest {
  const counts = group(body, (row) => labelOf(row, row.length) || labelOf(row, 0));
  const hasRatings = [...counts.keys()].some((label) => RATING.test(label));
  const isAnswer = (label: string): boolean =>
    (counts.get(label)?.length ?? 0) >
    (AVERAGE.test(label) ? (hasRatings ? 0 : 2) : Math.max(2, body.length / 2));
  // People also have a surname or an address where “Max,,,100” has a blank.
  const hasSecondLabel =
    !isSparse && body.filter((row) => kindOf(row[1]) === 'text').length > body.length / 2;
  const isNamed = (label: string, row: Row): unknown =>
    SUMMARY.test(label) || (hasSecondLabel && isBlank(row[1]) && statisticNamed(label));
  const endsGroup = (label: string): boolean => ENDS.has(label[label.length - 1]) && GROUP_END.test(label);
  return (label, row) =>
    ((STARTS.test(label) && !!isNamed(label, row)) || endsGroup(label)) && !isAnswer(label);
}

const NOTE_START = pattern`^[*#†©\x60([/_（※]|^${anyOf('noteStarts')}|[:：](?!\d)|。$`;
const WORDS_IN_A_SENTENCE = 5;

/** Whether a row with no value could start the footnotes. Otherwise it is someone who gave no number. */
export function startsNotes(row: Row, width: number, isSetApart: boolean): boolean {
  if (kindOf(row[0]) !== 'text' || (row.length >= width && !row.slice(1).every(isBlank))) return false;
  const text = textOf(row[0]);
  const isSentence = text.split(' ').length >= WORDS_IN_A_SENTENCE;
  return NOTE_START.test(text) || (width > 1 && (isSetApart || isSentence));
}
