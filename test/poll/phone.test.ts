import { beforeEach, describe, expect, test, vi } from 'vitest';
import { allowConnectionsTo } from '../../src/poll/shared/policy.ts';
import { post } from '../../src/poll/shared/send-code.ts';
import { waitAfter } from '../../src/poll/shared/routes.ts';
import {
  forgetCode,
  howCodeWent,
  isStored,
  keepHowCodeWent,
  keptCode,
  scramble,
} from '../../src/poll/student/kept-code.ts';
import { Outbox, unsentLetters } from '../../src/poll/student/outbox.ts';
import { repeat } from '../support/statistics.ts';
import { onADevice, openNewTab } from './device.ts';
import { codesOf, pollOf } from './support.ts';

onADevice();

const inbox = 'https://example.org/inbox/';
const [poll, next] = ['first', 'second'].map((id) => pollOf({ inbox }, id));
const HOUR = 3600_000;

describe('what a phone keeps', () => {
  test('is the code, and nothing else', () => {
    const code = scramble(poll, 7.391846);
    expect([{ ...localStorage }, { ...sessionStorage }, history.state]).toEqual([
      { 'wavelet-ldp-explorer:code:first': code },
      {},
      code,
    ]);
  });

  test('is its only code for that question, whatever is answered later and in whichever tab', () => {
    expect(keptCode(poll)).toBeUndefined();
    const code = scramble(poll, 7);
    expect(keptCode(next)).toBeUndefined();
    openNewTab();
    expect([keptCode(poll), scramble(poll, 3), isStored(poll, code)]).toEqual([code, code, true]);
  });

  test('lasts in its tab where storage is refused, and the phone knows', () => {
    vi.stubGlobal('localStorage', undefined);
    const code = scramble(poll, 7);
    expect([scramble(poll, 3), isStored(poll, code), unsentLetters()]).toEqual([code, false, []]);
  });

  test('says how the code went, as released phones stored it', () => {
    const code = scramble(poll, 7);
    expect(howCodeWent(poll, code)).toBeUndefined();
    for (const way of ['handed', 'sent']) {
      keepHowCodeWent(poll, code, way);
      expect([howCodeWent(poll, code), localStorage['wavelet-ldp-explorer:gone:first']]).toEqual([
        way,
        `${way} ${code}`,
      ]);
    }
    expect(howCodeWent(poll, codesOf(poll, [1])[0])).toBeUndefined();
  });

  test('is gone when the device is handed over, and the last owner’s code cannot mark the next one’s', () => {
    const code = scramble(poll, 7);
    keepHowCodeWent(poll, code, 'handed');
    forgetCode(poll);
    keepHowCodeWent(poll, code, 'sent');
    expect([{ ...localStorage }, history.state]).toEqual([{}, null]);
  });
});

