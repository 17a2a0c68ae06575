import { joinLink } from '../../src/poll/shared/link.ts';
import { codeReader } from '../../src/ldp/poll/code.ts';
import { pollOf } from '../poll/support.ts';
import { proofread } from '../support/proofread.ts';
import { translate } from '../support/translator.ts';
import { expect, site, test } from './support/fixtures.ts';

test('a student answers in Spanish', async ({ tab }) => {
  const poll = { ...pollOf(), lang: 'es' };
  await tab.visit(joinLink(process.env.SITE_URL, poll));
  await tab.shows('.caution', 'Un código no es anónimo.');
  await tab.type('input', '7,5');
  await tab.shows('.read-as', 'Tu respuesta: 7,5');
  await tab.click('Aleatorizar mi respuesta');
  await tab.shows('.verdict', 'solo este código');
  expect(codeReader(poll)(await tab.text('.own-code'))).toEqual(expect.any(Number));
  await tab.click('Ya lo entregué');
  await tab.shows('.verdict', 'Entregado');
});

test('under a browser’s translator, a student sees what they type', async ({ tab }) => {
  await tab.visit(joinLink(process.env.SITE_URL, pollOf({ unit: '小时' }, 'translated')));
  await tab.shows('#range', '小时');
  await tab.run(translate, { joins: true });
  await tab.type('input', '8.25小时');
  await tab.shows('.read-as', 'Your answer: 8.25 小时');
  await tab.click('Scramble my answer');
  await tab.shows('.verdict font', 'only this code');
});

test('a Chinese class’s file is read, and its summaries are left out', async ({ tab }) => {
  await tab.open(site('trials=2'));
  await tab.run(translate, {});
  await tab.run((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(Object.assign(new Event('paste', { bubbles: true }), { clipboardData }));
  }, '学号\t零花钱\n2023007\t800元\n2023002\t1.2万元\n2023011\t2千\n2023005\t650\n合计\t15450\n');
  await tab.shows('.report', 'Read 4 values');
});

test('the menu turns the page Chinese, and its labels fit', async ({ tab }) => {
  await tab.open(site('trials=2'));
  await tab.type('.languages button', ' ');
  await tab.click('简体中文');
  await tab.shows('[data-figure=cdf] .summary', '典型误差');
  await tab.settled();
  await expect.poll(() => tab.run(proofread)).toEqual([]);
});

test('a menu is as wide as its longest Spanish choice', async ({ tab }) => {
  await tab.open(site('view=poll&lang=es'));
  await tab.shows('.field-row select', 'servidor ntfy');
  await tab.settled();
  await expect.poll(() => tab.run(proofread)).toEqual([]);
});
