import { describe, expect, test } from 'vitest';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { repeat } from '../support/statistics.ts';
import { read, summaryOf, valuesOf } from './support.ts';

const MARKS = [78, 85, 92, 66, 71, 88, 95, 59];
const PUPILS = MARKS.map((mark, i) => `P${'abcdefgh'[i]},${mark}`).join(' ');

/** The labels of the rows that were left out, and of those that were kept and named. */
async function fates(rows, options?) {
  const lines = rows.split(' ').map((line) => line.replaceAll('_', ' '));
  const header = ['name', 'x', 'y', 'z'].slice(0, lines[0].split(',').length);
  const { warnings, values } = await read([header, ...lines].join('\n'), options);
  const labels = (start) =>
    Array.from(warnings.find((text) => start.test(text))?.matchAll(/“(.*?)”/g) ?? [], ([, label]) => label);
  expect(values.length + labels(/^Left out/).length).toBe(lines.filter(Boolean).length);
  return [labels(/^Left out/).join(' '), labels(/summar.*kept/).join(' ')];
}

const SMALL = 'Al,4 Bo,9 Cy,5 Di,7';

describe('a row is left out', () => {
  test.each([
    ['by a clear label, whatever its value', `${PUPILS} Promedio,81`, 'Promedio'],
    ['by a spaced one', `全__国,634 ${PUPILS}`, '全  国'],
    ['as the mean that its label says', `${PUPILS} Media,79.3`, 'Media'],
    ['as the sum that its label says', `World,634 ${PUPILS}`, 'World'],
    ['as a sum after a code', `00_Nacional,634 ${PUPILS}`, 'Nacional'],
    ['as a sum among categories', 'N,130 N,210 S,370 S,45 Total,755', 'Total'],
    ['as a sum of rounded parts', 'World,60002 a,20000 b,15000 c,25000', 'World'],
    [
      'as the sum of the group below',
      'Total_Norte,600 a,220 b,380 Total_Sur,900 c,410 d,490',
      'Total Norte Total Sur',
    ],
    [
      'as the mean of the group above',
      'a,4 b,9 c,6 Average,6.33 d,7 e,8 f,2 Average,5.67',
      'Average Average',
    ],
    [
      'as the sum of a group, or of all',
      'a,42 b,88 Total,130 d,71 e,79 Total,150 Total,280',
      'Total Total Total',
    ],
    ['beyond a summary at the foot', `${PUPILS} Media,79.3 Máximo,95 Aprobados,7`, 'Media Máximo Aprobados'],
    ['beyond a summary at the top', `Max,100 Full_marks,100 ${PUPILS}`, 'Max Full marks'],
    ['as one of a pair beside a summary', `${PUPILS} Máximo,95 Mínimo,59 Media,79.3`, 'Máximo Mínimo Media'],
  ])('%s', async (_, rows, labels) => expect(await fates(rows)).toEqual([labels, '']));
});

describe('a row is kept and named', () => {
  test.each([
    ['a sum with no known label', `Polska,634 ${PUPILS}`, 'Polska'],
    ['a sum with a blank label', `${PUPILS} ,634`, '634'],
    ['a mean with no known label', `${PUPILS} Średnia,79.3`, 'Średnia'],
    ['a block', `${PUPILS} Średnia,79.25 Najwyższa,95 Najniższa,59`, 'Średnia Najwyższa Najniższa'],
    ['a block at the top', `Ortalama,79.3 Toplam,634 ${PUPILS}`, 'Ortalama Toplam'],
    ['a block with a median', `${PUPILS} Razem,634 Środek,81.5 Średnia,79.25`, 'Razem Środek Średnia'],
    ['sums of groups', 'N,613 a,152 b,384 c,77 S,906 d,265 e,531 f,110', 'N S'],
    ['those and their total', 'a,152 b,384 c,77 N,613 d,265 e,531 f,110 S,906 Kraj,1519', 'N S Kraj'],
    ['a small sum', `${SMALL} World,25`, 'World'],
    ['a small sum of round numbers', 'Al,100 Bo,100 Cy,300 Suma,500', 'Suma'],
    ['small sums of groups', 'a,4 b,9 Total,13 c,5 d,7 Total,12', 'Total Total'],
    ['a mean that could be anyone’s', 'Al,19 Bo,22 Cy,20 Di,23 Media,21', 'Media'],
    ['the highest value', `${PUPILS} Máximo,95`, 'Máximo'],
    ['the highest and the lowest', `${PUPILS} Máximo,95 Mínimo,59`, 'Máximo Mínimo'],
    [
      'totals that add nothing up, in a pattern',
      'Total,51 Men,55 Women,48 Total,62 Men,60 Women,65',
      'Total Total',
    ],
  ])('%s', async (_, rows, labels) => expect(await fates(rows)).toEqual(['', labels]));

  test.each([
    [`${PUPILS} Average,79.25 Zdało,7 Oblało,1`, 'Zdało Oblało'],
    [`${PUPILS} Max,95 Average,81`, 'Max'],
  ])('beside a summary: %s', async (rows, labels) => expect(await fates(rows)).toEqual(['Average', labels]));
});

test.each([
  `${PUPILS} Media,62`,
  `${PUPILS} Suma,81`,
  `${PUPILS} Máximo,74`,
  `${PUPILS} Pi,95`,
  'Alta,9 Media,4 Media,5 Baja,2 Media,7 Alta,8',
  'Al,19,Alta Bo,22,Baja Cy,20,Alta Di,23,Alta Ed,21,Media',
  'Partial,94 Total,132 Revision,129 Partial,99',
  'Ann,0 Bob,1 Cy,0 Di,0 Ed,0 ,1',
])('nobody stands out in %s', async (rows) => expect(await fates(rows)).toEqual(['', '']));

test('the user has the last word', async () => {
  expect(await fates(`Polska,634 ${PUPILS}`, { skipRows: [2] })).toEqual(['Polska', '']);
  const block = `${PUPILS} Media,79.25 Máximo,95 Mínimo,59`;
  expect(await fates(block, { keepRows: [11] })).toEqual(['Media Mínimo', '']);
  expect(await fates(block, { keepRows: true })).toEqual(['', '']);
});

describe('in a long file', () => {
  const values = repeat(30_000, (i) => 100 + ((i * i) % 997));
  const rows = values.map((value, i) => `p${i},${value}`).join(' ');

  test('the ends are judged against all of it', async () => {
    const mean = (sum(values) / values.length).toFixed(2);
    expect(await fates(`${rows} Suma,${sum(values)} Media,${mean}`)).toEqual(['Suma Media', '']);
    expect(await fates(`Polska,${sum(values)} ${rows}`)).toEqual(['', 'Polska']);
  });

  test('every group is checked', async () => {
    const groups = repeat(1000, (i) => values.slice(30 * i, 30 * i + 30));
    const text = groups.map(
      (group) => `${group.map((value) => `p,${value}\n`).join('')}Subtotal,${sum(group)}\n`,
    );
    expect(await valuesOf(`name,x\n${text.join('')}`)).toEqual(values);
  });

  test('a category that starts late is kept', async () => {
    expect(await fates(`${rows} ${repeat(300, (i) => `Total,${values[i]}`).join(' ')}`)).toEqual(['', '']);
  });
});

test('a summary’s unit is not the column’s', async () => {
  expect((await summaryOf('姓名,成绩\n甲,78\n乙,85\n丙,52\n及格率,67%\n')).unit).toEqual({ kind: 'number' });
});
