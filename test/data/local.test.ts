import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { writeDate } from '../../src/data/units.ts';
import { population } from '../../src/index.ts';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { column, read, summaryOf, valuesOf, warningsOf } from './support.ts';

const fileOf = (name) => readFileSync(`test/fixtures/local/${name}`);
const near = (values) => values.map((value) => expect.closeTo(value, 6));

/** What the notes of `expected.tsv` ask for, beside a count and a sum. */
const NOTED = {
  'band_zh.csv': ({ warnings }) => expect(warnings).toContain('“27以上” was read as its lowest value.'),
  'commute_zh.csv': ({ values }, { unit }) =>
    expect([[...values], unit.suffix]).toEqual([[30, 45, 60, 20, 90, 15, 70], ' min']),
  'date_zh.csv': ({ values }) => expect(writeDate(values[1])).toBe('2003-12-01'),
  'date_es2.csv': ({ values }) => expect(writeDate(values[3])).toBe('2005-01-02'),
  'nbs_notes.csv': ({ warnings }) => expect(warnings).toEqual([expect.stringMatching(/^Notes.*\(2\)/)]),
  'tiempo_es.csv': (_, { unit }) => expect(unit.kind).toBe('duration'),
  'cell_edges.csv': ({ values }) =>
    expect([...population(values, [0, 1.6]).counts].flatMap((count, cell) => (count ? cell : []))).toEqual([
      1536, 3072, 3584, 6144, 7168,
    ]),
};

const EXPECTED = Papa.parse(String(fileOf('expected.tsv')).trim(), { header: true, quoteChar: '`' }).data;

test.each(EXPECTED)('$file', async ({ file, column, count, sum: total }) => {
  const result = await read(fileOf(file), { column: column || undefined });
  if (count) expect(result.values).toHaveLength(Number(count));
  if (total) expect(sum(result.values)).toBeCloseTo(Number(total), 6);
  NOTED[file]?.(result, await summaryOf(fileOf(file), column));
  expect(count || NOTED[file]).toBeTruthy();
});

describe('typed amounts', () => {
  test.each([
    [
      '8500 | 1.2万 | 3亿 | 5千 | 2百万 | 1万2 | 1万2千 | 3亿5000万',
      [8500, 12e3, 3e8, 5e3, 2e6, 12e3, 12e3, 3.5e8],
    ],
    ['900 | 2 mil 500 | 1,5 millones | 3 mil millones | 1 millón y medio', [900, 2500, 1.5e6, 3e9, 1.5e6]],
    ['¥8000 | 9000元 | 1.2万块 | 8k元 | ￥7,500.5', [8000, 9000, 12e3, 8000, 7500.5]],
    ['$500 | 300 pesos | 2 mil pesos | 1 millón de pesos | $20 mil', [500, 300, 2000, 1e6, 20e3]],
    ['800 | 1,5 тыс. | 2 Tsd. | 3 mila | 1만', [800, 1500, 2000, 3000, 1e4]],
    ['60公斤 | 55千克 | 110斤 | 70kg', [60, 55, 55, 70]],
    ['110斤 | 120 | 95斤 | 100 | 130', [110, 120, 95, 100, 130]],
    ['8000公里 | 1.2万公里 | 500千米', [8000, 12e3, 500]],
    ['1 metro 75 | 168 cm | 172 centímetros | 1米8 | 165厘米', [175, 168, 172, 180, 165]],
    ['7小时 | 大约8个小时 | 6小时左右 | 7个半小时 | 6小时30分 | 每天5小时', [7, 8, 6, 7.5, 6.5, 5]],
    ['unas 7 horas | 8 hs | 6 horas y media | 7 horas y 15 minutos | 5 horas al día', [7, 8, 6.5, 7.25, 5]],
    ['30分钟 | 45分 | 20分钟 | 1小时', [30, 45, 20, 60]],
    ['18 años | 19 anos | 20 | 21 años de edad', [18, 19, 20, 21]],
    ['7 sobre 10 | 8/10 | 9', [7, 8, 9]],
    ['7 | 8 | 3小时以下 | 5 o menos | 2 h | 9以内', [7, 8, 2]],
  ])('%s', async (cells, values) => {
    expect(await valuesOf(column(...cells.split(' | ')))).toEqual(near(values));
  });

  test.each(['5 o más', '5 y más', '5 or more', '5以上', '5 ou mais', '5＋'])(
    '“%s” is its lowest value',
    async (cell) => {
      expect(await read(column(1, 2, cell))).toMatchObject({
        values: Float64Array.of(1, 2, 5),
        warnings: [`“${cell}” was read as its lowest value.`],
      });
    },
  );

  test('an unknown word after only some numbers is named, and after all is not', async () => {
    expect(await warningsOf(column(8500, '12 tys', 920, '34 tys'))).toMatch(/end in “tys”.*If it multiplies/);
    expect(await warningsOf(column('2 bin', '5k', '3 bin'))).toMatch(/end in “bin”/);
    expect(await warningsOf(column('2 gatos', '1 gato', '4 gatos'))).toBe('');
  });

  test('a word with two meanings multiplies only where it must, and says so', async () => {
    expect(await valuesOf(column('60w', 100, '40w', 75))).toEqual([60, 100, 40, 75]);
    expect(await warningsOf(column('2.1W', 8500, '1.5W'))).toBe('“W” was taken to multiply by 10,000.');
    expect(await warningsOf(column('2 mil', '5 mil'))).toBe('“mil” was taken to multiply by 1,000.');
  });

  test('a heading gives plain numbers their unit or their multiple', async () => {
    expect(await valuesOf('城市,人口（万人）\n甲,850\n乙,1200万\n丙,1.1亿\n')).toEqual([850, 1200, 11_000]);
    expect(await valuesOf('身高（厘米）\n170\n1.8米\n165\n')).toEqual([170, 180, 165]);
    expect((await summaryOf('Población (en miles)\n850\n2 millones\n400\n')).unit).toEqual({
      kind: 'number',
    });
  });

  test.each([
    ['18 años | 19 años', ' años'],
    ['18岁 | 19岁', ' 岁'],
    ['18 yrs | 19 yrs', ' years'],
    ['80元 | 90元', ' ¥'],
  ])('the axis of %s keeps the language', async (cells, suffix) => {
    expect((await summaryOf(column(...cells.split(' | ')))).unit.suffix).toBe(suffix);
  });

  test('a chosen decimal mark is the only one', async () => {
    expect(await valuesOf(column('1,70 m', '1.65 m', '1,80'), { decimal: ',' })).toEqual([1.7, 1.8]);
  });
});

