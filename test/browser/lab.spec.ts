// The sandbox's guards are in test/engines/lab-guards.spec.ts.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { population, runTrials } from '../../src/index.ts';
import { summarise } from '../../src/ldp/numeric/summary.ts';
import { HONEST_IDS, PUZZLE_IDS } from '../../src/settings/lab-examples.ts';
import { pythonFor } from '../../src/views/lab/python.ts';
import { COIN, LAB, labWith, randomiser, reportsFromPython } from '../support/lab.ts';
import { keysOfData, TWINS } from '../support/twins.ts';
import { install, tarball } from './installed.ts';
import {
  button,
  choose,
  expect,
  figure,
  open,
  SALARIES,
  save,
  settled,
  showTable,
  slider,
  test,
} from './support.ts';

const editor = (page) => page.getByRole('textbox', { name: 'Code' });
const promise = (page) => figure(page, 'lab-promise');
const accuracy = (page) => figure(page, 'lab-accuracy');

async function press(page, name) {
  await button(page, name).click();
  await settled(page);
}

async function drop(page, text) {
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], 'reports.csv'));
    return transfer;
  }, text);
  await editor(page).dispatchEvent('drop', { dataTransfer });
  await settled(page);
}

test('a reader writes randomised response, breaks it, and sees it caught and marked in every export', async ({
  page,
}) => {
  await open(page, LAB);
  await editor(page).fill(COIN);
  await press(page, 'Run');
  await expect(promise(page)).toContainText('No leak found.');
  await expect(promise(page)).toContainText('could not see');
  await expect(accuracy(page)).toContainText(/place \d+ of 12/);

  await editor(page).fill(COIN.replace('-epsilon', '-2 * epsilon'));
  await expect(page.getByText('The code has changed')).toBeVisible();
  await editor(page).press('ControlOrMeta+Enter');
  await expect(promise(page)).toContainText(
    /It leaks.*come 7\.\d times as often from \$.*The promise allows 2\.7/,
  );
  await expect(accuracy(page)).toContainText('it leaks, so it gets no place');
  for (const format of ['SVG', 'CSV', 'SVG for a paper'])
    expect(readFileSync(await save(page, 'lab-accuracy', format), 'utf8')).toContain('This code (leaks)');
});

test('a draft survives a reload, an example and a link, until the reader gives it up', async ({ page }) => {
  await open(page, LAB);
  await editor(page).fill('// first');
  await editor(page).pressSequentially(' draft');
  await page.reload();
  await expect(editor(page)).toHaveText('// first draft');
  await expect(page.locator('.lab-link')).toHaveCount(0);

  await button(page, 'Puzzle 1').click();
  await editor(page).fill('// second draft');
  await button(page, 'My code').click();
  await editor(page).press('ControlOrMeta+z');
  await expect(editor(page)).toHaveText('// first draft');

  await open(page, labWith('// from a link'));
  await editor(page).press('x');
  await expect(editor(page)).toHaveText('// from a link');
  await button(page, 'Back to my draft').click();
  await expect(editor(page)).toHaveText('// first draft');
  await open(page, labWith('// from a link'));
  await button(page, 'Replace it with this').click();
  await open(page, LAB);
  await expect(editor(page)).toHaveText('// from a link');

  await button(page, 'Puzzle 1').click();
  await expect(editor(page)).toHaveText('// second draft');
  await button(page, 'Undo my changes').click();
  await button(page, 'Discard my changes').click();
  await expect(editor(page)).toContainText('const bins');
});

