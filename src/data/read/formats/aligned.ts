import { leastIndex, mode } from 'd3-array';
import { kindOf } from '../cells/kinds.ts';

interface Word {
  text: string;
  start: number;
  end: number;
}
type Span = Omit<Word, 'text'>;

/** Only a table pads with several spaces. A title or a footnote does not. */
export const PADDING = /\S {2,}\S|^#? {2,}\S/;

const wordsOf = (line: string): Word[] =>
  Array.from(line.matchAll(/"[^"]*"|\S+/g), ({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }));

/** Where each column stands, if the rows of values keep clear of each other's. */
function spansOf(lines: string[]): Span[] | undefined {
  const rows = lines.map(wordsOf).filter((words) => words.some(({ text }) => kindOf(text) === 'value'));
  const width = rows.length > 1 ? mode(rows, ({ length }) => length) : 0;
  const usual = rows.filter(({ length }) => length === width);
  const spans = usual.at(0)?.map((_, i) => ({
    start: Math.min(...usual.map((words) => words[i].start)),
    end: Math.max(...usual.map((words) => words[i].end)),
  }));
  return width > 1 && spans?.every(({ start }, i) => i === 0 || start > spans[i - 1].end) ? spans : undefined;
}

/**
 * For a table that is aligned with spaces, gives the function that puts each word of an odd line into the column that it
 * stands in. That mends headers of several words, names with spaces, and cells left blank.
 */
export function alignerOf(firstLines: string[]): ((line: string) => string) | undefined {
  const spans = spansOf(firstLines.filter((line) => !line.startsWith('#')));
  if (!spans) return undefined;
  return (line) => {
    const words = PADDING.test(line) ? wordsOf(line.replace(/^#/, ' ')) : [];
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
