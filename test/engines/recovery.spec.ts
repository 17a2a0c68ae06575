import { startHosts } from '../support/hosts.ts';
import { SALARIES, UPLOADS } from '../support/uploads.ts';
import { fileOf, test } from './support/fixtures.ts';

let hosts;
test.beforeAll(async () => void (hosts = await startHosts()));
test.afterAll(() => hosts.close());

test('what could not be fetched works on a second try, in the page and in the reader', async ({ tab }) => {
  const outage = async (act) => {
    hosts.setDown(true);
    await act();
    await tab.shows('.failure', 'Check the connection');
    hosts.setDown(false);
    await tab.click('Try again');
  };
  await tab.open(`${hosts.siteUrl}#trials=2`);
  await tab.upload(fileOf('salaries.csv', SALARIES));
  await outage(() => tab.chooseFile(fileOf('fares.parquet', UPLOADS.at(-1).content)));
  await tab.click('Use this data');
  await tab.shows('[data-figure=cdf] svg', 'parquet fare');
  await outage(() => tab.click('Lesson'));
  await tab.shows('.step > h2', 'Step 1 of');
  await outage(() => tab.click('The formula'));
  await tab.shows('math', '=');
});
