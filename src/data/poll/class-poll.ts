import { checkPoll, checkText, type Poll } from '../../ldp/poll/poll.ts';

export const LONGEST_HAND_IN = 60;

/** A poll as the page runs it. */
export interface ClassPoll extends Poll {
  /** Where codes go when there is no inbox or form, in the teacher's words. */
  handIn?: string;
}

export function checkClassPoll(given: unknown): asserts given is ClassPoll {
  checkPoll(given);
  const { handIn } = given as ClassPoll;
  if (handIn !== undefined) checkText('poll.handIn', handIn, LONGEST_HAND_IN);
}
