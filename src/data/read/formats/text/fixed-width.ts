import { mode } from 'd3-array';
import { msg } from '../../../../i18n/translate.ts';
import { ReadError } from '../../limits.ts';

/** The digits of the largest 64-bit number. A timestamp in nanoseconds has 19. */
const LONGEST_NUMBER = 20;
/** From this many digits, a number is as likely to be several fields as one amount. */
const DOUBTFUL_DIGITS = 12;
/** Seconds since 1970, or their thousandths, millionths or billionths. */
const UNIX_TIME = /^1\d{9}(\d{3}){0,3}$/;
const HEXADECIMAL = /^[\da-f-]+$/;
const SEPARATOR = /[,;\t|]/;
const BLANKS_BETWEEN_NUMBERS = /\d +[\d-]/g;

const FIXED_WIDTH = msg(
  'This looks like a fixed-width file: in lines such as “{line}”, nothing parts one field from the next. Split it with its codebook, or download it as CSV. If the lines are right as they are, add a header row.',
);
const PERHAPS_FIXED_WIDTH = msg(
  '“{number}” was read as one number. If it is several fields of a fixed-width file, split it with its codebook first.',
);
const QUOTED_LENGTH = 40;

const countOf = (pattern: RegExp, line: string): number => line.match(pattern)?.length ?? 0;
const isRecord = (line: string): boolean =>
  !SEPARATOR.test(line) && countOf(/\d/g, line) > countOf(/\p{L}/gu, line);

/** The lines of the usual length, if most have it, and there is neither a header nor a separator. */
function recordsAmong(lines: string[]): string[] {
  const filled = lines.filter((line) => line.trim() !== '');
  if (filled.length < 2 || !isRecord(filled[0])) return [];
  const width = mode(filled, (line) => line.length);
  const records = filled.filter((line) => line.length === width && isRecord(line));
  return records.length > filled.length / 2 ? records : [];
}

/** A decimal fraction may have any number of digits, and a hash or a UUID has long runs of them by chance. */
function wholeNumbersIn(line: string): string[] {
  const words = line.split(' ').filter((word) => !(HEXADECIMAL.test(word) && /[a-f]/.test(word)));
  return words.flatMap((word) => word.split(/[^\d.]+/)).filter((digits) => !digits.includes('.'));
}

/** Whether two numbers of one line stand where another line has one: fields that touch when they are full. */
function fieldsTouch(records: string[]): boolean {
  const wordCounts = new Set(records.map((line) => countOf(/\S+/g, line)));
  if (wordCounts.size === 1 || records[0].length <= LONGEST_NUMBER) return false;
  const gapEnds = new Map<number, number>();
  for (const line of records)
    for (const { 0: gap, index } of line.matchAll(BLANKS_BETWEEN_NUMBERS))
      gapEnds.set(index, index + gap.length);
  return [...gapEnds].some(([start, end]) => records.some((line) => /^[\d-]+$/.test(line.slice(start, end))));
}

const quoted = (line: string): string =>
  line.length > QUOTED_LENGTH ? `${line.slice(0, QUOTED_LENGTH)}…` : line;

/** Throws for fixed-width records, whose fields only a codebook can tell apart. Warns of those that may be long numbers. */
export function checkFixedWidth(lines: string[], warnings: Set<string>): void {
  const records = recordsAmong(lines);
  if (records.length === 0) return;
  const numbers = records.flatMap(wholeNumbersIn);
  if (numbers.some((digits) => digits.length > LONGEST_NUMBER) || fieldsTouch(records))
    throw new ReadError(FIXED_WIDTH({ line: quoted(records[0]) }));
  const number = numbers.find((digits) => digits.length >= DOUBTFUL_DIGITS && !UNIX_TIME.test(digits));
  if (number) warnings.add(PERHAPS_FIXED_WIDTH({ number }));
}
