import { describe, expect, test } from 'vitest';
import { sum } from '../../src/ldp/arrays.ts';
import { randomIndex, seededRandom } from '../../src/ldp/random/generator.ts';
import { repeat } from '../support/statistics.ts';
import { read } from './support.ts';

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

describe('in a language with no table', () => {
  test.each([
    ['a block', `${PUPILS} Średnia,79.25 Najwyższa,95 Najniższa,59`, 'Średnia Najwyższa Najniższa'],
    ['a block at the top', `Ortalama,79.3 Toplam,634 ${PUPILS}`, 'Ortalama Toplam'],
    ['a block with a median', `${PUPILS} Razem,634 Środek,81.5 Średnia,79.25`, 'Razem Środek Średnia'],
    ['a mean that is set apart', `${PUPILS}  Keskiarvo,79.25`, 'Keskiarvo'],
    ['a total of two columns', 'Suomi,1463,172 A,420,31 B,718,90 C,325,51', 'Suomi'],
    ['groups that open with sums', 'N,613 a,152 b,384 c,77 S,906 d,265 e,531 f,110', 'N S'],
    ['groups that close with means', 'a,4 b,9 c,6 Gem,6.33 d,7 e,8 f,2 Gem,5.67', 'Gem Gem'],
    ['a blank between a total’s label and its value', 'a,,4 b,,9 c,,6 ,,19', '19'],
  ])('%s is left out', async (_, rows, labels) => expect(await fates(rows)).toEqual([labels, '']));

  test.each([
    [`Polska,634 ${PUPILS}`, 'Polska'],
    [`${PUPILS} Średnia,79.3`, 'Średnia'],
    [`${PUPILS} Najwyższa,95`, 'Najwyższa'],
    [`${PUPILS} Najniższa,59`, 'Najniższa'],
    ['Al,10 Bo,20 Cy,30 Di,60', 'Di'],
    ['Al,130,13 Bo,210,21 Cy,370,37 Di,710,71', 'Di'],
  ])('a lone suspect is kept and named: %s', async (rows, label) =>
    expect(await fates(rows)).toEqual(['', label]),
  );

  test('with the groups’ totals gone, the grand total is named', async () => {
    const groups = 'N,613 a,152 b,384 c,77 S,906 d,265 e,531 f,110';
    for (const rows of [`Kraj,1519 ${groups}`, `${groups} Kraj,1519`])
      expect(await fates(rows)).toEqual(['N S', 'Kraj']);
  });

  test('what follows a labelled summary is named', async () => {
    expect(await fates(`${PUPILS} Average,79.25 Zdało,7 Oblało,1`)).toEqual(['Average', 'Zdało Oblało']);
  });

  test('the user has the last word', async () => {
    expect(await fates(`Polska,634 ${PUPILS}`, { skipRows: [2] })).toEqual(['Polska', '']);
    const block = `${PUPILS} Średnia,79.25 Najwyższa,95 Najniższa,59`;
    expect(await fates(block, { keepRows: [11] })).toEqual(['Średnia Najniższa', '']);
    expect(await fates(block, { keepRows: true })).toEqual(['', '']);
  });

  test('the ends of a long file are judged against all of it', async () => {
    const values = repeat(30_000, (i) => (i * i) % 997);
    const rows = values.map((value) => `p,${value}`).join(' ');
    const mean = (sum(values) / values.length).toFixed(2);
    expect(await fates(`${rows} Razem,${sum(values)} Średnia,${mean}`)).toEqual(['Razem Średnia', '']);
    expect(await fates(`Polska,${sum(values)} ${rows}`)).toEqual(['', 'Polska']);
  });
});

describe('a label that may be a name', () => {
  test.each([
    [`${PUPILS} Media,79.3`, 'Media'],
    [`World,634 ${PUPILS}`, 'World'],
    [`${PUPILS} Suma,634`, 'Suma'],
    [`${PUPILS} Máximo,95 Mínimo,59`, 'Máximo Mínimo'],
    [`${PUPILS} Mediana,81.5 Promedio,79.25`, 'Mediana Promedio'],
    ['Total_Norte,60 a,20 b,40 Total_Sur,90 c,40 d,50', 'Total Norte Total Sur'],
    [`全__国,634 ${PUPILS}`, '全  国'],
  ])('is confirmed by its value: %s', async (rows, labels) =>
    expect(await fates(rows)).toEqual([labels, '']),
  );

  test.each([
    [`${PUPILS} Máximo,97`, ''],
    [`${PUPILS} Media,62`, ''],
    [`${PUPILS} Suma,81`, ''],
    [`${PUPILS} Máximo,74 Promedio,78.7`, 'Promedio'],
    ['Alta,9 Media,4 Baja,2 Media,7 Alta,8 Media,6', ''],
  ])('is someone’s otherwise: %s', async (rows, labels) => expect(await fates(rows)).toEqual([labels, '']));

  test('is an answer further along the row', async () => {
    const [left] = await fates('Al,19,Alta Bo,22,Baja Cy,20,Alta Di,23,Alta Ed,21,Media');
    expect(left).toBe('');
  });

  test('is someone’s if the other columns say so', async () => {
    expect(await fates('Al,78,15 Bo,95,17 Cy,66,14 Di,81,18 Máximo,95,16')).toEqual(['', 'Máximo']);
  });
});

test('honest classes lose nobody, and few hear of a suspect', async () => {
  const random = seededRandom(1);
  const mark = () => 40 + randomIndex(31, random) + randomIndex(31, random);
  const classes = repeat(200, () =>
    repeat(25, (i) => `P${'abcde'[i % 5]}${i},${mark()},${mark()}`).join(' '),
  );
  const results = await Promise.all(classes.map((rows) => fates(rows)));
  expect(results.filter(([left]) => left)).toEqual([]);
  // About 6% are expected, with a standard error of 1.7%.
  expect(results.filter(([, named]) => named).length / 200).toBeLessThan(0.06 + 3 * 0.017);
});