describe('dates and times', () => {
  test('a Spanish heading puts the day first', async () => {
    expect((await valuesOf('Fecha\n03/04/2005\n01/09/2004\n')).map(writeDate)[0]).toBe('2005-04-03');
  });

  test('the evening is PM, and its midnight is not guessed at', async () => {
    expect(await valuesOf(column('晚上11:00', '晚上9:30', '晚上12:00'))).toEqual([82_800, 77_400]);
  });

  test.each([
    '2004年8月5日',
    '2004 年 08 月 05 号',
    '2004년 8월 5일',
    '5 de agosto de 2004',
    'jueves, 5 de agosto del 2004',
    '05-ago.-04',
    '5 août 2004',
    '5. August 2004',
  ])('%s', async (cell) => expect((await valuesOf(column(cell, cell))).map(writeDate)[0]).toBe('2004-08-05'));

  test.each(['2026年3月5日 14:15', '2026年3月5日下午2:15', '下午2点15分', '14：15', '14:15 hs'])(
    '%s',
    async (cell) => {
      expect(await valuesOf(column(cell, cell))).toEqual([51_300, 51_300]);
    },
  );

  test.each([
    ['通勤时长', '0:45:00', 'duration'],
    ['Czas', '0:00:00', 'duration'],
    ['Hora de llegada', '0:00:00', 'clock'],
    ['起床时间', '6:45:00', 'clock'],
  ])('under %s, %s is a %s', async (heading, cell, kind) => {
    expect((await summaryOf(`${heading}\n${cell}\n7:10:00\n8:30:00\n`)).unit.kind).toBe(kind);
  });
});

describe('a list on one line', () => {
  test.each([
    ['7,8,6,10', [7, 8, 6, 10]],
    ['170、165、180', [170, 165, 180]],
    ['170；165；180\n', [170, 165, 180]],
    ['身高\n170，165，180\n', [170, 165, 180]],
    ['1,70; 1,65; 1,8', [1.7, 1.65, 1.8]],
    ['1,70, 1,65, 1,8', [1.7, 1.65, 1.8]],
    ['1,70 1,65 1,8', [1.7, 1.65, 1.8]],
    ['170,165,180,', [170, 165, 180]],
    ['1.2万，8500，3万', [12e3, 8500, 3e4]],
    ['170 165 180 158', [170, 165, 180, 158]],
    ['7,5 8,25 6', [7.5, 8.25, 6]],
    ['成绩：78、85、92', [78, 85, 92]],
    ['Estaturas: 170, 165, 180', [170, 165, 180]],
    ['1 000 000', [1e6]],
    ['1,000,000', [1e6]],
  ])('%j', async (text, values) => expect(await valuesOf(text)).toEqual(values));

  test('says so where commas may part it or group digits', async () => {
    expect(await warningsOf('170,165,180, 172')).toMatch(/“170,165,180” were read as one number each/);
  });
});