describe('what a phone sends', () => {
  let reply;
  let sent;
  const offline = () => Promise.reject(new TypeError('Failed to fetch'));
  const online = () => Response.json({});
  const letterOf = ({ id }, code) => ({ inbox, id, code });
  beforeEach(() => {
    vi.useFakeTimers();
    [reply, sent] = [online, []];
    vi.stubGlobal('fetch', async (url, options) => (sent.push({ url, ...options, at: Date.now() }), reply()));
  });

  test('is the code alone, once, with no cookie, referrer or redirect', async () => {
    const outbox = new Outbox();
    const code = scramble(poll, 7.391846);
    const seen = [];
    const unwatch = outbox.watch(() => seen.push(outbox.progressOf(code)));
    await Promise.all(repeat(2, () => outbox.send(letterOf(poll, code))));
    expect(sent).toEqual([
      {
        url: 'https://example.org/inbox/first?firebase=no',
        method: 'POST',
        body: code,
        credentials: 'omit',
        referrerPolicy: 'no-referrer',
        redirect: 'error',
        signal: expect.any(AbortSignal),
        at: Date.now(),
      },
    ]);
    await new Outbox().send(letterOf(poll, code));
    unwatch();
    await outbox.send(letterOf(next, scramble(next, 1)));
    expect([seen, sent.length, unsentLetters()]).toEqual([['sending', 'sent'], 2, []]);
  });

  test.each([
    ['silent', offline],
    [429, () => new Response('', { status: 429 })],
    [502, () => new Response('', { status: 502, headers: { 'Content-Type': 'text/html' } })],
    ['webPage', () => new Response('Log in', { headers: { 'Content-Type': 'text/html; charset=utf-8' } })],
    [undefined, () => new Response(null, { status: 204 })],
  ])('counts as sent only when an inbox takes it: %s', async (failure, answer) => {
    reply = answer;
    expect(await post(inbox, 'first', 'CODE')).toBe(failure);
  });

  test('is the same code at every try, with waits that double up to a minute and a half', async () => {
    const outbox = new Outbox();
    const code = scramble(poll, 7);
    reply = () => (sent.length < 10 ? offline() : online());
    void outbox.send(letterOf(poll, code));
    await vi.advanceTimersByTimeAsync(0);
    expect([outbox.progressOf(code), howCodeWent(poll, code)]).toEqual(['silent', undefined]);
    await vi.advanceTimersByTimeAsync(HOUR);
    expect([sent.map(({ body }) => body), howCodeWent(poll, code)]).toEqual([repeat(10, () => code), 'sent']);
    [1, 2, 4, 8, 16, 32, 60, 60, 60].forEach((seconds, i) => {
      expect(sent[i + 1].at - sent[i].at).toBeGreaterThanOrEqual(1000 * seconds - 1);
      expect(sent[i + 1].at - sent[i].at).toBeLessThanOrEqual(1500 * seconds);
    });
    const waits = repeat(200, () => waitAfter(1, HOUR));
    expect([waits.some((wait) => wait < 1200), waits.some((wait) => wait > 1300)]).toEqual([true, true]);
  });

  test('goes at once when the network is back, and the next question says that it is waiting', async () => {
    const outbox = new Outbox();
    const code = scramble(poll, 7);
    const later = scramble(next, 7);
    reply = offline;
    void outbox.send(letterOf(poll, code));
    expect(outbox.isStuckBesides(later)).toBe(false);
    await vi.advanceTimersByTimeAsync(0);
    reply = online;
    await outbox.send(letterOf(next, later));
    expect([code, later, undefined].map((shown) => outbox.isStuckBesides(shown))).toEqual([
      false,
      true,
      true,
    ]);
    outbox.hurry();
    await vi.advanceTimersByTimeAsync(0);
    expect([outbox.progressOf(code), outbox.isStuckBesides(later)]).toEqual(['sent', false]);
  });

  test('waits for the next visit, and is then sent by one tab only', async () => {
    const first = new Outbox();
    const letter = letterOf(poll, scramble(poll, 7));
    reply = offline;
    void first.send(letter);
    await vi.advanceTimersByTimeAsync(0);
    expect([unsentLetters(), keptCode(poll)]).toEqual([[letter], letter.code]);
    reply = online;
    await new Outbox().send(letter);
    await vi.advanceTimersByTimeAsync(HOUR);
    expect([sent.length, first.progressOf(letter.code), unsentLetters()]).toEqual([2, 'sent', []]);
  });

  test('is given up twelve hours after the first try, as is a damaged entry', async () => {
    const letter = letterOf(poll, scramble(poll, 7));
    reply = () => new Promise(() => {});
    void new Outbox().send(letter);
    localStorage['wavelet-ldp-explorer:unsent:CUT'] = '{"inbox';
    localStorage['wavelet-ldp-explorer:unsent:ODD'] = JSON.stringify({
      ...letter,
      inbox: 'data:,',
      until: 1e15,
    });
    vi.setSystemTime(Date.now() + 12 * HOUR - 1);
    expect(unsentLetters()).toEqual([letter]);
    void new Outbox().send(letter);
    vi.setSystemTime(Date.now() + 1);
    expect([unsentLetters(), Object.keys(localStorage)]).toEqual([[], ['wavelet-ldp-explorer:code:first']]);
  });
});

test.each([
  [[], "'none'"],
  [['https://school.test/ldp/inbox/'], "'self'"],
  [[inbox, 'http://relay.test:8080/', inbox], 'https://example.org http://relay.test:8080'],
])('with the inboxes %j, the page may connect to %s', (inboxes, sources) => {
  const added = [];
  vi.stubGlobal('location', new URL('https://school.test/ldp/join.html'));
  vi.stubGlobal('document', {
    createElement: (tag) => ({ tag }),
    head: { append: (tag) => added.push(tag) },
  });
  allowConnectionsTo(inboxes);
  expect(added).toEqual([
    { tag: 'meta', httpEquiv: 'Content-Security-Policy', content: `connect-src ${sources}` },
  ]);
});
