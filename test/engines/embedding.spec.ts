import { postOf, SIX_FIGURES, SNIPPETS } from '../../scripts/support/post.ts';
import { startHosts } from '../support/hosts.ts';
import { expect, test } from './support/fixtures.ts';

let hosts;
test.beforeAll(async () => void (hosts = await startHosts()));
test.afterAll(() => hosts.close());

const SANDBOX = 'sandbox="allow-scripts"';

async function contentHeight(tab) {
  await tab.enterFrame();
  await tab.settled();
  const height = await tab.run(() => document.querySelector('main').offsetHeight);
  await tab.leaveFrame();
  return height;
}

const frameHeight = (tab) => tab.run(() => document.querySelector('iframe').clientHeight);

for (const [kind, attributes, isSameOrigin] of [
  ['on another origin', '', false],
  ['on its own origin', '', true],
  ['in a sandbox', SANDBOX, false],
]) {
  test(`an embed ${kind} draws, fits its height, and reaches no other origin`, async ({ tab }) => {
    for (const hash of [
      'embed=lesson&step=6',
      'embed=ranking&trials=2',
      'embed=collection',
      'embed=cdf&controls=eps',
    ]) {
      await tab.visit(hosts.publish(hosts.iframe(hash, attributes) + hosts.script, { isSameOrigin }));
      await expect
        .poll(async () => Math.abs((await contentHeight(tab)) - (await frameHeight(tab))))
        .toBeLessThanOrEqual(1);
    }
    await tab.enterFrame();
    await tab.run(
      (url) =>
        Promise.allSettled([
          fetch(`${url}leak`, { mode: 'no-cors' }),
          Object.assign(new Image(), { src: `${url}leak` }).decode(),
        ]).then(() => {}),
      hosts.blogUrl,
    );
    expect(hosts.askedOfBlog).not.toContain('/leak');
  });
}

test('a link to a heading below six elements lands on it, and stays there as they load', async ({ tab }) => {
  const figures = SIX_FIGURES.map((keys) =>
    SNIPPETS['element with no spacer'](hosts.siteUrl, `${keys}&trials=2`),
  );
  await tab.visit(`${hosts.publish(postOf(figures), { isWholePage: true })}#end`);
  const countLive = () =>
    [...document.querySelectorAll('wavelet-ldp-figure')].filter((one) =>
      one.shadowRoot?.querySelector('iframe:not([inert])'),
    ).length;
  await expect.poll(() => tab.run(countLive)).toBe(6);
  await tab.enterFrame();
  await tab.settled();
  await tab.leaveFrame();
  expect(
    Math.abs(await tab.run(() => document.getElementById('end').getBoundingClientRect().top)),
  ).toBeLessThan(50);
});
