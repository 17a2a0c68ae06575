import { readFileSync } from 'node:fs';
import { startHosts } from '../support/hosts.ts';
import { expect, test } from './support/fixtures.ts';
import { PUBLISHERS } from './support/publishers.ts';

let hosts;
test.beforeAll(async () => void (hosts = await startHosts()));
test.afterAll(() => hosts.close());

const DESTINATIONS = {
  frame: 'A blog or a course page, such as Canvas',
  element: 'My own HTML, Markdown, Quarto or MDX',
};

/** The snippet, and the setting that the dialog tells Hugo's users of. */
async function fromDialog(tab, destination) {
  await tab.open(`${hosts.siteUrl}#trials=2`);
  await tab.click('Options', '//figure[@data-figure="cdf"]');
  await tab.click('Share this figure');
  await tab.click(destination);
  return [
    await tab.run(() => document.querySelector('dialog textarea').value),
    await tab.text('dialog code'),
  ];
}

const frameBox = () => {
  const frame = (document.querySelector('wavelet-ldp-figure')?.shadowRoot ?? document).querySelector(
    'iframe:not([inert])',
  );
  return (
    frame && {
      ...frame.getBoundingClientRect().toJSON(),
      scale: frame.getBoundingClientRect().width / frame.offsetWidth,
      screen: innerHeight,
    }
  );
};

async function inFrame(tab, act) {
  await tab.enterFrame();
  const result = await act();
  await tab.leaveFrame();
  return result;
}

const epsilonOf = (tab) => inFrame(tab, () => tab.text('.slider .value'));

/** Drags the slider with the mouse, from the host page. */
async function expectAnswersSlider(tab, page) {
  await tab.visit(hosts.publish(page, { isWholePage: true }));
  await expect.poll(() => tab.run(frameBox)).toBeTruthy();
  await inFrame(tab, tab.settled);
  await tab.run(
    () =>
      window.Reveal ||
      void document.querySelector('wavelet-ldp-figure, iframe').scrollIntoView({ block: 'end' }),
  );
  const [drawn, track] = await inFrame(tab, () =>
    tab.run(() => [
      document.querySelector('.plot').innerHTML,
      document.querySelector('[type=range]').getBoundingClientRect().toJSON(),
    ]),
  );
  const { left, top, scale, screen } = await tab.run(frameBox);
  const at = (share) =>
    [left + scale * (track.left + share * track.width), top + scale * (track.top + track.height / 2)].map(
      Math.round,
    );
  expect(at(0)[1]).toBeLessThan(screen);
  await tab.drag(at(0.6), at(0.9));
  await expect.poll(async () => Number(await epsilonOf(tab))).toBeGreaterThan(2);
  await inFrame(tab, async () => {
    await tab.settled();
    await tab.shows('.summary', `${await tab.text('.slider .value')}, Wavelet is`);
    expect(await tab.run(() => document.querySelector('.plot').innerHTML)).not.toBe(drawn);
  });
}

for (const [kind, destination] of Object.entries(DESTINATIONS))
  test(`the ${kind} answers its slider after pandoc, Hugo, MDX and reveal.js`, async ({ tab }) => {
    const [snippet, forHugo] = await fromDialog(tab, destination);
    const folder = test.info().outputPath('site');
    expect(PUBLISHERS.Hugo(snippet, folder, '')).not.toMatch(/<iframe|<wavelet/);
    for (const [name, publish] of Object.entries(PUBLISHERS))
      await test.step(name, async () => expectAnswersSlider(tab, await publish(snippet, folder, forHugo)));

    // The slider of the last, reveal.js, still has the focus.
    expect((await tab.run(frameBox)).bottom).toBeLessThanOrEqual((await tab.run(frameBox)).screen);
    const epsilon = await epsilonOf(tab);
    for (const slide of ['Second', 'Third']) {
      await tab.press('PageDown');
      await expect.poll(() => tab.text('section.present')).toBe(slide);
    }
    expect(await epsilonOf(tab)).toBe(epsilon);
  });

test('the manual’s element survives Markdown', async ({ tab }) => {
  const [example] =
    /^<script async src="https:\/\/example.org\/ldp\/element.js".*?<\/wavelet-ldp-figure\s*>/ms.exec(
      readFileSync('docs/sharing.md', 'utf8'),
    );
  await expectAnswersSlider(
    tab,
    PUBLISHERS.pandoc(example.replace('https://example.org/ldp/', hosts.siteUrl)),
  );
});
