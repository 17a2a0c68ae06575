import { PRINTABLE_MILLISECONDS } from '../../src/element/messages.ts';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { misfits } from '../support/fitting.ts';
import { neverPrintable, startHosts } from '../support/hosts.ts';
import { button, expect, figure, open, saved, settled, share, slider, test } from './support.ts';

let hosts;
test.beforeAll(async () => void (hosts = await startHosts()));
test.afterAll(() => hosts.close());

const element = (page) => page.locator('wavelet-ldp-figure');
const inside = (one) => one.locator('iframe').contentFrame();
const set = (page, attributes) =>
  element(page).evaluate((one, given) => {
    for (const [name, value] of Object.entries(given))
      if (value === null) one.removeAttribute(name);
      else one.setAttribute(name, value);
  }, attributes);

function typeErrorsOf(path) {
  const flags = '--ignoreConfig --noEmit --strict --module nodenext --jsx react-jsx'.split(' ');
  const { status, stdout, stderr } = spawnSync('node_modules/.bin/tsc', [...flags, path], {
    encoding: 'utf8',
  });
  return status === 0 ? '' : `Failed: ${stdout}${stderr}`;
}

async function publish(page, attributes, { before = '', children = '' } = {}) {
  const tag = `<wavelet-ldp-figure trials="2" ${attributes}>${children}</wavelet-ldp-figure>`;
  await page.goto(hosts.publish(before + hosts.elementScript + tag));
  return inside(element(page));
}

test('the dialog’s snippet works in plain HTML, twice in one post, as tall as its content', async ({
  page,
}) => {
  const title = 'Pay & "luck" {1} *2*';
  await page.goto(`${hosts.siteUrl}#trials=2&J=3&methods=wavelet,hh`);
  await share(page, 'My own HTML', 'cdf');
  await page.getByText('Title, theme and controls').click();
  await page.getByLabel('Title').fill(title);
  const snippet = await page.getByLabel('Snippet').inputValue();
  await page.goto(hosts.publish(snippet + snippet));
  for (const one of await element(page).all()) {
    await one.scrollIntoViewIfNeeded();
    await expect(inside(one).getByRole('heading')).toHaveText(title);
    await expect(inside(one).locator('.summary')).toContainText('Hierarchy');
    await expect(inside(one).getByRole('link')).toHaveAttribute('href', /J=3/);
    await expect
      .poll(
        async () =>
          (await one.boundingBox()).height - (await inside(one).locator('main').boundingBox()).height,
      )
      .toBeLessThan(1);
    await expect(one.getByRole('link', { name: title })).toBeHidden();
  }
});

test('attributes drive it without a reload, and only the reader’s changes fire change', async ({ page }) => {
  const frame = await publish(page, 'embed="cdf" data="beta" eps="1" controls="eps,J"');
  await page.evaluate(() => {
    window.changes = [];
    document.body.addEventListener('change', ({ detail }) => window.changes.push(detail));
  });
  await settled(frame);
  const entries = await page.evaluate(() => history.length);
  await frame.locator('html').evaluate(() => (window.isFirstLoad = true));
  await slider(frame, 'Privacy loss ε').press('ArrowRight');
  await set(page, { j: 2, data: 'diamonds' });
  await expect(slider(frame, 'Detail J')).toHaveValue('2');
  await expect(figure(frame, 'cdf')).toContainText(/At ε\s=\s1\.1, .* ct/);
  await set(page, { eps: 1, j: null });
  await expect(figure(frame, 'cdf')).toContainText('At ε = 1,');
  await expect(frame.getByLabel('auto')).toBeChecked();

  await set(page, { eps: 99 });
  await expect(frame.locator('.notice')).toContainText('eps must be a number from 0.05 to 10');
  await set(page, { eps: 3, embed: 'ranking' });
  await expect(figure(frame, 'ranking')).toContainText('At ε = 3');
  await expect(frame.locator('.notice')).toHaveCount(0);
  expect(await frame.locator('html').evaluate(() => window.isFirstLoad)).toBe(true);
  expect(await page.evaluate(() => [history.length, window.changes])).toMatchObject([
    entries,
    [{ eps: 1.1, data: 'beta', J: 'auto' }],
  ]);
});

test('it loads when near, shows its children until it is ready, and keeps what was set meanwhile', async ({
  page,
}) => {
  await page.addInitScript(neverPrintable, PRINTABLE_MILLISECONDS);
  let letLoad;
  const allowed = new Promise((resolve) => (letLoad = resolve));
  await page.route('**/index.html', async (route) => (await allowed, route.continue()));
  const frame = await publish(page, '', {
    before: '<div style="height:5000px"></div>',
    children: '<p>A picture</p>',
  });
  await page.evaluate(async () => {
    await customElements.whenDefined('wavelet-ldp-figure');
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  });
  await expect(page.locator('iframe')).toHaveCount(0);
  await element(page).scrollIntoViewIfNeeded();
  await expect(page.locator('iframe')).toHaveCount(1);
  await set(page, { eps: 5 });
  await expect(page.getByText('A picture')).toBeVisible();
  letLoad();
  await expect(figure(frame, 'cdf')).toContainText('At ε = 5');
  await expect(page.getByText('A picture')).toBeHidden();
});

