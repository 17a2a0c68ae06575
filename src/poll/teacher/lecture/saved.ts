import * as v from 'valibot';
import { t } from '../../../i18n/translate.ts';
import { codeReader } from '../../../ldp/poll/code.ts';
import { CLASS_SIZE } from '../../../ldp/poll/poll.ts';
import { binsOf } from '../tasks/bins.ts';
import { checkClassPoll, type ClassPoll } from '../../shared/class-poll.ts';

export const STAGES = ['invite', 'guess', 'result', 'crowd'] as const;
export const GUESS_HEIGHT = 100;

/** A poll under way. */
export interface OpenPoll {
  poll: ClassPoll;
  /** Valid, distinct and sorted, so that their order does not say who sent which. */
  codes: string[];
  /** The heights of the class's sketch, one for each of `binsOf`; empty until it draws one. */
  guess: number[];
  stage: (typeof STAGES)[number];
}

/** The questions in the order that they were asked, and which of them is on the screen. */
export interface Lecture {
  polls: OpenPoll[];
  shown: number;
}

const FORMAT = 'wavelet-ldp-poll';
const OPEN_POLL = v.object({
  poll: v.unknown(),
  codes: v.pipe(v.array(v.string()), v.maxLength(CLASS_SIZE.max)),
  guess: v.optional(v.array(v.pipe(v.number(), v.minValue(0), v.maxValue(GUESS_HEIGHT))), []),
  stage: v.optional(v.picklist(STAGES), 'invite'),
});
/** Version 1 is one question, and version 2 several. */
const SAVED = v.variant('version', [
  v.object({ version: v.literal(1), ...OPEN_POLL.entries }),
  v.object({
    version: v.literal(2),
    polls: v.pipe(v.array(OPEN_POLL), v.minLength(1)),
    shown: v.pipe(v.number(), v.integer(), v.minValue(0)),
  }),
]);

/** The same format goes in a file and, with some `extras` that `readSaved` ignores, in the browser's storage. */
export function writeSaved({ polls, shown }: Lecture, extras = {}): string {
  const all = polls.map(({ poll, guess, stage, codes }) => ({ poll, guess, stage, codes }));
  const content = all.length === 1 ? { version: 1, ...all[0] } : { version: 2, polls: all, shown };
  return `${JSON.stringify({ format: FORMAT, ...content, ...extras })}\n`;
}

export const isSavedPoll = (text: string): boolean => /^\s*\{/.test(text) && text.includes(`"${FORMAT}"`);

const damagedAt = (path: string | null, cause?: unknown): Error =>
  new Error(t('The saved poll is damaged, at “{path}”.', { path: path ?? '' }), { cause });

function checkSavedPoll(poll: unknown): asserts poll is ClassPoll {
  try {
    checkClassPoll(poll);
  } catch (cause) {
    throw damagedAt((cause as { argument?: string }).argument ?? 'poll', cause);
  }
}

function checked({ poll, codes, guess, stage }: v.InferOutput<typeof OPEN_POLL>): OpenPoll {
  checkSavedPoll(poll);
  const read = codeReader(poll);
  const stranger = codes.findIndex((code) => typeof read(code) !== 'number');
  if (stranger >= 0)
    throw new Error(
      t('The saved poll has been changed: code {number} does not belong to it.', { number: stranger + 1 }),
    );
  if (guess.length > 0 && guess.length !== binsOf(poll).count) throw damagedAt('guess');
  return { poll, codes: [...new Set(codes)].sort(), guess, stage };
}

/** Throws an error that names what is wrong. Nothing is opened in part. */
export function readSaved(text: string): Lecture {
  let given: { version?: unknown };
  try {
    given = JSON.parse(text) as typeof given;
  } catch (cause) {
    throw new Error(t('The saved poll is cut short or damaged.'), { cause });
  }
  if (given.version !== 1 && given.version !== 2)
    throw new Error(
      t('The poll was saved in version {version} of the format, and this page reads 1 and 2.', {
        version: JSON.stringify(given.version) ?? '?',
      }),
    );
  const parsed = v.safeParse(SAVED, given);
  if (!parsed.success) throw damagedAt(v.getDotPath(parsed.issues[0]));
  const { polls, shown } = parsed.output.version === 1 ? { polls: [parsed.output], shown: 0 } : parsed.output;
  if (shown >= polls.length) throw damagedAt('shown');
  return { polls: polls.map(checked), shown };
}
