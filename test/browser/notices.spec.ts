import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, open, saved, share, test } from './support.ts';

const read = (path) => readFileSync(path, 'latin1');
const squeezed = (text) => text.replace(/[^!-~]+/g, '');

const fontOf = (name) => {
  const file = `node_modules/@fontsource-variable/${name}/files/${name}-greek-wght-normal.woff2`;
  return [`@fontsource-variable/${name}`, [read(file), readFileSync(file, 'base64')]];
};

/** What gives a package away in built code. Between them they are in the page, each worker and the styles. */
const TRACES = [
  ['react-dom', ['Minified React error']],
  ['comlink', ['Comlink.proxy']],
  ['modern-gif', ['NETSCAPE2.0']],
  ['fft.js', ['FFT size must be']],
  ['papaparse', ['UndetectableDelimiter']],
  ['chardetng-wasm', ['encodingdetector_guess']],
  ['temml', ['tml-display']],
  ['sirv', ['max-age=']],
  fontOf('source-sans-3'),
  fontOf('source-serif-4'),
];

function licenceOf(name) {
  const file = readdirSync(`node_modules/${name}`).find((one) => /^licen[cs]e/i.test(one));
  return file ? read(`node_modules/${name}/${file}`) : `## ${name} `;
}

/** The notices must have the whole licence of each package that is in the code, and name no other. */
function expectNotices(notices, code, least) {
  const bundled = TRACES.filter(([, traces]) => traces.some((trace) => code.includes(trace))).map(
    ([name]) => name,
  );
  expect(bundled).toEqual(expect.arrayContaining(least));
  expect(TRACES.map(([name]) => name).filter((name) => notices.includes(`## ${name} `))).toEqual(bundled);
  const lacks = (licence) => !squeezed(notices).includes(squeezed(licence));
  expect(bundled.filter((name) => lacks(licenceOf(name)))).toEqual([]);
  expect(lacks(read('LICENSE'))).toBe(false);
}

const codeIn = (folder) =>
  readdirSync(folder)
    .filter((name) => /\.(js|css|woff2)$/.test(name))
    .map((name) => read(`${folder}/${name}`))
    .join();

const IN_SITE = [
  'react-dom',
  'chardetng-wasm',
  'modern-gif',
  'papaparse',
  '@fontsource-variable/source-serif-4',
];

test('the site links to the licences of all that it bundles, and the library has its own', async ({
  page,
  request,
}) => {
  await open(page, 'trials=2');
  const notices = await (
    await request.get(await page.getByRole('link', { name: 'Licences' }).getAttribute('href'))
  ).text();
  expectNotices(notices, codeIn('dist/assets'), IN_SITE);
  expect(notices).toContain('## modern-palette ');
  expectNotices(read('lib/third-party-licences.md'), codeIn('lib'), ['sirv', 'papaparse']);
});

test('files that are passed on carry their licences', async ({ page }) => {
  for (const [url, least] of [
    ['./', ['react-dom', 'fft.js', '@fontsource-variable/source-sans-3']],
    [pathToFileURL('dist/wavelet-ldp-explorer.html').href, IN_SITE],
  ]) {
    await page.goto(`${url}#trials=2`);
    await share(page, 'upload a file');
    const file = read(await saved(page, 'Download wavelet-ldp.html'));
    expectNotices(file, file, least);
  }
  await page.keyboard.press('Escape');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Licences' }).click(),
  ]);
  expectNotices(read(await download.path()), read('dist/portable.js'), IN_SITE);
  expectNotices(read('dist/portable.js'), read('dist/portable.js'), IN_SITE);
});
