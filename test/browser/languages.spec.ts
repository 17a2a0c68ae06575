import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { pollInLink } from '../../src/poll/shared/link.ts';
import { LANGUAGE_IDS, TRANSLATED } from '../../src/i18n/languages.ts';
import { codesOf } from '../poll/support.ts';
import { startHosts } from '../support/hosts.ts';
import { expectCount, goTo, linkTo, start, startSleepPoll } from './poll-support.ts';
import { button, expect, figure, offer, open, saved, settled, test } from './support.ts';

const expectLanguage = (page, lang) => expect(page.locator('html')).toHaveAttribute('lang', lang);

async function choose(page, language) {
  await page.locator('.languages .menu > button').click();
  await button(page, language).click();
}

function cataloguesAskedBy(page) {
  const asked = [];
  page.on('request', (request) => asked.push(...(/messages\/(.*)\.js/.exec(request.url())?.slice(1) ?? [])));
  return asked;
}

/** Exports a figure by the places of its buttons, whatever they are called. */
async function exported(page, id, format) {
  await figure(page, id).locator('.menu > button').last().click();
  const path = await saved(page, format, figure(page, id));
  await page.keyboard.press('Escape');
  return readFileSync(path, 'utf8');
}

test.describe('in a Mexican browser', () => {
  test.use({ locale: 'es-MX' });

  test('the bare address is in Spanish, and a link without lang stays English', async ({ page }) => {
    const asked = cataloguesAskedBy(page);
    await open(page, 'v=1&trials=2');
    await expectLanguage(page, 'en');
    expect(asked).toEqual([]);
    await open(page);
    await expect(page).toHaveTitle(/^Explorar/);
    await expect(page.getByRole('link', { name: 'Lección' })).toHaveAttribute('href', /lang=es/);
    expect(asked).toEqual(['site-es']);
  });

  test('Spanish has a decimal point, in captions and in the reader’s worker', async ({ page }) => {
    await open(page, 'eps=0.5&trials=2&lang=es');
    await expect(figure(page, 'cdf').locator('.summary')).toContainText('ε = 0.5');
    await offer(page, `x\n${'1\n2\n3\n4\nmucho\n'.repeat(12_000)}`);
    await expect(page.getByRole('dialog')).toContainText('48,000');
    await expect(page.getByRole('dialog')).not.toContainText(/\d\.000/);
  });

  test('the student’s page follows the browser, unless the teacher fixes a language', async ({ page }) => {
    await page.goto(linkTo({}));
    await page.getByRole('textbox').fill('7,5');
    await expect(page.locator('.read-as')).toHaveText('Tu respuesta: 7.5');
    await expect(page.locator('.translated')).toContainText('Ningún hablante nativo');
    await button(page, 'English').click();
    await expect(page.locator('.read-as')).toHaveText('Your answer: 7.5');

    await open(page, 'view=poll');
    await page.locator('details').evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
    await page.getByLabel('Students’ language').selectOption({ label: '简体中文' });
    const { link } = await start(page);
    await page.reload();
    await expect(page.locator('.join-link a')).toHaveAttribute('href', link);
    await page.goto(link);
    await expect(button(page, '随机化我的答案')).toBeVisible();
  });
});

for (const lang of TRANSLATED)
  test(`the student’s page is at most 100 kB in ${lang}`, async ({ page }) => {
    const scripts = [];
    page.on(
      'response',
      (response) => response.request().resourceType() === 'script' && scripts.push(response.body()),
    );
    await page.goto(linkTo({ lang }));
    await expect(page.locator('.translated')).toBeVisible();
    const sizes = (await Promise.all(scripts)).map((body) => gzipSync(body).length);
    expect(sizes.reduce((total, size) => total + size)).toBeLessThanOrEqual(100_000);
  });

test('the menu changes the language, and keeps the settings, the terms and the focus', async ({ page }) => {
  await open(page, 'trials=2&eps=0.5&seed=x');
  await button(page, 'Language').click();
  await expect(page.locator('.popup')).toContainText('No native speaker has reviewed them.');
  await button(page, 'Español').click();
  await expect(button(page, 'Idioma')).toBeFocused();
  await expect(page).toHaveURL(/eps=0\.5.*lang=es/);
  await expect(page.locator('.notice')).toContainText('El enlace tiene seed=');
  await expect(figure(page, 'cdf').locator('.summary')).toContainText('ε = 0,5');
  await figure(page, 'cdf')
    .getByRole('button', { name: /desviarse/ })
    .first()
    .click();
  await expect(page.getByRole('tooltip')).toContainText('Error habitual');
});

