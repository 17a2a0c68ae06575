import { checkPoll, type Poll, POLL_VERSION } from '../../ldp/poll/poll.ts';
import { fromBase64Url, toBase64Url } from '../base64url.ts';

export const JOIN_PAGE = 'join.html';

/** A link has the values alone, in this order, which keeps its QR code coarse. */
const ORDER = [
  'id',
  'question',
  'mechanism',
  'epsilon',
  'expected',
  'domain',
  'step',
  'unit',
  'levels',
  'form',
] as const;

/** The students' link, beside the explorer at `address`. It holds the whole poll, after the #, where no server sees it. */
export function joinLink(address: string, poll: Poll): string {
  const json = JSON.stringify(ORDER.map((key) => poll[key])).replace(/(,null)+\]$/, ']');
  return new URL(
    `${JOIN_PAGE}#v=${poll.version}&poll=${toBase64Url(new TextEncoder().encode(json))}`,
    address,
  ).href;
}

/** Throws an error that is worded for the student. */
export function pollInLink(hash: string): Poll {
  const given = new URLSearchParams(hash.replace(/^#/, ''));
  const [version, packed] = [given.get('v'), given.get('poll')];
  if (!packed) throw new Error('This link holds no poll. Scan the QR code on your teacher’s screen.');
  if (version !== String(POLL_VERSION))
    throw new Error('This link is from another version of the explorer. Ask your teacher for a new one.');
  try {
    const values = JSON.parse(new TextDecoder().decode(fromBase64Url(packed))) as unknown[];
    const entries = ORDER.map((key, i) => [key, values[i]] as const).filter(
      ([, value]) => value !== null && value !== undefined,
    );
    const poll = { version: POLL_VERSION, ...Object.fromEntries(entries) };
    checkPoll(poll);
    return poll;
  } catch (cause) {
    throw new Error('This link is cut short or damaged. Scan the QR code again, or copy the whole link.', {
      cause,
    });
  }
}
