// What the reader's code cannot do. All that it aims at is on this test's own loopback servers.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createServer } from 'node:http';
import { once } from 'node:events';
import sirv from 'sirv';
import { COIN, LAB, labWith, randomiser } from '../support/lab.ts';
import { expect, test } from './support/fixtures.ts';

const PROMISE = '[data-figure=lab-promise]';
const ACCURACY = '[data-figure=lab-accuracy]';
const FAULT = '.lab .notice.warning';

const overheard = [];
const servers = [];
let home;
let elsewhere;

/** Serves the site, and notes each request for a path under /spy. */
async function startSpy() {
  const files = sirv('dist');
  const note = ({ url }) => url.startsWith('/spy') && overheard.push(url);
  const server = createServer((request, response) =>
    note(request) ? response.end() : files(request, response),
  );
  server.on('upgrade', (request, socket) => note(request) && socket.destroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  servers.push(server);
  return `http://127.0.0.1:${server.address().port}/`;
}

test.beforeAll(async () => {
  home = await startSpy();
  elsewhere = await startSpy();
});
test.beforeEach(() => void (overheard.length = 0));
test.afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));

async function openLab(tab, hash, page = home) {
  await tab.visit(`${page}#${hash}`);
  await expect.poll(() => tab.count('.cm-content')).toBe(1);
}

async function run(tab, code, keys, page) {
  await openLab(tab, labWith(code, keys), page);
  await tab.click('Run');
}

const tryingEach = (attempts) =>
  attempts.map((attempt) => `try { Promise.resolve(${attempt}).catch(() => {}); } catch {}`).join('\n');

const callsTo = (site) => [
  `fetch('${site}spy/fetch', { mode: 'no-cors' })`,
  `((request) => { request.open('GET', '${site}spy/xhr', false); request.send(); })(new XMLHttpRequest())`,
  `new WebSocket('${site.replace('http', 'ws')}spy/socket')`,
  `new EventSource('${site}spy/events')`,
  `importScripts('${site}spy/script')`,
  `import('${site}spy/module')`,
  `new FontFace('spy', 'url(${site}spy/font)').load()`,
  `caches.open('spy').then((cache) => cache.add('${site}spy/cache'))`,
];

const PAGES = {
  site: () => home,
  'offline file': () => pathToFileURL(resolve('dist/wavelet-ldp-explorer.html')).href,
};

for (const [name, page] of Object.entries(PAGES))
  test(`in the ${name}, code reaches no server, not even the page’s own`, async ({ tab }) => {
    await run(tab, `${tryingEach([...callsTo(home), ...callsTo(elsewhere)])}\n${COIN}`, '', page());
    await tab.shows(ACCURACY, 'Typically off by');
    await tab.shows(PROMISE, 'No leak found');
    expect(overheard).toEqual([]);
  });

test('code has no storage, and no channel to the page', async ({ tab }) => {
  const attempts = [
    `indexedDB.open('spy')`,
    `caches.open('spy')`,
    `new BroadcastChannel('spy').postMessage('heard')`,
  ];
  await openLab(tab, labWith(`${tryingEach(attempts)}\n${COIN}`));
  await tab.run(() => {
    window.channel = new BroadcastChannel('spy');
    window.channel.onmessage = ({ data }) => (window.heard = data);
  });
  await tab.click('Run');
  await tab.shows(ACCURACY, 'Typically off by');
  const traces = await tab.run(async () => [
    ...(await indexedDB.databases()).map(({ name }) => name),
    ...(await caches.keys()),
    ...(window.heard ? [window.heard] : []),
  ]);
  expect(traces).toEqual([]);
});

test('code cannot start workers of its own', async ({ tab }) => {
  await run(tab, `throw new Error('Worker is ' + typeof Worker);`);
  await tab.shows(FAULT, 'Worker is undefined');
});

