import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openSource } from '../../src/data/read/open.ts';
import { tableOf } from '../../src/data/read/table/table.ts';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { randomIndex, seededRandom } from '../../src/ldp/random/generator.ts';
import { repeat } from '../support/statistics.ts';
import { spreadsheet, workbook } from '../support/workbook.ts';
import { column, encoded, read, valuesOf, warningsOf } from './support.ts';

const fileOf = (name) => readFileSync(`test/fixtures/everyday/${name}`);
const HEIGHT = 'How tall are you?';

test.each([
  ['height_bare_metres.csv', HEIGHT, 10, 1730, '1.63 as 163 cm, 1.75 as 175 cm.'],
  ['height_bare_only.csv', HEIGHT, 10, 1390.43, 'not changed: 1.8, 1.63.'],
  ['height_1m7.csv', HEIGHT, 5, 866, 'converted to “cm”'],
  ['height_ft_in_bare_cm.csv', HEIGHT, 7, 473.929134, '170 as 66.93 in.'],
  ['classroom.csv', 'Quiz 1', 8, 592, '“Points”'],
  ['shared_formula.xlsx', 'Quiz 3', 30, 203, 'row 32'],
  ['table_avg.xlsx', 'Hours', 30, 212, 'SUBTOTAL'],
  ['table_total.xlsx', 'Hours', 30, 191, 'SUBTOTAL'],
  ['hidden_first_sheet.xlsx', undefined, 8, 592],
  ['hidden_first_sheet.ods', undefined, 8, 592],
  ['notes_first.xlsx', undefined, 8, 592],
  ['filtered_rows.xlsx', 'Score', 8, 592, 'hides 4 of these rows'],
  ['invisible.csv', 'Age', 5, 105],
  ['class_gbk.csv', '成绩', 30, 2014, 'gb18030'],
  ['class_sjis.csv', '点数', 30, 1958, 'shift_jis'],
  ['escapes.xlsx', 'Typed', 10, 55, 'row 12 (empty), row 13 (empty).'],
])('%s, “%s”', async (name, wanted, count, total, warning) => {
  const { values, warnings } = await read(fileOf(name), { column: wanted });
  expect([values.length, sum(values)]).toEqual([count, expect.closeTo(total, 5)]);
  expect(warnings).toEqual(warning ? expect.arrayContaining([expect.stringContaining(warning)]) : []);
});

test('an ods time is a time of day in any language, and a duration stays one', async () => {
  const { columns } = tableOf(await openSource(new Blob([fileOf('times.ods')])));
  const named = Object.fromEntries(
    columns.map(({ name, notation, sampleValues }) => [name, [notation.kind, sampleValues]]),
  );
  for (const name of ['ko_col', 'zh_col', 'es_col', 'ja_col'])
    expect(named[name]).toEqual(['clock', named.us_col[1]]);
  expect([named.mmss_col[0], named.elapsed_col[0]]).toEqual(['duration', 'duration']);
});

test('so is a typed one', async () => {
  const cells = ['오후 2:15', '下午2:15', '2026/12/20 午後 2:15:00', '2:15 p. m.'];
  expect(await valuesOf(column(...cells, '오전 12:15'))).toEqual([...cells.map(() => 51_300), 900]);
});

test('a locked zip of a folder is called locked', () =>
  expect(read(fileOf('locked_folder.zip'))).rejects.toThrow('locked with a password'));

describe('a summary', () => {
  const SCORES = [7, 5, 8, 6, 9];
  const countOf = async (file) => (await valuesOf(file)).length;
  const own = (formula) =>
    workbook({
      A: `${SCORES.map((score) => `<row><c><v>${score}</v></c></row>`).join('')}<row><c><f>${formula}</f><v>3</v></c></row>`,
    });

  test.each([
    'ROUND(AVERAGEIF($A$1:$A$5,"&gt;0"),1)',
    'QUARTILE.INC(A1:A5,3)',
    'SUM(Marks[Quiz 1])',
    '_xlfn.AGGREGATE(1,6,Marks[[#Data],[Quiz]])',
  ])('is no person: %s', async (formula) => expect(await countOf(own(formula))).toBe(5));

  test.each([
    'SUM(B6:D6)',
    'SUM(Other!A1:A5)',
    'SUM(AA1:AA5)',
    'SUM(Marks[[#This Row],[One]:[Two]])',
    'VLOOKUP(B6,Marks[],2)',
  ])('is not a person’s own formula: %s', async (formula) => expect(await countOf(own(formula))).toBe(6));

  test('is found in an ods too', async () => {
    const cell = (value, more = '') =>
      `<table:table-row><table:table-cell office:value-type="float" office:value="${value}" ${more}/></table:table-row>`;
    const file = spreadsheet(
      SCORES.map((score) => cell(score)).join('') + cell(7, 'table:formula="of:=AVERAGE([.A1:.A5])"'),
    );
    expect(await valuesOf(file)).toEqual(SCORES);
  });

  test('may have its label after the values', async () => {
    expect(
      await valuesOf('Quiz,Email,Name\n100,,Points\n71,a@example.org,Lee\n64,,Roy\n88,b@example.org,Ito\n'),
    ).toEqual([71, 64, 88]);
  });

  test('called “Max” stands beside another, and a student called Max does not', async () => {
    const table =
      'First,Last,Quiz\nMax,,100\nFull marks,,100\nAnn,Lee,71\nMax,Roy,64\nBo,Ito,88\nCy,Day,59\n';
    expect(await valuesOf(table)).toEqual([71, 64, 88, 59]);
  });
});

