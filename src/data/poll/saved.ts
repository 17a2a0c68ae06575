import * as v from 'valibot';
import { codeReader } from '../../ldp/poll/code.ts';
import { checkPoll, CLASS_SIZE, type Poll } from '../../ldp/poll/poll.ts';
import { binsOf } from './bins.ts';

export const STAGES = ['invite', 'guess', 'result'] as const;
export const GUESS_HEIGHT = 100;

/** A poll under way. */
export interface OpenPoll {
  poll: Poll;
  /** Valid, distinct and sorted, so that their order does not say who sent which. */
  codes: string[];
  /** The heights of the class's sketch, one for each bin; empty until it draws one. */
  guess: number[];
  stage: (typeof STAGES)[number];
}

const FORMAT = 'wavelet-ldp-poll';
const VERSION = 1;
const SAVED = v.object({
  poll: v.unknown(),
  codes: v.pipe(v.array(v.string()), v.maxLength(CLASS_SIZE.max)),
  guess: v.optional(v.array(v.pipe(v.number(), v.minValue(0), v.maxValue(GUESS_HEIGHT))), []),
  stage: v.optional(v.picklist(STAGES), 'invite'),
});

/** The same text goes in a file and in the browser's storage. */
export function writeSaved({ poll, codes, guess, stage }: OpenPoll): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, poll, guess, stage, codes })}\n`;
}

export const isSavedPoll = (text: string): boolean => /^\s*\{/.test(text) && text.includes(`"${FORMAT}"`);

/** Throws an error that names what is wrong. Nothing is opened in part. */
export function readSaved(text: string): OpenPoll {
  let given: { version?: unknown };
  try {
    given = JSON.parse(text) as typeof given;
  } catch (cause) {
    throw new Error('The saved poll is cut short or damaged.', { cause });
  }
  if (given.version !== VERSION)
    throw new Error(
      `The poll was saved in version ${JSON.stringify(given.version)} of the format, and this page reads ${VERSION}.`,
    );
  const parsed = v.safeParse(SAVED, given);
  if (!parsed.success) throw new Error(`The saved poll is damaged, at “${v.getDotPath(parsed.issues[0])}”.`);
  const { poll, codes, guess, stage } = parsed.output;
  checkPoll(poll);
  const read = codeReader(poll);
  const stranger = codes.findIndex((code) => typeof read(code) !== 'number');
  if (stranger >= 0)
    throw new Error(`The saved poll has been changed: code ${stranger + 1} does not belong to it.`);
  if (guess.length > 0 && guess.length !== binsOf(poll).count)
    throw new Error('The saved poll is damaged, at “guess”.');
  return { poll, codes: [...new Set(codes)].sort(), guess, stage };
}