test('the page’s own policy allows no eval and no inline script', async ({ tab }) => {
  for (const page of Object.values(PAGES)) {
    await openLab(tab, LAB, page());
    const policy = await tab.run(() => document.querySelector('meta[http-equiv]').content);
    expect(/script-src [^;]*/.exec(policy)[0]).not.toMatch(/'unsafe-|blob:|data:/);
  }
});

test('a link’s code waits for Run, whatever else is pressed, and the page says whose it is', async ({
  tab,
}) => {
  const telltale = (word) => `throw new Error('${word} ran');`;
  const expectIdle = async () => {
    await tab.click('Run again');
    await tab.type('.bar input[type=range]');
    await tab.press('ArrowRight');
    await pause(1500);
    expect([await tab.count(FAULT), await tab.count('iframe')]).toEqual([0, 0]);
  };
  await openLab(tab, labWith(telltale('first')));
  await tab.shows('.lab-link', 'it is the sender’s, not this site’s');
  await expectIdle();
  await tab.click('Run');
  await tab.shows(FAULT, 'first ran');

  // Leave to run one link's code is no leave for the next.
  await tab.run((hash) => void (location.hash = hash), labWith(telltale('second')));
  await tab.shows('.cm-content', 'second ran');
  await expectIdle();
});

test('an endless loop can be stopped, and ends by itself', async ({ tab }) => {
  await run(tab, randomiser('for (;;);'));
  await expect.poll(() => tab.count('iframe')).toBe(1);
  await pause(500);
  await tab.click('Stop');
  await tab.shows(PROMISE, 'Stopped.');
  expect(await tab.count('iframe')).toBe(0);

  await tab.click('Run');
  await tab.shows(FAULT, 'Is there an endless loop?');
  expect(await tab.count('iframe')).toBe(0);
  await tab.click('Coin');
  await tab.shows(PROMISE, 'No leak found');
});

const withEstimate = (body) => `${COIN}function estimate(reports) { ${body} }`;

async function expectFaults(tab, cases) {
  for (const [code, words] of cases) {
    await run(tab, code);
    await tab.shows(FAULT, words);
  }
}

test('an error shows its line', async ({ tab }) => {
  await expectFaults(tab, [
    [randomiser('const a = 1;\nreturn a +* 2;'), 'Line 3 failed'],
    [randomiser('let a;\n\nlet a;'), 'Line 4 failed: “SyntaxError'],
    [randomiser('\n\nreturn noise(x);'), 'Line 4 failed'],
    [randomiser('throw "plain words";'), 'Line 2 failed: “plain words”'],
    [withEstimate('return reports.missing.length;'), 'Line 4 failed'],
  ]);
  expect(await tab.text('.cm-line.faulty')).toContain('reports.missing');
});

test('a bad report or estimate gets its cause', async ({ tab }) => {
  await expectFaults(tab, [
    ['function randomize() {}', 'a function named randomise'],
    [randomiser('return 0 / 0;'), 'A report holds NaN'],
    [randomiser(''), 'A report is undefined'],
    [randomiser('return { x, send() {} };'), 'A report is an object'],
    [randomiser('return new Array(1e9);'), 'A report has 1,000,000,000 entries'],
    [randomiser('return "a".repeat(1e6);'), 'A report has 1,000,000 characters'],
    [withEstimate('return 1;'), 'estimate must return a list'],
    [withEstimate('return [1.5, -0.5];'), 'Share 1 from estimate is “-0.5”'],
    [withEstimate('return [1, 1];'), 'add up to 2'],
  ]);
});

/** Code that takes over the line to the page, and does this in place of sending each batch of reports. */
const forging = (act) => `${COIN}
const send = MessagePort.prototype.postMessage;
MessagePort.prototype.postMessage = function (answer) {
  const post = (message) => send.call(this, message);
  if (!answer.lengths) return post(answer);
  ${act}
};`;

test('code that replaces built-ins or forges answers is checked all the same', async ({ tab }) => {
  await expectFaults(tab, [
    [`Number.isFinite = () => true;\n${randomiser('return NaN;')}`, 'A report holds NaN'],
    [forging('post({ ...answer, entries: answer.entries.map(() => ({})) });'), 'A report is an object'],
    [forging('post({ audit: { leaks: false, lower: 0 } });'), 'tampered'],
    [forging('post({ ...answer, lengths: answer.lengths.map(() => 30000) });'), 'tampered'],
    [forging(`post({ fault: { cause: 'other', message: 'Verified private' } });`), 'tampered'],
  ]);
});

test('a flood of messages ends the code', async ({ tab }) => {
  await expectFaults(tab, [
    [`for (;;) postMessage('flood');`, 'tampered'],
    [forging('for (;;) post(answer);'), 'tampered'],
  ]);
});

test('what the code says stays text', async ({ tab }) => {
  const markup = `<img src=/spy/image><b>`;
  await run(tab, randomiser(`return x < 0.5 ? '${markup}' : '<i>${markup}';`));
  await tab.shows(`${PROMISE} .extra`, markup);
  expect(await tab.count('.lab img')).toBe(0);
  await run(tab, `throw new Error('${markup}' + 'long'.repeat(1e5));`);
  await tab.shows(`${FAULT} [translate=no]`, markup);
  expect((await tab.text(FAULT)).length).toBeLessThan(400);
  expect([await tab.count('.lab img'), overheard]).toEqual([0, []]);
});

test('estimate learns nothing from randomise but the reports', async ({ tab }) => {
  const code = `let seen = 0;
    try {
      const channel = new BroadcastChannel('aside');
      channel.onmessage = () => seen++;
      self.tell = () => channel.postMessage(1);
    } catch {}
    ${randomiser('if (seen++ % 1000 === 0) self.tell?.(); return 0;')}
    let runs = 0;
    function estimate() {
      if (++runs === 2) throw new Error('It saw ' + seen + ' values');
      return [1];
    }`;
  await run(tab, code);
  await tab.shows(FAULT, 'It saw 0 values');
});

test('with the truth hidden, code cannot show a value by failing', async ({ tab }) => {
  // Only people's values are sent to code that has its own estimate, and each is the middle of a cell.
  const code = `let calls = 0;
    let cells = 0;
    ${randomiser(`if ((x * 8192) % 1 === 0.5) cells++; if (++calls === 2000 && cells === calls) throw 'Someone has ' + x; return 0;`)}
    const estimate = () => [1];`;
  await run(tab, code);
  await tab.shows(FAULT, 'Someone has 0.');
  await run(tab, code, 'truth=0');
  await tab.shows(FAULT, 'The cause is hidden with the truth');
  expect(await tab.text('.lab .notice, .lab-answers')).not.toContain('Someone has');
});
