// Redraws the pictures of docs/results.md, by exporting the figure that measures each of the paper's claims.
import { writeHash } from '../src/settings/link.ts';
import { CLAIMS, settingsOf } from '../src/views/tradeoffs/claim-table.ts';
import { withPage } from './support/page.ts';

await withPage({ width: 720, height: 600 }, async (page, open) => {
  for (const [id, claim] of Object.entries(CLAIMS)) {
    await open(writeHash(settingsOf(claim)));
    await page.getByRole('button', { name: /^Options/ }).click();
    const [picture] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'SVG', exact: true }).click(),
    ]);
    await picture.saveAs(`docs/figures/${id}.svg`);
    console.log(`${id}: ${await page.locator('.summary').innerText()}`);
  }
});
