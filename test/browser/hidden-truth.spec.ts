// Two data sets with the same estimates must give the same output, or the output tells more than the estimates do.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { FIGURES, VIEW_FIGURES } from '../../src/settings/figures.ts';
import { readHash } from '../../src/settings/link.ts';
import { ALL_NOISE, keysOfData, TWINS } from '../support/twins.ts';
import { expect, figure, open, save, saved, share, showTable, test } from './support.ts';

const SHARED_KEYS = `${new URLSearchParams(ALL_NOISE)}&trials=2&range=0.1,0.5`;
const HIDDEN = 'truth=0&map=forecast';
const HIDDEN_WITH_OTHER_OPTIONS =
  'truth=0&map=runs&curve=density&detail=wavelet-refined&solve=error&zoom=0,0.5&trust=1';
const HIDDEN_WITH_A_STATISTIC = 'truth=0&map=forecast&metric=p75&solve=error';
const SHOWN = 'truth=1&map=forecast';
const MOTION_LABELS = { play: 'Reports', eps: 'ε', J: 'J', n: 'People' };

const settingsOf = (keys) => readHash(`#${keys}`).settings;
const revealedBy = (id, keys) => FIGURES[id].reveals(settingsOf(keys));

/**
 * Runs in the page. It evens out the two things that a figure may show and that the twins do not share: the randomised
 * reports, and, only if the figure admits to them, mean errors.
 */
function evenOutAnswers({ hasErrors }) {
  const ERROR = 0.1;
  const flatten = (errors) => Object.keys(errors).forEach((name) => (errors[name] = ERROR));
  const byBound = (column) =>
    Object.assign(column, { errors: column.bounds.map((bound) => Math.min(1, bound)) });
  const ofReports = {
    snapshot: ({ collection }) => collection?.senders.forEach(({ report }) => report.fill(1)),
  };
  const ofErrors = {
    batch: (runs) => runs.forEach(flatten),
    expansions: (levels) => levels.forEach(({ errors }) => flatten(errors)),
    forecasts: (means) => means.fill(ERROR),
    forecastColumns: (columns) => columns.forEach(byBound),
    depthFor: (best) => Object.assign(best, { J: 3, error: ERROR }),
    mapPoint: ({ column }) => byBound(column),
  };
  const changes = hasErrors ? { ...ofReports, ...ofErrors } : ofReports;
  window.Worker = class extends Worker {
    tasks = new Map();
    constructor(...given) {
      super(...given);
      this.addEventListener('message', ({ data }) => changes[this.tasks.get(data.id)]?.(data.value));
    }
    postMessage(message, ...rest) {
      if (message.path?.[0] === 'runTask') this.tasks.set(message.id, message.argumentList[0].value);
      super.postMessage(message, ...rest);
    }
  };
}

function digestOf(path) {
  // React numbers its ids in the order that parts happen to mount.
  const content = readFileSync(path, 'latin1').replace(/\b_r_\w+_/g, 'id');
  return createHash('sha256').update(content).digest('hex');
}

async function exportsOf(page, id, formats) {
  await showTable(figure(page, id));
  const outputs = { text: await figure(page, id).innerText() };
  for (const format of formats) outputs[format] = digestOf(await save(page, id, format));
  return outputs;
}

async function sharedPictureOf(page, id) {
  await share(page, 'GitHub', id);
  const dialog = page.getByRole('dialog');
  // A larger ε would part the twins' estimates.
  const motion = FIGURES[id].motions?.(settingsOf(HIDDEN)).find((one) => one !== 'eps');
  if (motion) await dialog.getByRole('radio', { name: MOTION_LABELS[motion], exact: true }).check();
  return {
    picture: digestOf(await saved(page, /^Download the (GIF|PNG) \(/)),
    markdown: await dialog.getByRole('textbox', { name: 'Markdown' }).inputValue(),
    warning: await dialog.locator('.caution').innerText(),
  };
}

/** What `read` finds for each twin. */
async function ofTwins(page, id, keys, read) {
  await page.addInitScript(evenOutAnswers, { hasErrors: revealedBy(id, keys).includes('errors') });
  const outputs = [];
  for (const twin of TWINS) {
    await open(page, `full=${id}&${SHARED_KEYS}&${keys}&${keysOfData(twin)}`);
    outputs.push(await read());
  }
  return outputs;
}

for (const id of VIEW_FIGURES) {
  test(`with the truth hidden, ${id} has none of it in its text, table, exports or shared picture`, async ({
    page,
  }) => {
    const [first, second] = await ofTwins(page, id, HIDDEN, async () => ({
      ...(await exportsOf(page, id, ['SVG', 'PNG', 'CSV', 'SVG for a paper'])),
      ...(await sharedPictureOf(page, id)),
    }));
    expect(second).toEqual(first);
    const revealed = revealedBy(id, HIDDEN);
    expect(first.warning).not.toContain('shows its true values');
    expect(first.warning.includes('is not private')).toBe(revealed.length > 0);
    expect(first.warning.includes('errors are measured')).toBe(revealed.includes('errors'));
  });

  test(`with the truth hidden, ${id} has none of it under its other options`, async ({ page }) => {
    const [first, second] = await ofTwins(page, id, HIDDEN_WITH_OTHER_OPTIONS, () =>
      exportsOf(page, id, ['SVG', 'CSV']),
    );
    expect(second).toEqual(first);
  });

  test(`with the truth hidden, ${id} has none of it for a percentile`, async ({ page }) => {
    const [first, second] = await ofTwins(page, id, HIDDEN_WITH_A_STATISTIC, () =>
      exportsOf(page, id, ['SVG']),
    );
    expect(second).toEqual(first);
  });

  test(`with the truth shown, Share warns of true values just if ${id} draws them`, async ({ page }) => {
    const [first, second] = await ofTwins(page, id, SHOWN, () => exportsOf(page, id, ['SVG']));
    await share(page, 'GitHub', id);
    const warning = await page.locator('.caution').innerText();
    expect(warning.includes('shows its true values')).toBe(first.SVG !== second.SVG);
  });
}

test('a link with the histogram says that hiding the truth does not protect it, and a step takes no histogram', async ({
  page,
}) => {
  await open(page, `trials=2&truth=0&${keysOfData(TWINS[0])}`);
  await share(page, 'A message');
  await expect(page.locator('.caution')).toContainText('can switch “Hide the truth” off');
  await page.getByLabel('Include the true histogram').check();
  const link = page.getByRole('textbox', { name: 'Link' });
  await expect(link).toHaveValue(/hist=/);
  await page.getByLabel('Show').selectOption('bins');
  await expect(link).not.toHaveValue(/hist=/);
});

test('the lesson keeps its own truth while Explore’s is hidden', async ({ page }) => {
  await open(page, 'truth=0&view=lesson&step=detail&try=trials:2');
  await expect(page.locator('.true-mark').first()).toBeAttached();
});
