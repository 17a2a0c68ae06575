import { readFileSync } from 'node:fs';
import { expect, fileOf, site, test } from './support/fixtures.ts';

test('codes for “missing” go in one tap, and a refused bound blocks the import', async ({ tab }) => {
  const upperBound = 'dialog .field-row .control:nth-child(2) input';
  await tab.open(site('trials=2'));
  await tab.chooseFile(fileOf('survey.csv', readFileSync('test/fixtures/honest/codes_several.csv')));
  await tab.click('Leave them out');
  await tab.shows('dialog', 'Read 52 values from 0 to 10');
  await tab.type(upperBound, 'x');
  await tab.press('Enter');
  await tab.shows('dialog [role=alert]', 'Enter a number');
  expect(await tab.count('.own-data')).toBe(0);
  await tab.press('Backspace');
  await tab.press('Enter');
  await tab.shows('.own-data', '52 values');
});
