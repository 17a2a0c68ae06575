// Makes the README's GIFs, through the Share dialog, and the picture of the social card.
import { withPage } from './support/page.ts';

const GIFS = [
  { file: 'collection.gif', hash: '', figure: 'collection', title: 'What do they earn? Nobody has to tell.' },
  {
    file: 'map.gif',
    hash: '#v=1&map=forecast&resample=1&grid=8192',
    figure: 'error-map',
    title: 'More people make finer detail worth asking for',
  },
];

await withPage({ width: 1200, height: 630 }, async (page, open) => {
  await open('');
  await page.addStyleTag({
    content: '.bar, .masthead > :not(h1), .figure-actions, figure + figure { display: none !important }',
  });
  await page.screenshot({ path: 'public/social-card.png' });

  for (const { file, hash, figure, title } of GIFS) {
    await open(hash);
    await page.getByRole('button', { name: 'Share', exact: true }).click();
    await page.getByRole('radio', { name: /GitHub/ }).check();
    await page.getByLabel('Show').selectOption(figure);
    await page.getByText('Title and theme').click();
    await page.getByLabel('Title').fill(title);
    const [gif] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: /^Download the GIF \(/ }).click(),
    ]);
    await gif.saveAs(`docs/${file}`);
  }
});