test('the editor is not in the first screen or in the file for a post', async ({ page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  const hasEditor = async () => (await Promise.all(scripts)).some((script) => script.includes('cm-scroller'));
  await open(page, 'trials=2');
  expect(await hasEditor()).toBe(false);
  await page.getByRole('link', { name: 'Lab', exact: true }).click();
  await expect(editor(page)).toBeVisible();
  expect(await hasEditor()).toBe(true);
  expect(readFileSync('dist/figure.html', 'utf8').includes('cm-scroller')).toBe(false);
});

test('no leak is found in an example, and every puzzle is caught @exhaustive', async ({ page }) => {
  await open(page, LAB);
  const buttons = await page.locator('.lab-picker [role=group] button').all();
  expect(buttons).toHaveLength(HONEST_IDS.length + PUZZLE_IDS.length);
  for (const [i, example] of buttons.entries()) {
    await example.click();
    await settled(page);
    await expect(promise(page)).toContainText(i < HONEST_IDS.length ? 'No leak found.' : 'It leaks.');
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
});

test('a link hands in the code and the settings, and gives the same answers @exhaustive', async ({
  page,
  browser,
}) => {
  await open(page, `${LAB}&data=flights`);
  await editor(page).fill(COIN);
  await press(page, 'Run');
  await slider(page, 'Privacy loss ε').press('ArrowRight');
  await expect(promise(page)).toContainText('The promise allows 3.');
  await settled(page);
  const answers = await page.locator('.summary').allInnerTexts();
  await expect(page.getByRole('link', { name: 'Explore' })).not.toHaveAttribute('href', /code=/);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('no proof against a cheat');

  const teacher = await browser.newPage();
  await teacher.goto(await page.getByRole('textbox', { name: 'Link' }).inputValue());
  await expect(teacher.locator('.lab-link')).toContainText('This code came in a link');
  await press(teacher, 'Run');
  expect(await teacher.locator('.summary').allInnerTexts()).toEqual(answers);
  await teacher.close();
});

test('the rivals get the race’s own people, ε and runs, and the page says where it took fewer @exhaustive', async ({
  page,
}) => {
  const rowsOf = async () => {
    const [, ...rows] = readFileSync(await save(page, 'lab-accuracy', 'CSV'), 'utf8')
      .trim()
      .split('\r\n');
    return rows;
  };
  await open(page, 'view=lab&eps=2&seed=7&trials=3');
  await press(page, 'Coin');
  const { counts } = JSON.parse(readFileSync('public/data/earnings.json', 'utf8'));
  const values = counts.map((_, cell) => cell + 0.5);
  const { wasserstein } = runTrials({
    population: population(values, [0, 8192], { counts }),
    method: 'hh',
    epsilon: 2,
    seed: 7,
    trials: 3,
  });
  const hierarchy = (await rowsOf()).find((row) => row.includes('Hierarchy')).split(',');
  expect(Number(hierarchy[2])).toBeCloseTo(80 * summarise(wasserstein).mean, 4);

  await open(page, 'view=lab&data=beta&n=100000&trials=20');
  await press(page, 'Coin');
  const capped = await rowsOf();
  await open(page, 'view=lab&data=beta&n=1000000000&trials=1000');
  await press(page, 'Coin');
  await expect(accuracy(page)).toContainText('the same 100,000 people, the same ε and 20 runs');
  await expect(accuracy(page)).toContainText('100,000 people in place of 1,000,000,000');
  expect(await rowsOf()).toEqual(capped);
});

test('with the truth hidden, two data sets with the same estimate give the same page and exports @exhaustive', async ({
  page,
}) => {
  const blind = `${randomiser('return 0;')}const estimate = () => [0.25, 0.75];`;
  const outputsOf = async (twin, isHidden) => {
    await open(page, labWith(blind, keysOfData(twin)));
    await press(page, 'Run');
    if (isHidden) await choose(accuracy(page), 'Hide the truth');
    await showTable(accuracy(page));
    const outputs = [await page.locator('.lab-answers').innerText()];
    for (const format of ['SVG', 'CSV', 'SVG for a paper'])
      outputs.push(
        readFileSync(await save(page, 'lab-accuracy', format), 'utf8').replace(/\b_r_\w+_/g, 'id'),
      );
    return outputs;
  };
  expect(await outputsOf(TWINS[0], true)).toEqual(await outputsOf(TWINS[1], true));
  expect(await outputsOf(TWINS[0], false)).not.toEqual(await outputsOf(TWINS[1], false));
});

test('the Lab’s ten lines of Python write a file that the Lab and the installed command audit @exhaustive', async ({
  page,
}) => {
  await open(page, LAB);
  await button(page, 'Python, or any other language').click();
  const program = await page.getByRole('textbox', { name: /^Ten lines of Python/ }).inputValue();
  expect(program.trimEnd().split('\n')).toHaveLength(10);
  await page.keyboard.press('Escape');

  const folder = mkdtempSync(join(tmpdir(), 'python-'));
  const command = join(install(folder, tarball), 'node_modules/.bin/wavelet-ldp-explorer');
  for (const [source, finding, status] of [
    [program, 'No leak found.', 0],
    [pythonFor(2), 'It leaks.', 3],
  ]) {
    const path = reportsFromPython(source, folder);
    await drop(page, readFileSync(path, 'utf8'));
    await expect(promise(page)).toContainText(finding);
    expect(spawnSync(command, ['audit', path, '--eps', '1']).status).toBe(status);
  }
  await expect(editor(page)).not.toContainText('0.25,');
  rmSync(folder, { recursive: true });
});

test('a file that cannot be audited is told what to send, and data still comes in by the menu @exhaustive', async ({
  page,
}) => {
  await open(page, LAB);
  await drop(page, '0,1\n1,0\n0,0\n1,1\n');
  await expect(page.getByRole('alert')).toContainText(/too few rows.*Send a few true values/);
  await drop(page, Array.from({ length: 1000 }, (_, i) => `${i / 1000},1`).join('\n'));
  await expect(page.getByRole('alert')).toContainText(/distinct true values.*Send a few true values/);

  await button(page, 'Your data').click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Choose a file').click(),
  ]);
  await chooser.setFiles({ name: 'pay.csv', mimeType: 'text/csv', buffer: Buffer.from(SALARIES) });
  await button(page, 'Use this data').click();
  await press(page, 'Coin');
  await expect(accuracy(page)).toContainText('salary');
});