test('a question that is being set up outlasts a change of language', async ({ page }) => {
  await open(page, 'view=poll');
  const question = page.getByRole('textbox').first();
  await choose(page, 'Español');
  await expect(question).toHaveValue('¿Cuántas horas dormiste anoche?');
  await question.fill('¿Cuánto lees?');
  await choose(page, 'English');
  await expectLanguage(page, 'en');
  await expect(question).toHaveValue('¿Cuánto lees?');
});

test('so does a file, with its column, bounds and label, and it outlasts another view', async ({ page }) => {
  await open(page, 'trials=2');
  await offer(page, 'age,height\n31,170\n45,182\n28,165\n52,177\n');
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: 'height' }).check();
  await page.getByLabel('Upper bound').fill('210');
  await dialog.locator('details').evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
  await page.getByLabel('Axis title').fill('Stature');
  await button(page, 'Use this data').click();
  await page.getByRole('link', { name: 'Lesson' }).click();
  await choose(page, 'Español');
  await page.getByRole('link', { name: 'Explorar', exact: true }).click();
  await page.locator('.own-data button', { hasText: 'Cambiar' }).click();
  await expect(dialog.getByRole('radio', { name: 'height' })).toBeChecked();
  await expect(page.getByLabel('Límite superior')).toHaveValue('210');
  await expect(page.getByLabel('Título del eje')).toHaveValue('Stature');
});

test('the lesson’s links keep the language', async ({ page }) => {
  await open(page, 'view=lesson&lang=es');
  await expect(page.getByRole('link', { name: 'Abrir en Explorar' })).toHaveAttribute('href', /lang=es/);
  await button(page, 'Elegir pasos').click();
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue(/lang=es/);
});

test('a question that was asked is known again in another language', async ({ page }) => {
  await startSleepPoll(page);
  await button(page, 'Language').click();
  await button(page, 'Español').click();
  await button(page, 'Otra pregunta').click();
  await expect(page.getByRole('textbox').first()).not.toHaveValue(/dormiste/);
  await button(page, 'Sueño').click();
  await expect(page.locator('.notice.warning').first()).toContainText('segundo código');
});

test('one link gives the same values in every language, and its CSVs the same notation', async ({ page }) => {
  const found = [];
  for (const lang of LANGUAGE_IDS) {
    await open(page, `trials=4&eps=0.5&n=20000&range=0.2,0.4&lang=${lang}`);
    const values = [];
    for (const id of ['collection', 'cdf', 'coefficients', 'error-vs-j']) {
      const caption = await figure(page, id).locator('.summary').textContent();
      const { group, decimal } = Object.fromEntries(
        new Intl.NumberFormat(lang).formatToParts(12345.6).map(({ type, value }) => [type, value]),
      );
      const numbers = caption
        .match(/\d+([.,]\d+)*/g)
        .map((text) => Number(text.replaceAll(group, '').replace(decimal, '.')));
      const cells = (await exported(page, id, 'CSV'))
        .split('\r\n')
        .slice(1)
        .flatMap((row) => row.split(','));
      values.push(
        [...new Set(numbers)].sort(),
        cells.filter((cell) => /^"?[-\d.e]+"?$/.test(cell)),
      );
    }
    found.push(values);
  }
  expect(found[0].flat().length).toBeGreaterThan(1000);
  for (const values of found) expect(values).toEqual(found[0]);
});

test('a CSV’s labels have a decimal point too', async ({ page }) => {
  await open(page, 'view=poll&lang=es');
  await button(page, 'Iniciar la encuesta').click();
  const poll = pollInLink(await page.locator('.join-link a').getAttribute('href'));
  await offer(page, codesOf(poll, Array(30).fill(7)).join('\n'));
  await expectCount(page, 30);
  await goTo(page, 'Resultado');
  expect(await exported(page, 'poll-reports', 'CSV')).toMatch(/\d\.5 a [\d.]+ horas/);
});

