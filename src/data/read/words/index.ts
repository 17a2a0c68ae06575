import { sort } from 'd3-array';
import { en, type Words } from './en.ts';
import { es } from './es.ts';
import * as others from './others.ts';
import { zh } from './zh.ts';

const TABLES: Words[] = [en, es, zh, ...Object.values(others)];
const MARKS: Record<string, string> = { ' ': '[\\s_.,-]+', '-': '[\\s_.-]?', '*': '.*' };
/** Of the scripts that part their words. A class such as \p{L} takes long to compile where case is ignored. */
const LETTERS = 'a-zà-ɏа-я';
type Wanted = keyof Words | string[];

const unaccented = (word: string): string => word.replace(/[à-ÿ]/g, (letter) => letter.normalize('NFD')[0]);

/** Each language's words, with and without their accents, for each part of an entry, such as each month. */
export const partsOf = (key: keyof Words): { part: string; words: string[] }[] =>
  TABLES.map((table) => table[key] ?? '')
    .flatMap((entry) => Object.entries(typeof entry === 'string' ? { entry } : entry))
    .filter(([, list]) => list)
    .map(([part, list]) => ({ part, words: [...new Set(`${list}, ${unaccented(list)}`.split(', '))] }));

export const wordsFor = (key: keyof Words): string[] => partsOf(key).flatMap(({ words }) => words);
export const numbersOf = (key: keyof Words): Map<string, number> =>
  new Map(partsOf(key).flatMap(({ part, words }) => words.map((word) => [word, Number(part)])));

/** A pattern for any of the words, longest first. Where a script parts its words, `gap` must come before one. */
export function anyOf(words: Wanted, gap = ''): string {
  const patternOf = (word: string): string =>
    word
      .replace(/[ *$().+?/-]/g, (mark) => MARKS[mark] ?? `\\${mark}`)
      // Yearbooks space out short labels: “合  计”.
      .replace(/\p{Lo}(?=\p{Lo})/gu, '$&\\s*')
      .replace(/\p{LC}$/u, `$&(?![${LETTERS}])`)
      .replace(/^\p{LC}/u, (letter) => gap + letter);
  const all = sort(Array.isArray(words) ? words : wordsFor(words), (word) => -word.length);
  return `(?:${all.map(patternOf).join('|')})`;
}

export const pattern = (...raw: Parameters<typeof String.raw>): RegExp => RegExp(String.raw(...raw), 'i');
/** Finds one of the words anywhere in a text. Safari 16.0 cannot look behind. */
export const within = (words: Wanted): RegExp => pattern`${anyOf(words, `(?:^|[^${LETTERS}])`)}`;
export const whole = (words: Wanted): RegExp => pattern`^${anyOf(words)}[ .:：]*$`;
