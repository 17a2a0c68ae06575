import { leastIndex, mode } from 'd3-array';
import { kindOf } from '../../cells/kinds.ts';

interface Word {
  text: string;
  start: number;
  end: number;
}
type Span = Omit<Word, 'text'>;

/** Only a table pads with several spaces. A title or a footnote does not. */
export const PADDING = /\S {2,}\S|^#? {2,}\S/;

const WORD = /"[^"]*"|\S+/g;
const wordsOf = (line: string): Word[] =>
  [...line.matchAll(WORD)].map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }));

/** Where each column stands: the stretches between the places that every padded row of values leaves blank. */
function spansOf(lines: string[]): Span[] | undefined {
  const isValue = ({ text }: Word): boolean => kindOf(text) === 'value';
  const rows = lines
    .filter((line) => PADDING.test(line))
    .map(wordsOf)
    .filter((words) => words.some(isValue));
  const spans: Span[] = [];
  for (const { start, end } of rows.flat().sort((a, b) => a.start - b.start)) {
    const last = spans.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else spans.push({ start, end });
  }
  // Words that only padding parts belong to two columns. If they share a stretch, the table is not aligned.
  const spanOf = (word: Word): number => spans.findIndex(({ end }) => word.end <= end);
  const overlap = (word: Word, i: number, words: Word[]): boolean =>
    i > 0 && word.start > words[i - 1].end + 1 && spanOf(word) === spanOf(words[i - 1]);
  const usual = rows.length > 1 ? mode(rows, ({ length }) => length) : 0;
  const isAligned = spans.length > Math.max(1, usual / 2) && !rows.some((words) => words.some(overlap));
  return isAligned ? spans : undefined;
}

/**
 * For a table that is aligned with spaces, gives the function that puts each word of an odd line into the column that it
 * stands in. That mends headers of several words, names with spaces, and cells left blank.
 */
export function alignerOf(firstLines: string[]): ((line: string) => string) | undefined {
  const spans = spansOf(firstLines.filter((line) => !line.startsWith('#')));
  if (!spans) return undefined;
  return (line) => {
    // The row with the longest name may need no padding.
    const keepsColumns =
      spans.slice(1).every(({ start }, i) => line.slice(spans[i].end, start + 1).includes(' ')) &&
      line.length === spans[spans.length - 1].end;
    const words = PADDING.test(line) || keepsColumns ? wordsOf(line.replace(/^#/, ' ')) : [];
    if (words.length === 0 || (words.length === spans.length && !line.startsWith('#'))) return line;
    const cells = spans.map((): string[] => []);
    let column = 0;
    words.forEach((word, i) => {
      const gapTo = ({ start, end }: Span): number => Math.max(start, word.start) - Math.min(end, word.end);
      const nearest = leastIndex(spans, gapTo) ?? 0;
      const goesOn = i > 0 && word.start === words[i - 1].end + 1 && gapTo(spans[nearest]) >= 0;
      cells[(column = goesOn ? column : nearest)].push(word.text.replaceAll('"', ''));
    });
    return cells.map((texts) => `"${texts.join(' ')}"`).join(' ');
  };
}
