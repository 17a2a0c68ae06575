import { pathToFileURL } from 'node:url';
import { GBK_HEIGHTS } from '../support/legacy-text.ts';
import { fileOf, site, test } from './support/fixtures.ts';

for (const [place, address] of [
  ['site', () => site('trials=2')],
  ['offline file', () => `${pathToFileURL('dist/wavelet-ldp-explorer.html')}#trials=2`],
]) {
  test(`the ${place} opens a GBK file`, async ({ tab }) => {
    await tab.open(address());
    await tab.upload(fileOf('heights.csv', GBK_HEIGHTS));
    await tab.shows('[data-figure=cdf] svg', '身高');
  });
}