test('it is drawn for a print without being scrolled to, and a lazy frame says why it is not', async ({
  page,
}) => {
  const before = '<div style="height:9000px"></div>';
  const frame = await publish(page, 'embed="cdf,error-vs-j" trials="2"', { before });
  await expect(frame.locator('figure[aria-busy=false]')).toHaveCount(2);
  await expect(frame.locator('.measured:not(:has(svg.chart))')).toHaveCount(0);
  await page.emulateMedia({ media: 'print' });
  await expect(frame.locator('.not-printed')).toBeHidden();
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await page.addInitScript(neverPrintable, PRINTABLE_MILLISECONDS);
  await page.goto(hosts.publish(before + hosts.iframe('embed=cdf')));
  await expect(page.frameLocator('iframe').getByText('Scroll to it')).toBeVisible();
});

test('it follows its host’s theme, fits a given box, and leaves the host alone', async ({ page }) => {
  const before =
    '<style>iframe { display: none } .night { color: oklch(0.9 0 0) }</style><script>names = Object.keys(window)</script>';
  const frame = await publish(page, 'fit controls="eps" style="width:340px;height:520px"', { before });
  await settled(frame);
  await expect(page.locator('iframe')).toHaveJSProperty('clientHeight', 520);
  expect(await frame.locator('html').evaluate(misfits)).toEqual([]);
  await expect(frame.locator('html')).toHaveAttribute('data-theme', 'light');
  await page.evaluate(() => (document.body.className = 'night'));
  await expect(frame.locator('html')).toHaveAttribute('data-theme', 'dark');
  await set(page, { theme: 'light' });
  await expect(frame.locator('html')).toHaveAttribute('data-theme', 'light');
  const added = () =>
    Object.keys(window).filter(
      (name) => name !== 'names' && !name.startsWith('__') && !window.names.includes(name),
    );
  expect([await page.evaluate(added), await page.evaluate(() => document.styleSheets.length)]).toEqual([
    [],
    1,
  ]);
});

test('it follows a theme that changes while it is hidden', async ({ page }) => {
  await page.route('**/night.css', (route) =>
    route.fulfill({ contentType: 'text/css', body: 'body { color: white }' }),
  );
  const frame = await publish(page, '');
  await settled(frame);
  await page.evaluate(() => void (document.body.hidden = true));
  for (const [theme, change] of [
    ['dark', () => (document.documentElement.style.color = 'white')],
    [
      'light',
      () =>
        (document.head.appendChild(document.createElement('style')).textContent =
          'body { color: canvastext }'),
    ],
    // As JupyterLab does it.
    ['dark', () => document.head.insertAdjacentHTML('beforeend', '<link rel="stylesheet" href="night.css">')],
    ['light', () => document.head.lastChild.remove()],
  ]) {
    await page.evaluate(change);
    await expect(frame.locator('html')).toHaveAttribute('data-theme', theme);
  }
});

test('its src may be a downloaded figure, which then takes its attributes and its height', async ({
  page,
}) => {
  await open(page, 'trials=2');
  await share(page, 'upload a file');
  const file = readFileSync(await saved(page, 'Download wavelet-ldp.html'), 'utf8');
  // The files of earlier releases read no address.
  for (const body of [
    file,
    file.replace('<head>', '<head><script>history.replaceState(null, "", "#")</script>'),
  ]) {
    await page.route('**/saved.html', (route) => route.fulfill({ contentType: 'text/html', body }));
    const frame = await publish(page, 'src="saved.html" embed="ranking" eps="2" data="diamonds"');
    await expect(figure(frame, 'ranking')).toContainText(/At ε\s=\s2 with 53,940/);
    await set(page, { eps: 3 });
    await expect(figure(frame, 'ranking')).toContainText(/At ε\s=\s3/);
    await expect.poll(async () => (await element(page).boundingBox()).height).toBeGreaterThan(400);
  }
});

test('where src has no figure, it says so, and leaves its children and no gap', async ({ page, faults }) => {
  await page.clock.install();
  await page.route('**/wrong.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: 'Not found' }),
  );
  const frame = await publish(page, 'src="wrong.html"', { children: 'A picture' });
  await expect(frame.getByText('Not found')).toBeAttached();
  await expect
    .poll(
      async () => (await page.clock.runFor(5000).catch((error) => faults.push(error.message)), faults.join()),
    )
    .toContain('got no answer from wrong.html');
  expect((await element(page).boundingBox()).height).toBeLessThan(30);
  await expect(page.getByText('A picture')).toBeVisible();
  faults.length = 0;
});