test('a module for the command runs as it is @exhaustive', async ({ page }) => {
  const module = `import { normSub } from 'wavelet-ldp-explorer';\nexport ${COIN}export const estimate = () => normSub([2, 1]);`;
  await open(page, labWith(module));
  await press(page, 'Run');
  await expect(accuracy(page)).toContainText('Typically off by');
  await expect(accuracy(page)).not.toContainText('learned');
});

test('what is pasted into the editor is code, and not a file @exhaustive', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-write']);
  await open(page, LAB);
  await page.evaluate(() => navigator.clipboard.writeText('// pasted\n'));
  await editor(page).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(editor(page)).toHaveText('// pasted');
  await expect(accuracy(page)).toContainText('Run also races');
});

test('the homework’s answers are what the Lab finds @exhaustive', async ({ page }) => {
  const answers = readFileSync('docs/homework-answers.md', 'utf8');
  const checks = [...answers.matchAll(/4173\/#(\S+?)\)[^[]*?\*\*(.+?)\*\*/g)];
  expect(checks).toHaveLength(2);
  for (const [, hash, phrase] of checks) {
    await open(page, hash);
    await press(page, 'Run');
    await expect(accuracy(page)).toContainText(phrase, { ignoreCase: true });
  }
  const errors = [];
  for (const bins of [2, 8, 64]) {
    await editor(page).fill(/```js\n(.*?)```/s.exec(answers)[1].replace('bins = 8', `bins = ${bins}`));
    await press(page, 'Run');
    errors.push(Number(/off by \$(\d+\.\d+)/.exec(await accuracy(page).innerText())[1]));
  }
  expect(errors[1]).toBeLessThan(Math.min(errors[0], errors[2]));
});

test('a puzzle says when it is solved, which sending nothing useful is not @exhaustive', async ({ page }) => {
  await open(page, `${LAB}&example=puzzle-1`);
  const panel = page.getByRole('region', { name: 'Code' });
  const puzzle = readFileSync('src/views/lab/examples/puzzle-1.js', 'utf8');
  await editor(page).fill(randomiser('return 0;'));
  await press(page, 'Run');
  await expect(panel).toContainText('tell much less than ε allows');
  await editor(page).fill(puzzle.replace('odds + 1', 'odds + bins - 1'));
  await expect(panel).toContainText('Find the one bug');
  await press(page, 'Run');
  await expect(panel).toContainText('Solved');
});

test('the race is judged by any percentile, also one that is chosen after it @exhaustive', async ({
  page,
}) => {
  await open(page, `${LAB}&metric=p90`);
  await press(page, 'Coin');
  await expect(accuracy(page)).toContainText(
    /The 90th percentile is typically off by .* only 2 possible reports/,
  );
  await button(page, 'More').click();
  await page.getByLabel('Percentile', { exact: true }).fill('33');
  await page.keyboard.press('Enter');
  await expect(accuracy(page)).toContainText('The 33rd percentile is typically off by $');
});
