import Papa from 'papaparse';
import { READ_LIMITS } from '../../limits.ts';
import type { Separator } from '../../source.ts';

/** The ASCII unit separator, which no one-column file holds. */
const NOTHING = '\x1f';

export interface Splitter {
  /** The complete rows of some whole lines. A quoted cell that is still open waits for the next call. */
  push: (lines: string, isLast?: boolean) => string[][];
  hasStrayQuotes: () => boolean;
}

export function createSplitter(separator: Separator): Splitter {
  const delimiter = separator === 'none' ? NOTHING : separator;
  // Its “fast mode” splits twice over, and measures slower.
  const parser = new Papa.Parser({ delimiter, newline: '\n', fastMode: false });
  const parse = (lines: string): Papa.ParseResult<string[]> =>
    parser.parse(lines, 0, true) as Papa.ParseResult<string[]>;
  const paddedQuote = new RegExp(`(^|[${delimiter}]) +"`, 'gm');
  let open = '';
  let hasStrayQuotes = false;

  const withoutPadding = (lines: string): string => {
    if (separator === ' ') return lines.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '');
    return lines.includes('"') ? lines.replace(paddedQuote, '$1"') : lines;
  };
  // A stray quote would swallow the rows after it, so each line is then read by itself.
  const lineByLine = (lines: string): string[][] =>
    lines
      .slice(0, -1)
      .split('\n')
      .map((line) => {
        const { data, errors } = parse(`${line}\n`);
        return data.length === 1 && errors.length === 0 ? data[0] : line.split(delimiter);
      });

  return {
    push(next, isLast = false) {
      const lines = open + withoutPadding(next);
      const { data, errors, meta } = parse(lines);
      open = lines.slice(meta.cursor);
      if (errors.length === 0 && open.length <= (isLast ? 0 : READ_LIMITS.lineLength)) return data;
      hasStrayQuotes = true;
      open = '';
      return lineByLine(lines);
    },
    hasStrayQuotes: () => hasStrayQuotes,
  };
}