test('the manual’s script passes the type checker', () => {
  const [, script] = /<script type="module">(.*?)<\/script>/s.exec(readFileSync('docs/sharing.md', 'utf8'));
  const path = test.info().outputPath('post.ts');
  writeFileSync(path, `import 'wavelet-ldp-explorer/element';${script}`);
  expect(typeErrorsOf(path)).toBe('');
});

test('the element and the embed each heed only the other', async ({ page }) => {
  const frame = await publish(page, '');
  await settled(frame);
  const sendTo = (message) =>
    new Promise((resolve) => (addEventListener('message', resolve), postMessage(message, '*')));
  await page.evaluate(() => document.body.addEventListener('change', () => (document.title = 'changed')));
  await page.evaluate(sendTo, { waveletLdpHeight: 5, waveletLdpChange: { eps: 9 } });
  await page.frames()[1].evaluate(sendTo, { waveletLdpSet: { eps: '9' } });
  await set(page, { data: 'diamonds' });
  await expect(figure(frame, 'cdf')).toContainText(/At ε\s=\s1, .* ct/);
  await expect(page).toHaveTitle('');
  await page.evaluate(sendTo, { waveletLdpHeight: 5 });
  expect((await element(page).boundingBox()).height).toBeGreaterThan(300);
});

test('from the package, it works in a React page and passes its type checker', async ({ page, faults }) => {
  const entry = 'test/browser/react-host/main.tsx';
  expect(typeErrorsOf(entry)).toBe('');
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, lib: { entry, formats: ['iife'], name: 'post' } },
  });
  await page.goto(hosts.publish(`<body data-explorer="${hosts.siteUrl}">`));
  await page.addScriptTag({ content: output[0].code });
  const frame = inside(element(page));
  await slider(frame, 'Privacy loss ε').press('ArrowRight');
  await expect(page.locator('output')).toHaveText('1.1');
  await button(page, 'Less private').click();
  await expect(figure(frame, 'cdf')).toContainText('At ε = 4');
  await button(page, 'Toggle').dblclick();
  await expect(figure(frame, 'cdf')).toContainText('At ε = 4');

  await set(page, { src: null });
  await expect(page.getByText('Loading')).toBeVisible();
  await expect.poll(() => faults.join()).toContain('needs src');
  faults.length = 0;
});

for (const width of [1366, 390]) {
  test(`a click in the example post is not lost while its figure loads (${width} px)`, async ({ page }) => {
    await page.setViewportSize({ width, height: 768 });
    let letLoad;
    const mayLoad = new Promise((resolve) => (letLoad = resolve));
    await page.route('**/index.html', (route) => mayLoad.then(() => route.continue()));
    await page.goto(`${hosts.siteUrl}example-post.html`, { waitUntil: 'domcontentloaded' });
    await expect(element(page).first().locator('iframe')).toBeAttached();
    await button(page, 'very private').hover();
    await page.mouse.down();
    letLoad();
    const collection = inside(element(page).first());
    await settled(collection);
    await page.mouse.up();
    await expect(collection.locator('.summary')).toContainText('At ε = 0.05');
  });
}

test('the example post’s prose drives its figures, and a figure its prose', async ({ page }) => {
  await page.goto(`${hosts.siteUrl}example-post.html`);
  const [collection, crowd, contest] = (await element(page).all()).map(inside);
  await button(page, 'very private').click();
  await expect(collection.locator('.summary')).toContainText('At ε = 0.05');
  await slider(collection, 'Privacy loss ε').press('End');
  await expect(page.locator('output')).toHaveText('22,000');

  await page
    .getByText('With three thousand')
    .evaluate((words) => scrollBy(0, words.getBoundingClientRect().top - 0.75 * innerHeight));
  await expect(crowd.getByRole('link')).toHaveAttribute('href', /n=3000/);

  // What the prose says of the ranking must be what the ranking shows.
  const ranked = async () => {
    await element(page).last().scrollIntoViewIfNeeded();
    await settled(contest);
    return contest.locator('svg.chart .label').allTextContents();
  };
  expect((await ranked()).indexOf('Wavelet')).toBeGreaterThan(2);
  await button(page, 'how many weeks people worked').click();
  await expect(contest.locator('.credit')).toContainText('Census');
  await expect(contest.locator('svg.chart')).toContainText(/SW \+ EMS\d\d%.*16 bins\d\d%/);
  await expect(contest.locator('svg.chart')).toContainText(/Wavelet(0\.[7-9]\d?|1(\.[0-3])?)%/);
});
