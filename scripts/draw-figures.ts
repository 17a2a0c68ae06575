// Redraws each figure of docs/results.md, by exporting it from the link that it stands in.
import { readFileSync } from 'node:fs';
import { withPage } from './support/page.ts';

const LINKED_PICTURE = /\]\((figures\/[\w-]+\.svg)\)\]\(http:\/\/localhost:4173\/(#\S+?)\)/g;

await withPage({ width: 720, height: 540 }, async (page, open) => {
  for (const [, file, hash] of readFileSync('docs/results.md', 'utf8').matchAll(LINKED_PICTURE)) {
    await open(hash);
    await page.getByRole('button', { name: /^Options/ }).click();
    const [picture] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'SVG' }).click(),
    ]);
    await picture.saveAs(`docs/${file}`);
    console.log(`${file}: ${await page.locator('.summary').innerText()}`);
  }
});
