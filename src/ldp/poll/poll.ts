import { checkChoice, checkDomain, checkInteger, checkNumber, LIMITS, reject } from '../api/check.ts';
import type { Domain } from '../population.ts';
import { formLink } from './form.ts';
import { inboxAddress, isTopic } from './inbox.ts';

export const MECHANISMS = ['wavelet', 'square-wave', 'coin'] as const;
export type PollMechanism = (typeof MECHANISMS)[number];

export const POLL_VERSION = 1;
/** Past this many people, equal codes are no longer rare, and the sampler is slow. */
export const CLASS_SIZE = { min: 1, max: 10_000 };
/** In characters. The whole poll must fit a QR code that the back row can scan. */
export const LONGEST = { question: 200, unit: 20, form: 400, inbox: 200 };
export const MOST_STEPS = 1e9;

export interface PollOptions {
  /** Up to 200 characters. */
  question: string;
  /** The least and the greatest answer. The coin has none. */
  domain?: Domain;
  /** The privacy loss, from 0.05 to 10. */
  epsilon: number;
  /** How many will answer, roughly. */
  expected: number;
  /** `wavelet` (default), `square-wave`, or `coin`, whose values are 0 and 1. */
  mechanism?: PollMechanism;
  /** Answers are rounded to the low bound plus a whole number of these. */
  step?: number;
  /** Shown after an answer, such as “hours”. */
  unit?: string;
  /** The https address of a form that collects codes, with `{code}` where one goes. */
  form?: string;
  /** The address of an ntfy server, or of the command's inbox, that phones send their codes to. */
  inbox?: string;
}

/** A wavelet level, its non-zeros, and its chance of being drawn in proportion to the other levels' weights. */
export type PollLevel = [j: number, m: number, weight: number];

/** The most non-zeros on each level. More would leave too little of a code for its nonce. */
export const MOST_SIGNS = [1, 2, 4, 2, 1, 1];

/** Plain JSON: all that a phone needs to answer, and the collector to read the codes. */
export interface Poll extends PollOptions {
  version: typeof POLL_VERSION;
  /** Random, so that asking the same question again makes another poll. It is also the topic in an inbox. */
  id: string;
  mechanism: PollMechanism;
  levels?: PollLevel[];
}

export function checkText(name: string, text: unknown, longest: number): void {
  if (typeof text !== 'string' || text.trim() === '' || text.length > longest)
    reject(name, `a text of 1 to ${longest} characters`, text);
}

/** Whether a whole number of steps leads from one bound to the other. */
export function dividesDomain(step: number, [low, high]: Domain): boolean {
  const steps = (high - low) / step;
  return steps > 0.5 && steps <= MOST_STEPS && Math.abs(steps - Math.round(steps)) < 1e-6;
}

export function checkOptions(options: PollOptions, prefix = ''): void {
  const { question, domain, epsilon, expected, mechanism = 'wavelet', step, unit, form, inbox } = options;
  checkText(`${prefix}question`, question, LONGEST.question);
  checkChoice(`${prefix}mechanism`, mechanism, MECHANISMS);
  checkNumber(`${prefix}epsilon`, epsilon, LIMITS.epsilon);
  checkInteger(`${prefix}expected`, expected, CLASS_SIZE);
  if (mechanism === 'coin') {
    for (const [name, value] of Object.entries({ domain, step, unit }))
      if (value !== undefined)
        reject(prefix + name, 'left out for the coin, whose values are 0 and 1', value);
  } else {
    checkDomain(`${prefix}domain`, domain);
    if (step !== undefined && (typeof step !== 'number' || !dividesDomain(step, domain)))
      reject(`${prefix}step`, `the domain's width divided by a whole number from 1 to ${MOST_STEPS}`, step);
    if (unit !== undefined) checkText(`${prefix}unit`, unit, LONGEST.unit);
  }
  if (inbox !== undefined) {
    checkText(`${prefix}inbox`, inbox, LONGEST.inbox);
    if (!inboxAddress(inbox))
      reject(`${prefix}inbox`, 'an http or https address, with no user name, query or fragment', inbox);
  }
  if (form === undefined) return;
  checkText(`${prefix}form`, form, LONGEST.form);
  if (!formLink(form, '')) reject(`${prefix}form`, 'an https address with {code} after its host', form);
}

function checkLevels(levels: unknown): void {
  if (!Array.isArray(levels) || levels.length === 0 || levels.length > MOST_SIGNS.length)
    reject('poll.levels', `a list of 1 to ${MOST_SIGNS.length} levels`, levels);
  (levels as PollLevel[]).forEach((level, i) => {
    const name = `poll.levels[${i}]`;
    if (!Array.isArray(level) || level.length !== 3) reject(name, '[j, m, weight]', level);
    checkInteger(`${name}[0]`, level[0], { min: 0, max: MOST_SIGNS.length - 1 });
    checkInteger(`${name}[1]`, level[1], { min: 1, max: MOST_SIGNS[level[0]] });
    checkInteger(`${name}[2]`, level[2], { min: 1, max: 100 });
  });
}

/** A poll arrives in links and files, so nothing in it is taken on trust. */
export function checkPoll(given: unknown): asserts given is Poll {
  if (typeof given !== 'object' || given === null) reject('poll', 'the result of createPoll()', given);
  const poll = given as Poll;
  if (poll.version !== POLL_VERSION) reject('poll.version', String(POLL_VERSION), poll.version);
  checkText('poll.id', poll.id, 32);
  checkChoice('poll.mechanism', poll.mechanism, MECHANISMS);
  checkOptions(poll, 'poll.');
  if (poll.inbox !== undefined) {
    if (poll.inbox !== inboxAddress(poll.inbox)) reject('poll.inbox', 'as createPoll() wrote it', poll.inbox);
    if (!isTopic(poll.id)) reject('poll.id', 'made of letters, digits, dashes and underscores', poll.id);
  }
  if (poll.mechanism === 'wavelet') checkLevels(poll.levels);
}

export const domainOf = ({ domain }: Pick<Poll, 'domain'>): Domain => domain ?? [0, 1];