test('a number field reads either decimal mark', async ({ page }) => {
  for (const [lang, typed, shown] of [
    ['en', '0,25', '0.25'],
    ['es', '0.25', '0,25'],
  ]) {
    await open(page, `embed=planner&data=beta&trials=2&lang=${lang}`);
    const field = page.getByRole('textbox').first();
    await field.fill(typed);
    await field.press('Enter');
    await expect(field).toHaveValue(shown);
  }
});

test('a catalogue that fails is named, the page goes on in English, and the menu tries again', async ({
  page,
  faults,
}) => {
  await page.route('**/messages/*', (route) => route.abort(), { times: 2 });
  await page.goto(linkTo({ lang: 'es' }));
  await expect(page.locator('.notice')).toContainText('Español could not be loaded');
  await expect(button(page, 'Scramble my answer')).toBeVisible();
  await open(page, 'trials=2&lang=es');
  await expect(page.locator('.notice')).toContainText('The page goes on in English.');
  await expectLanguage(page, 'en');
  await button(page, 'Language').click();
  await button(page, 'Español').click();
  await expectLanguage(page, 'es');
  await expect(page.locator('.notice')).toHaveCount(0);
  expect(faults.splice(0)).toEqual(Array(2).fill(expect.stringContaining('ERR_FAILED')));
});

test('a Chinese export wraps inside its picture', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, 'trials=2&lang=zh-Hans');
  await page.setContent(await exported(page, 'cdf', 'SVG'));
  await page.evaluate(() => document.fonts.ready);
  const { right } = await page
    .locator('svg')
    .first()
    .evaluate((svg) => svg.getBoundingClientRect().toJSON());
  const ends = await page
    .locator('text')
    .evaluateAll((all) => all.map((text) => text.getBoundingClientRect().right));
  expect(Math.max(...ends)).toBeLessThan(right);
  await expect(page.locator('svg').first()).toContainText('典型误差');
});

test('the offline file holds every language, and so does a downloaded figure, which opens in its own', async ({
  page,
  context,
}) => {
  const heldBy = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/json" id="messages-([\w-]+)"/g)].map(([, id]) => id);
  expect(heldBy('dist/wavelet-ldp-explorer.html')).toEqual(TRANSLATED);
  await context.setOffline(true);
  await page.goto(`${pathToFileURL('dist/wavelet-ldp-explorer.html')}#trials=2&lang=zh-Hans`);
  await button(page, '语言').click();
  await button(page, 'Español').click();
  await button(page, 'Compartir').click();
  await page.getByRole('radio', { name: /archivo/ }).check();
  await expect(page.locator('[data-figure=cdf] svg.chart')).toContainText('Salario por hora');
  const path = await saved(page, 'Descargar wavelet-ldp.html');
  expect(heldBy(path)).toEqual(TRANSLATED);
  await page.goto(pathToFileURL(path).href);
  await settled(page);
  await expectLanguage(page, 'es');
});

test('the element and a sandboxed frame take lang, and not their page’s language', async ({ page }) => {
  const hosts = await startHosts();
  const frame = hosts.iframe('embed=cdf&trials=2&lang=zh-Hans', 'id="plain" sandbox="allow-scripts"');
  await page.goto(
    hosts.publish(
      `<div lang="es">${hosts.elementScript}<wavelet-ldp-figure trials="2"></wavelet-ldp-figure>${frame}`,
    ),
  );
  await expect(page.frameLocator('#plain').locator('h2')).toContainText('分布');
  const element = page.locator('wavelet-ldp-figure');
  const inside = element.locator('iframe').contentFrame();
  await expect(inside.locator('h2')).toContainText('distribution');
  for (const [tag, title] of [
    ['es-MX', /^Distribución/],
    ['la', /distribution/],
    ['zh-CN', /分布/],
  ]) {
    await element.evaluate((one, lang) => (one.lang = lang), tag);
    await expect(inside.locator('h2')).toHaveText(title);
    await expect(inside.locator('.notice')).toHaveCount(0);
  }
  await expect(element.locator('iframe')).toHaveAttribute('title', /本地差分隐私/);
  hosts.close();
});
