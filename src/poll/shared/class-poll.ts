import { type Language, LANGUAGE_IDS } from '../../i18n/languages.ts';
import { checkChoice } from '../../ldp/api/check.ts';
import { checkPoll, checkText, type Poll } from '../../ldp/poll/poll.ts';

export const LONGEST_HAND_IN = 60;

/** A poll as the page runs it. */
export interface ClassPoll extends Poll {
  /** Where codes go when there is no inbox or form, in the teacher's words. */
  handIn?: string;
  /** The language of the students' page, if not each student's own. */
  lang?: Language;
}

export function checkClassPoll(given: unknown): asserts given is ClassPoll {
  checkPoll(given);
  const { handIn, lang } = given as ClassPoll;
  if (handIn !== undefined) checkText('poll.handIn', handIn, LONGEST_HAND_IN);
  if (lang !== undefined) checkChoice('poll.lang', lang, LANGUAGE_IDS);
}