describe('what is out of sight', () => {
  const marks = (...scores) => [['Name', 'Score'], ...scores.map((score) => ['Somebody', score])];

  test('a hidden sheet opens only if it is asked for or alone has values, and says so', async () => {
    const file = workbook(
      {
        Old: marks(9, 4, 7),
        'Read me': [
          ['Written', 2026],
          ['Pages', 3],
          ['Marks', 40],
        ],
        New: marks(5, 8, 2),
      },
      { hidden: ['Old'] },
    );
    expect(await read(file)).toMatchObject({ values: Float64Array.of(5, 8, 2), warnings: [] });
    expect(await warningsOf(file, { sheet: 'Old' })).toContain('“Old” is hidden');
    expect(
      await warningsOf(workbook({ Old: marks(9, 4, 7), Cover: [['Hello']] }, { hidden: ['Old'] })),
    ).toContain('“Old” is hidden');
    expect(await valuesOf(workbook({ Old: marks(9, 4, 7), New: marks(5, 8) }, { hidden: ['Old'] }))).toEqual([
      5, 8,
    ]);
  });

  test('numbered notes are passed over, whatever their sheet is called', async () => {
    const notes = [1, 2, 3, 4].map((number) => [number, 'Late work is included']);
    expect(await valuesOf(workbook({ Hinweise: notes, Noten: marks(5, 8, 2) }))).toEqual([5, 8, 2]);
  });

  test('hidden rows can be left out', async () => {
    const { values, warnings } = await read(fileOf('filtered_rows.xlsx'), { skipHidden: true });
    expect([[...values], warnings]).toEqual([
      [71, 88, 55, 82],
      [expect.stringMatching(/hides 4 .* left out/)],
    ]);
    await expect(read('1\n2', { skipHidden: 'yes' })).rejects.toThrow('skipHidden must be true or false');
  });

  test('an ods hides rows and columns too, and a hidden column is not the default', async () => {
    const row = (values, more = '') =>
      `<table:table-row ${more}>${values.map((value) => `<table:table-cell office:value-type="float" office:value="${value}"/>`).join('')}</table:table-row>`;
    const file = spreadsheet(
      `<table:table-column table:visibility="collapse"/>${row([9, 5])}${row([4, 8], 'table:visibility="filter" table:number-rows-repeated="2"')}${row([7, 2])}`,
    );
    expect(await read(file)).toMatchObject({
      values: Float64Array.of(5, 8, 8, 2),
      warnings: [expect.stringContaining('hides 2')],
    });
    expect(await valuesOf(file, { skipHidden: true })).toEqual([5, 2]);
  });

  test('marks that nobody sees change no header, number, amount or time', async () => {
    const unseen = (text) => `\u202b${text[0]}\u2060${text.slice(1)}\u00ad\u202c`;
    for (const cells of [
      ['19', '1,200.5'],
      ['58 kg', 'about 60 kg'],
      ['10:30:00', '2026-12-20 08:00'],
    ]) {
      const rows = (write) => [['Who', write('Age')], ...cells.map((cell) => ['Ann', write(cell)])];
      expect(await read(workbook({ A: rows(unseen) }), { column: 'age' })).toEqual(
        await read(workbook({ A: rows(String) })),
      );
    }
  });
});

describe('a class list', () => {
  const CHINESE = [
    '王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁谢宋唐许韩冯邓曹',
    '伟芳娜敏静丽强磊军洋勇艳杰娟涛明超秀霞平刚桂英梓涵欣怡浩宇轩婷鑫',
  ];
  const JAPANESE = [
    '佐藤 鈴木 高橋 田中 伊藤 渡辺 山本 中村 小林 加藤 吉田 山田 松本 井上 木村 齋藤'.split(' '),
    '翔太 蓮 陽菜 結衣 大輝 美咲 健太 さくら 直子 拓也 葵 悠真 彩花 颯太 愛'.split(' '),
  ];
  const LISTS = [
    ['gb18030', '成绩', CHINESE, 2],
    [
      'big5',
      '成績',
      ['陳林黃張李王吳劉蔡楊許鄭謝洪郭邱曾廖賴徐', '家豪志明俊傑建宏淑芬惠美玲雅婷怡君承恩宥廷品妍'],
      2,
    ],
    ['shift_jis', '点数', JAPANESE, 1],
    ['euc-jp', '点数', JAPANESE, 1],
    ['euc-kr', '점수', ['김이박최정강조윤장임한오서신권황', '민준서연지우현도윤하은수빈예진호영'], 2],
    [
      'windows-1251',
      'Балл',
      [
        'Иванов Смирнова Кузнецов Попова Васильев Петрова Соколов Новикова'.split(' '),
        [' Иван', ' Анна', ' Олег', ' Мария'],
      ],
      1,
    ],
  ];
  function listOf([encoding, header, [families, given], parts], size, seed) {
    const random = seededRandom(encoding, size, seed);
    const pick = (items) => items[randomIndex(items.length, random)];
    const rows = repeat(
      size,
      (i) => `${pick(families)}${repeat(parts, () => pick(given)).join('')},${50 + i}\n`,
    );
    return encoded(`Name,${header}\n${rows.join('')}`, encoding);
  }

  test.each(LISTS)('in %s is recognised from 8 names or 30', async (...list) => {
    for (const size of [8, 30])
      for (let seed = 0; seed < 20; seed++)
        expect(await warningsOf(listOf(list, size, seed))).toContain(`(${list[0]})`);
  });
});
