import { greatest, sum } from 'd3-array';
import { msg } from '../../../i18n/translate.ts';

/** The code pages on offer, under the labels that `TextDecoder` knows. */
export const ENCODINGS = {
  'utf-8': (): string => 'UTF-8',
  'windows-1252': msg('Western', 'text encoding'),
  'windows-1250': msg('Central European', 'text encoding'),
  'windows-1251': msg('Cyrillic', 'text encoding'),
  'koi8-r': msg('Cyrillic, KOI8', 'text encoding'),
  'windows-1253': msg('Greek', 'text encoding'),
  'windows-1254': msg('Turkish', 'text encoding'),
  'windows-1255': msg('Hebrew', 'text encoding'),
  'windows-1256': msg('Arabic', 'text encoding'),
  'windows-1257': msg('Baltic', 'text encoding'),
  'windows-874': msg('Thai', 'text encoding'),
  macintosh: msg('Western, old Mac', 'text encoding'),
  shift_jis: msg('Japanese, Shift JIS', 'text encoding'),
  'euc-jp': msg('Japanese, EUC', 'text encoding'),
  gb18030: msg('Chinese, simplified', 'text encoding'),
  big5: msg('Chinese, traditional', 'text encoding'),
  'euc-kr': msg('Korean', 'text encoding'),
};
export type Encoding = keyof typeof ENCODINGS;

/** The detector's other names for those, or for pages that they hold. */
const SAME_AS: Record<string, Encoding | undefined> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
};

function decodes(bytes: Uint8Array, encoding: string): boolean {
  try {
    // As a stream, since the bytes may end inside a character.
    new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/**
 * A code page of two bytes a character keeps its common characters in a block of first bytes. Names have no common words
 * to know them by, but they keep to that block. Here are its language, its second bytes' least value and number, and
 * each block's first bytes with its rough share of a text.
 */
const BLOCKS: [Encoding, RegExp, number, number, ...[from: number, to: number, share: number][]][] = [
  ['gb18030', /^zh(?!-(TW|HK|Hant))/, 0xa1, 94, [0xb0, 0xcf, 0.66], [0xd0, 0xd7, 0.25], [0xa1, 0xf7, 0.09]],
  ['big5', /^zh-(TW|HK|Hant)/, 0x40, 157, [0xa4, 0xc6, 0.93], [0xa1, 0xf9, 0.07]],
  ['shift_jis', /^ja/, 0x40, 188, [0x88, 0x98, 0.8], [0x81, 0x83, 0.16], [0x99, 0xfc, 0.04]],
  ['euc-jp', /^ja/, 0xa1, 94, [0xb0, 0xcf, 0.8], [0xa1, 0xa5, 0.16], [0xd0, 0xf4, 0.04]],
  ['euc-kr', /^ko/, 0xa1, 94, [0xb0, 0xc8, 0.97], [0xa1, 0xfd, 0.03]],
  // This stands for every alphabet of one byte a letter.
  ['windows-1251', /^(ru|uk|bg|be|sr|mk|el|he|ar|fa)/, 0xc0, 64, [0xc0, 0xff, 1]],
];
/** The chance of a pair of bytes outside the blocks, and how much likelier the reader's own language is. */
const [STRAY, OWN_LANGUAGE] = [1e-6, 1000];

function likeliestBlocks(head: Uint8Array, text: string, languages: readonly string[]): Encoding | undefined {
  const pairs = text.match(/[\x80-\xff][\x40-\xff]/g) ?? [];
  const fitting = BLOCKS.filter(([encoding]) => decodes(head, encoding));
  return greatest(fitting, ([, language, least, seconds, ...blocks]) => {
    const chanceOf = (pair: string): number => {
      const [first, second] = [pair.charCodeAt(0), pair.charCodeAt(1)];
      const own = blocks.filter(([from, to]) => from <= first && first <= to && second >= least);
      return STRAY + sum(own, ([from, to, share]) => share / (to - from + 1) / seconds);
    };
    const hint = languages.some((tag) => language.test(tag)) ? Math.log(OWN_LANGUAGE) : 0;
    return hint + sum(pairs, (pair) => Math.log(chanceOf(pair)));
  })?.[0];
}

/** The code page of a file's first bytes; nothing for UTF-8. */
export async function detectEncoding(head: Uint8Array): Promise<Encoding | undefined> {
  if (decodes(head, 'utf-8')) return undefined;
  const text = String.fromCharCode(...head);
  const lengthOf = (pattern: RegExp): number => text.match(pattern)?.join('').length ?? 0;
  const [high, inRuns] = [lengthOf(/[\x80-\xff]/g), lengthOf(/[\x80-\xff]{2,}/g)];
  const words = text.split(/[^a-z\x80-\xff]+/i);
  const inWords = sum(words, (word) => (/[\x80-\xff]/.test(word) ? word.length : 0));
  // Accents are too few to tell Latin code pages apart. A file may also be UTF-8 but for a few bytes.
  const isNearlyUtf8 = new TextDecoder().decode(head).split('\ufffd').length < high / 4;
  if (inWords > 2 * high || inRuns < high / 3 || isNearlyUtf8) return 'windows-1252';
  const likeliest = likeliestBlocks(head, text, globalThis.navigator?.languages ?? []);
  if (likeliest !== 'windows-1251') return likeliest;
  const { analyse } = await import('chardet');
  // Digits would drown the few letters that a table has.
  const letters = head.filter((byte, i) => byte >= 0x40 || head[i - 1] >= 0x80);
  const guesses = analyse(letters).map(({ name }) => SAME_AS[name.toLowerCase()] ?? name.toLowerCase());
  const isAlphabet = (name: string): name is Encoding => name in ENCODINGS && /^(windows|koi)/.test(name);
  return guesses.find(isAlphabet) ?? 'windows-1252';
}
