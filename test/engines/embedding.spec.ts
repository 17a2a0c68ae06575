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
