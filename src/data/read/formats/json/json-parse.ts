import { t } from '../../../../i18n/translate.ts';
import { READ_LIMITS } from '../../limits.ts';

/** Strings come first, so that nothing inside one is touched. */
const SLIPS = /("[^"\\]*(?:\\.[^"\\]*)*")|(NaN|-?Infinity)|\/\/.*|^```.*|,(?=\s*[\]}])/gm;

/** JSON, or JSON with comments, trailing commas, a Markdown fence or Python's words for missing numbers. */
export function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(text.replace(SLIPS, (_, kept?: string, gap?: string) => kept ?? (gap ? 'null' : '')));
  }
}

export type Entry = [key: string, value: unknown];

/** A long list or object. Parsed whole it would take many times its text's memory, so it is parsed in pieces as it is read. */
export class LongCollection {
  constructor(
    readonly isList: boolean,
    readonly size: number,
    private readonly pieces: (() => Entry[] | unknown[])[],
  ) {}

  *[Symbol.iterator](): Generator<unknown> {
    for (const piece of this.pieces) yield* piece();
  }
}

const PIECE_LENGTH = 2 ** 16;
const DEEPEST = 8;
const [QUOTE, BACKSLASH, COMMA, SLASH] = ['"', '\\', ',', '/'].map((character) => character.charCodeAt(0));
/** With this bit set, [ is { and ] is }. */
const CURLY_BIT = 0x20;
const OPENING = 0x7b;
const CLOSING = 0x7d;

/** The collection that opens at `start`, and where it ends. */
function outline(text: string, start: number, level: number): { value: unknown; end: number } {
  const isList = text[start] === '[';
  const parse = (members: string): unknown[] =>
    isList
      ? (parseLeniently(`[${members}\n]`) as unknown[])
      : Object.entries(parseLeniently(`{${members}\n}`) as object);
  const pieces: (() => unknown[])[] = [];
  const addPiece = (from: number, to: number): void => void pieces.push(() => parse(text.slice(from, to)));
  let depth = 0;
  let size = 0;
  let pieceStart = start + 1;
  let memberStart = start + 1;
  let innerStart = -1;

  for (let i = start + 1; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE) {
      for (i++; i < text.length && text.charCodeAt(i) !== QUOTE; i++)
        if (text.charCodeAt(i) === BACKSLASH) i++;
    } else if (code === SLASH) {
      i = text.includes('\n', i) ? text.indexOf('\n', i) : text.length;
    } else if ((code | CURLY_BIT) === OPENING) {
      if (depth++ === 0) innerStart = i;
    } else if ((code | CURLY_BIT) === CLOSING && depth > 0) {
      depth--;
    } else if (depth === 0 && (code === COMMA || (code | CURLY_BIT) === CLOSING)) {
      size++;
      if (i - memberStart > PIECE_LENGTH && innerStart >= memberStart && level < DEEPEST) {
        // A long member is a piece of its own, outlined in turn.
        if (memberStart > pieceStart) addPiece(pieceStart, memberStart - 1);
        const { value } = outline(text, innerStart, level + 1);
        const member = isList
          ? value
          : [(parse(`${text.slice(memberStart, innerStart)}0`)[0] as Entry)[0], value];
        pieces.push(() => [member]);
        pieceStart = i + 1;
      } else if (i - pieceStart > PIECE_LENGTH || code !== COMMA) {
        addPiece(pieceStart, i);
        pieceStart = i + 1;
      }
      memberStart = i + 1;
      if (code === COMMA) continue;
      const long = new LongCollection(isList, size, pieces);
      // The few fields of an object are wanted by name.
      const isFew = !isList && size <= READ_LIMITS.columns;
      return { value: isFew ? Object.fromEntries([...long] as Entry[]) : long, end: i + 1 };
    }
  }
  throw new SyntaxError(t('it ends too soon'));
}

/** A document's value, in which each long list or object is a `LongCollection`. */
export function parseDocument(text: string): unknown {
  const start = /^\s*(?:(?:\/\/|```).*\n\s*)*/.exec(text)?.[0].length ?? 0;
  if (text.length <= PIECE_LENGTH) return parseLeniently(text);
  const { value, end } = outline(text, start, 0);
  // Anything after it would otherwise be lost without a word.
  parseLeniently(`0 ${text.slice(end)}`);
  return value;
}
