import { pythonFor } from '../../src/views/lab/python.ts';
import { COIN, LAB, labWith, reportsFromPython } from '../support/lab.ts';
import { expect, site, test } from './support/fixtures.ts';

const PROMISE = '[data-figure=lab-promise]';

test('a reader edits a puzzle, finds the draft after a reload, and has a Python file audited', async ({
  tab,
}) => {
  await tab.visit(site(LAB));
  await tab.click('2');
  await tab.shows(PROMISE, 'It leaks.');
  await tab.shows('[data-figure=lab-accuracy]', 'This code (leaks)');
  await tab.type('.cm-content', '// mine');
  await tab.press('Enter');
  await tab.shows('.lab-answers', 'The code has changed');
  await tab.reload();
  await tab.shows('.cm-content', '// mine');
  expect(await tab.count('.lab-link')).toBe(0);
  await tab.click('Undo my changes');
  await tab.click('Discard my changes');

  await tab.chooseFile(reportsFromPython(pythonFor(1), test.info().outputPath()));
  await tab.shows(PROMISE, 'No leak found.');
});

test('the Lab gives Chromium’s findings and errors', async ({ tab, chromiumTab }) => {
  const texts = [];
  for (const one of [tab, chromiumTab]) {
    await one.visit(site(labWith(COIN)));
    await one.click('Run');
    await one.shows('[data-figure=lab-accuracy]', 'Typically off by');
    texts.push(await one.text('.summary'));
  }
  expect(texts[0]).toBe(texts[1]);
});
