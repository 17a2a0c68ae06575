// Makes the README's GIF, through the Share dialog, and the picture of the social card.
import { withPage } from './support/page.ts';

await withPage({ width: 1200, height: 630 }, async (page, open) => {
  await open('');
  await page.addStyleTag({
    content: '.bar, .masthead > :not(h1), .figure-actions, figure + figure { display: none !important }',
  });
  await page.screenshot({ path: 'public/social-card.png' });

  await open('');
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  await page.getByRole('radio', { name: /GitHub/ }).check();
  await page.getByLabel('Show').selectOption('collection');
  await page.getByText('Title and theme').click();
  await page.getByLabel('Title').fill('What do they earn? Nobody has to tell.');
  const [gif] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: /^Download the GIF \(/ }).click(),
  ]);
  await gif.saveAs('docs/collection.gif');
});
