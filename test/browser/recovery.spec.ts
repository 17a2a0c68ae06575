import { button, drawings, expect, figure, offer, open, SALARIES, settled, test, upload } from './support.ts';

const link = (page, name) => page.getByRole('link', { name, exact: true });
const own = (page) => page.locator('.own-data');

test.describe('with no connection', () => {
  // The browser and React log each failure that these tests bring about.
  test.afterEach(({ faults }) => {
    const others = faults.filter((fault) => !/ERR_(FAILED|INTERNET)|cannot be reached/.test(fault));
    faults.splice(0, Infinity, ...others);
  });

  test('Lesson says so, the rest lives on, and it comes back with the connection', async ({
    page,
    context,
  }) => {
    await open(page, 'trials=2');
    await context.setOffline(true);
    await link(page, 'Lesson').click();
    await expect(page.getByRole('alert')).toContainText('“Lesson” could not be shown');
    await link(page, 'Explore').click();
    await button(page, 'Run again').click();
    await settled(page);
    await link(page, 'Lesson').click();
    await button(page, 'Try again').click();
    await expect(page.getByRole('alert')).toContainText('Check the connection');
    await context.setOffline(false);
    await expect(page.locator('.step > h2')).toContainText('Step 1');
  });

  const PARTS = {
    'Trade-offs': [(page) => link(page, 'Trade-offs').click(), '[data-figure=ranking] svg.chart'],
    'the Share dialog': [(page) => button(page, 'Share').click(), 'dialog textarea'],
    'an upload': [(page) => offer(page, SALARIES), 'dialog .primary:enabled'],
    'a data set': [
      (page) => page.getByLabel('Data', { exact: true }).selectOption('flights'),
      '[data-figure=cdf] >> text=12:00',
    ],
  };
  for (const [part, [ask, outcome]] of Object.entries(PARTS)) {
    test(`${part} says so, and a retry works`, async ({ page, context }) => {
      await open(page, 'trials=2&n=1000');
      await context.route('**', (route) => route.abort());
      await ask(page);
      await expect(page.getByRole('alert')).toContainText('The server cannot be reached');
      await expect(page.locator('nav')).toBeVisible();
      await context.unrouteAll();
      await button(page, 'Try again').click();
      await expect(page.locator(outcome).first()).toBeVisible();
      await expect(page.getByRole('alert')).toHaveCount(0);
    });
  }

  test('figures that can be computed nowhere say so, and a retry works', async ({ page, context }) => {
    await context.route('**/engine*', (route) => route.abort());
    await page.goto('./#trials=2');
    await expect(page.getByRole('alert')).toHaveText([
      /^“Collection” could not/,
      /^“Distribution” could not/,
      /^“Coefficients” could not/,
      /^“Error against J” could not/,
    ]);
    await context.unrouteAll();
    for (let part = 0; part < 4; part++) await button(page, 'Try again').first().click();
    await settled(page);
    await expect(page.locator('figure')).toHaveCount(4);
  });

  test('a link’s histogram is not called damaged, and is not dropped', async ({ page, context }) => {
    await open(page, 'trials=2');
    await upload(page, SALARIES);
    await button(page, 'Share').click();
    await page.getByRole('radio', { name: 'A message' }).check();
    await page.getByLabel('Include the true histogram').check();
    await expect(page.getByLabel('Link', { exact: true })).toHaveValue(/hist=/);
    const reader = await context.newPage();
    await reader.route('**/packed*', (route) => route.abort());
    await reader.goto(await page.getByLabel('Link', { exact: true }).inputValue());
    await expect(reader.locator('.notice')).toContainText(['The link’s data could not be loaded']);
    await reader.unrouteAll();
    await button(reader, 'Try again').click();
    await expect(figure(reader, 'cdf')).toContainText('salary');
  });
});

test.describe('uploaded data', () => {
  async function uploadAndReload(page, note) {
    await upload(page, SALARIES);
    await expect(own(page)).toContainText(note);
    await expect(page).toHaveURL(/data=file/);
    const before = await drawings(page);
    await page.reload();
    await settled(page);
    return before;
  }

  test('outlives a reload, in its own tab only, until it is forgotten', async ({ page, context }) => {
    await open(page, 'trials=2');
    const before = await uploadAndReload(page, 'kept until you close this tab');
    expect(await drawings(page)).toEqual(before);
    await expect(page.locator('.notice')).toHaveCount(0);

    await button(page, 'Share').click();
    await expect(page.frameLocator('iframe').locator('.notice')).toContainText('The data is missing');
    await button(page, 'Close').click();
    const other = await context.newPage();
    await other.goto(page.url());
    await expect(other.locator('.notice')).toContainText('The data is missing');

    await button(page, 'Forget this data').click();
    await expect(page).toHaveURL(/data=earnings&n=100000/);
    await expect(page.locator('body')).not.toContainText('salary');
    expect(await page.evaluate(() => sessionStorage.length + localStorage.length)).toBe(0);
  });

  test('works where storage is refused, and says what a reload costs', async ({ page }) => {
    await page.addInitScript(() =>
      Object.defineProperty(window, 'sessionStorage', {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      }),
    );
    await open(page, 'trials=2');
    await uploadAndReload(page, 'a reload loses it');
    await upload(page, SALARIES);
    await button(page, 'Forget this data').click();
    await expect(page).toHaveURL(/data=earnings/);
  });

  test('that does not fit in storage is not replaced by older data on a reload', async ({ page }) => {
    await open(page, 'trials=2');
    await upload(page, 'a\n1\n2\n', 'a');
    await page.evaluate(() => {
      for (let size = 2 ** 22; size >= 1; size /= 2) {
        try {
          sessionStorage.setItem(size, 'x'.repeat(size));
        } catch {
          // A smaller piece may still fit.
        }
      }
    });
    await uploadAndReload(page, 'a reload loses it');
    await expect(page.locator('.notice')).toContainText('The data is missing');
  });

  test('that was damaged in storage is ignored', async ({ page }) => {
    await open(page, 'trials=2');
    await upload(page, SALARIES);
    await expect(page).toHaveURL(/data=file/);
    await page.evaluate(() => {
      const key = sessionStorage.key(0);
      sessionStorage.setItem(key, sessionStorage.getItem(key).replace('"counts":[', '"counts":[-1,'));
    });
    await page.reload();
    await expect(page.locator('.notice')).toContainText('The data is missing');
    await settled(page);
  });

  test('with a very long column name is kept too', async ({ page }) => {
    await open(page, 'trials=2');
    await upload(page, JSON.stringify([1, 2, 3].map((value) => ({ ['How long? '.repeat(30)]: value }))));
    await expect(page).toHaveURL(/data=file/);
    await page.reload();
    await expect(figure(page, 'cdf')).toContainText('How long?');
  });
});