describe('a dot before three digits', () => {
  test.each([
    ['790 | 496 | 1.345 | 24.107', [790, 496, 1345, 24_107]],
    ['100 | 45.123 | 67.891', [100, 45.123, 67.891]],
    ['$3.469 | $3.519', [3.469, 3.519]],
    ['12 | 45 | 1.200 | 80', [12, 45, 1200, 80]],
    ['$15.000 | $8.500', [15e3, 8500]],
    ['1.200 € | 950 €', [1200, 950]],
    ["$1'200.000 | $950.000 | $2´500.000", [1.2e6, 95e4, 2.5e6]],
    ['Rp25.000 | Rp 8.000', [25e3, 8000]],
    ['3.250 | 3 | 4', [3.25, 3, 4]],
    ['1.234 | 2.567 | 3', [1.234, 2.567, 3]],
    ['1.345 | 0.912 | 200', [1.345, 0.912, 200]],
    ['1.250 kg | 800 g | 2.125 kg', [1.25, 0.8, 2.125]],
  ])('%s', async (cells, values) => {
    expect(await valuesOf(`x\n${cells.replaceAll(' | ', '\n')}\n`)).toEqual(values);
  });

  test('stays a decimal point in padded measurements between semicolons', async () => {
    expect(await valuesOf(column('3.400', '2.500'))).toEqual([3.4, 2.5]);
  });

  test('is questioned unless money or semicolons come with large whole numbers', async () => {
    expect(await warningsOf('x\n$3.459\n$3.299\n')).toMatch(/ambiguous.* read as 3.459, not 3459/);
    expect(await warningsOf('x\n790\n1.345\n')).toMatch(/ambiguous/);
    expect(await warningsOf('x\n$790\n$1.345\n')).toBe('');
  });
});

describe('the header', () => {
  test('is not a row whose answers are mostly one unknown phrase', async () => {
    const rows = [
      '1500,brak,brak,brak,10',
      '2200,10,brak,brak,brak',
      '1800,2,3,1,5',
      '900,1,5,5,2',
      '700,4,1,2,2',
    ];
    expect(await valuesOf(`kwota,a,b,c,d\n${rows.join('\n')}`)).toEqual([1500, 2200, 1800, 900, 700]);
  });

  test.each([
    ['Zona,2010,2010,2020,2020\n,H,M,H,M', '2020 H'],
    ['Zona,H,H,M,M\n,2010,2020,2010,2020', 'M 2010'],
    ['地区,2010年,2010年,2020年,2020年\n,男,女,男,女', '2020年 男'],
    ['Zona,A,B,C,D\n,2023,2023,2023,2023', 'C 2023'],
    ['Zona,A,B,C,D\nAño,2023,2023,2023,2023', 'C 2023'],
    ['Zona,2010,2010,2020,2020', '2020'],
  ])('%j', async (header, name) => {
    const text = `${header}\nNorte,41,43,45,47\nSur,12,13,15,14\nEste,89,90,94,98\n`;
    expect([await valuesOf(text), await valuesOf(text, { column: name })]).toEqual([
      [41, 12, 89],
      [45, 15, 94],
    ]);
  });

  test('is not someone whose amounts look like years', async () => {
    expect(await valuesOf('name,jan,feb\nAna,2000,2000\nBo,800,900\nCy,650,700\n')).toEqual([2000, 800, 650]);
  });

  test('is not a first row of years of birth', async () => {
    expect(await valuesOf('1990,1990,1991\n1985,1987,1987\n2001,2001,1999\n')).toHaveLength(3);
  });
});

test.each([
  ['Lp,Wynik', [3, 4, 9, 17, 18]],
  ['Numer albumu,Wynik', [310_442, 310_207, 311_980, 310_615, 311_003]],
  ['Öğrenci,Wynik', [21_054_873, 19_882_301, 22_310_457, 20_117_642, 18_450_239]],
])('under %s, the identifiers are not the column to open on', async (header, ids) => {
  const rows = ids.map((id, i) => `${id},${[78, 85, 62, 90, 71][i]}`);
  expect((await summaryOf(`${header}\n${rows.join('\n')}`)).name).toBe('Wynik');
});

test('sorted measurements after a name are still the column to open on', async () => {
  const rows = [158, 160, 163, 165, 168].map((height, i) => `P${i},${height},${[52, 61, 55, 70, 59][i]}`);
  expect((await summaryOf(`姓名,身高,体重\n${rows.join('\n')}`)).name).toBe('身高');
});
