import { describe, expect, test } from 'vitest';
import { ReadingSession } from '../../src/data/read/session.ts';
import { population } from '../../src/index.ts';
import { repeat } from '../support/statistics.ts';
import { workbook } from '../support/workbook.ts';
import { read, valuesOf, warningsOf } from './support.ts';

const preview = (content) => new ReadingSession().open(new Blob([content]), {});
const namesOf = async (content) => (await preview(content)).columns.map(({ name }) => name);
const chosenIn = (content) => preview(content).then(({ columns, suggested }) => columns[suggested].name);

describe('headers', () => {
  test.each([
    ['R’s quoted row names', '"mpg" "wt"\n"Mazda RX4" 21 2.6\n"Datsun 710" 22.8 2.3\n', 'wt', [2.6, 2.3]],
    ['R’s numbered rows after a filter', 'a,b\n3,10,20\n7,11,21\n', 'a', [10, 11]],
    [
      'names of two words',
      'city        mean rent  rooms\nLeeds             900      2\nNew York         3100      1\nBath             1200      3\n',
      'mean rent',
      [900, 3100, 1200],
    ],
    [
      'no name over the first columns',
      '          level\n2001  1    41.5\n2001  2    42.5\n',
      'level',
      [41.5, 42.5],
    ],
    [
      'a blank cell in an aligned table',
      'a    b    c\n1    2    3\n4         6\n7    8    9\n',
      'c',
      [3, 6, 9],
    ],
    [
      'years over values like years',
      'town,2019,2020,2021\nA,1900,1950,2010\nB,1800,1810,1990\n',
      '2020',
      [1950, 1810],
    ],
    ['amounts as names', 'who,5 km,10 km\nA,21.5,45.2\nB,25.1,52.9\n', '10 km', [45.2, 52.9]],
    [
      'a title block',
      'Updated,2024-05-01,,\nUnit,,%,\nYear,,2022,\n\nArea,Men,Women,All ages\nGEO,,,\nA,1,2,3\nB,4,5,6\nC,7,8,9\n',
      'Women',
      [2, 5, 8],
    ],
    [
      'two years over values of their size',
      'Region,2021,2022\nN,1500,1520\nS,2300,2350\nE,900,910\n',
      '2021',
      [1500, 2300, 900],
    ],
    ['one amount as a name', 'Name,100m\nA,12.5\nB,13.1\n', '100m', [12.5, 13.1]],
    ['numbered questions', 'Name,1,2,3\nAnn,4,5,3\nBob,2,4,4\n', '2', [5, 4]],
    [
      'a gradebook with a row of flags',
      'Student,ID,Quiz 1,Score\n,,Manual Posting,\nPoints Possible,,10,(read only)\nAnn,5512,8,80\nBo,5890,7,70\n',
      'Score',
      [80, 70],
    ],
    ['R’s print of one column', '  height\n1    170\n2    165\n', 'height', [170, 165]],
    [
      'R’s print, with numbers in its row names',
      '                mpg cyl\nDatsun 710     22.8   4\nHornet 4 Drive 21.4   6\nValiant        18.1   6\n',
      'mpg',
      [22.8, 21.4, 18.1],
    ],
    ['R’s print of a vector', ' [1] 12 15 11\n [4] 13  7\n', 'Value', [12, 15, 11, 13, 7]],
    ['a terminal’s colours', '\x1b[1;32mx\x1b[0m\n5\n3\n', 'x', [5, 3]],
    ['a bracket first', '[id],[score]\n1,50\n2,70\n', '[score]', [50, 70]],
    ['a bracketed time first', '[10:00] start,5\n[10:05] stop,7\n', 'Column 2', [5, 7]],
    ['a quoted cell over lines', 'a,b\n5,"x\ny\nz"\n6,4\n', 'a', [5, 6]],
  ])('%s', async (_, text, column, values) => {
    expect(await namesOf(text)).toContain(column);
    expect(await valuesOf(text, { column })).toEqual(values);
  });

  test.each([
    ['a list', 'Hours\nno idea\nnot enough\n7\n8\n5\n'],
    ['a list under a title', 'Our survey\n\nHours\nno idea\nn/a\n7\n8\n5\n'],
    ['a table', 'name,Hours\nAl,no idea\nBo,not enough\nCy,7\nDi,8\nEd,5\n'],
  ])('text answers at the top of %s are counted, and are not its header', async (_, text) => {
    expect(await chosenIn(text)).toBe('Hours');
    expect(await read(text)).toMatchObject({ values: Float64Array.of(7, 8, 5), skipped: 2 });
  });

  test('a title that is taken for a list’s header gives way to the name that is asked for', async () => {
    expect(await read('Our survey\nHours\n7\n8\n', { column: 'hours' })).toMatchObject({
      values: Float64Array.of(7, 8),
      skipped: 0,
    });
  });

  test('a survey’s columns are named by their questions, and the default is an answer', async () => {
    const ids = ['startDate', 'progress', 'duration', 'QID1_TEXT'].map((id) => `"{""ImportId"":""${id}""}"`);
    const rows = repeat(30, (i) => `2024-09-16 14:${10 + i}:05,100,${60 + 7 * i},${5 + (i % 4)}`).join('\n');
    const qualtrics = `StartDate,Progress,Duration (in seconds),Q1\nStart Date,Progress,Duration (in seconds),Hours slept?\n${ids}\n${rows}\n`;
    expect(await chosenIn(qualtrics)).toBe('Hours slept?');
    expect(await read(qualtrics, { column: 'Q1' })).toMatchObject({ values: { length: 30 }, skipped: 0 });
    expect(await chosenIn('Respondent ID,Hours slept?\n,Open-Ended Response\n114,7\n109,8\n')).toBe(
      'Hours slept?',
    );
  });

  test.each([
    ['Bib', (i) => 100 + ((i * 37) % 211)],
    ['Place', (i) => i + 1 + (i > 4)],
    ['Matrikel', (i) => 20_240_000 + ((i * 37) % 211)],
    ['PID', (i) => 100 + ((i * 37) % 211)],
    ['', (i) => (i * 7) % 31],
    ['wave', () => 3],
    ['Nr. respondenta', (i) => 5000 + 97 * (i % 20) + i],
    ['gospodarstwo', (i) => 2_031_000_004_798 + 977 * ((7 * (i >> 1)) % 15)],
    ['hh', (i) => 1010 + 3 * (i >> 1)],
    ['pspwght', (i) => 0.5 + ((i * 37) % 211) / 100],
    ['PERWT', (i) => 20 + ((i * 37) % 211)],
    ['Timestamp', (i) => `9/16/2024 14:${10 + i}:05`],
    ['Zeitstempel', (i) => `16.09.2024 14:${10 + i}:05`],
  ])('%s is not the default column', async (name, cell) => {
    expect(
      await chosenIn(
        `${name},Number of siblings\n${repeat(30, (i) => `${cell(i)},${(i * 2) % 5}`).join('\n')}`,
      ),
    ).toBe('Number of siblings');
  });
});

describe('rows that are not people', () => {
  const book = (...rows) => `name,mark\nAl,4\nBo,9\n${rows.join('\n')}\n`;

  test.each([
    'Total',
    'Class average',
    'Average:',
    'MEDIAN',
    'Std. Dev.',
    'Mean score',
    'Subtotal',
    'North Total',
    'Total (all)',
    'Points Possible',
    'Highest score',
    'Mittelwert',
    '合計',
  ])('“%s” is left out, named, and can be put back', async (label) => {
    const text = book(`${label},6`, 'Cy,5');
    expect(await read(text)).toEqual({
      values: Float64Array.of(4, 9, 5),
      skipped: 0,
      warnings: [expect.stringContaining(`row 4 (“${label}”)`)],
    });
    for (const keepRows of [true, [4]]) expect(await valuesOf(text, { keepRows })).toEqual([4, 9, 6, 5]);
  });

  test.each(['Max', 'Min', 'Total Recall', 'Mean Girls', 'Average Joe'])('“%s” is someone', async (name) => {
    expect(await valuesOf(book(`${name},6`))).toEqual([4, 9, 6]);
  });

  test('Max and Min are summaries beside others at the foot, each by itself', async () => {
    const text = book('Max,7', 'Cy,5', 'Min,4', 'Max,9', 'Average,6.25');
    expect(await valuesOf(text)).toEqual([4, 9, 7, 5]);
    expect(await valuesOf(text, { keepRows: [7] })).toEqual([4, 9, 7, 5, 9]);
  });

  test('a label that many rows have is an answer', async () => {
    expect(await valuesOf('rating,age\nGood,20\nAverage,21\nAverage,35\nPoor,40\nAverage,19\n')).toHaveLength(
      5,
    );
    expect(await valuesOf('fitness,pulse\nGood,62\nAverage,75\n')).toHaveLength(2);
    expect(await valuesOf('sex,share\nTotal,20\nTotal,21\nTotal,35\n')).toHaveLength(3);
  });

  test('a sum with no label is questioned, in a table and in a list', async () => {
    for (const text of [book('Cy,5', 'Di,7', ',25'), '4\n9\n5\n7\n25\n'])
      expect(await warningsOf(text)).toMatch(/sum of all the others.*kept/);
  });

  test('they are found in a workbook and in JSON too', async () => {
    const rows = [
      ['Al', 4],
      ['Bo', 9],
      ['Total', 13],
    ];
    expect(await valuesOf(workbook({ A: [['name', 'mark'], ...rows] }))).toEqual([4, 9]);
    expect(await valuesOf(JSON.stringify(rows.map(([name, mark]) => ({ name, mark }))))).toEqual([4, 9]);
  });

  test('a formula over its own column is one, with or without a label', async () => {
    const rows = [70, 95, 75].map((mark) => `<row><c><v>${mark}</v></c></row>`).join('');
    expect(
      await read(workbook({ A: `${rows}<row><c><f>AVERAGE(A1:A3)</f><v>80</v></c></row>` })),
    ).toMatchObject({
      values: Float64Array.of(70, 95, 75),
      warnings: [expect.stringContaining('row 4 (“=AVERAGE(A1:A3)”)')],
    });
  });

  test('every row is a value, skipped, a summary or a note, and the preview says which', async () => {
    const people = repeat(3000, (i) => `p${i},${i % 11}`);
    const session = new ReadingSession();
    await session.open(
      new Blob([
        ['Marks', 'name,mark', 'Out of,10', ...people, 'Ann Lee,', 'Mean,5', '', 'Source: us'].join('\n'),
      ]),
      {},
    );
    const { count, skipped, summaries, warnings, rows } = await session.read(1, {}, () => {});
    expect([count, skipped.count, summaries.count, warnings]).toEqual([
      3000,
      1,
      2,
      [expect.stringMatching(/Notes.*row 3007.*\(1\)/)],
    ]);
    expect(rows.map(({ row, fate, value }) => [row, value ?? fate])).toEqual([
      [3, 'summary'],
      [4, 0],
      [5, 1],
      [6, 2],
      [7, 3],
      [3003, 2999 % 11],
      [3004, 'skipped'],
      [3005, 'summary'],
      [3007, 'note'],
    ]);
  });
});

describe('a column of counts', () => {
  const text = 'children,households\n0,"1,200"\n1,800\n2,0\n3,n/a\n4,2.5\nTotal,"2,000"\n';

  test('gives each value its people', async () => {
    const { values, counts, skipped, warnings } = await read(text, {
      column: 'children',
      counts: 'households',
    });
    expect([[...values], [...counts], skipped]).toEqual([[0, 1, 2], [1200, 800, 0], 2]);
    expect(warnings.join()).toMatch(/count is not a whole number.*\(2\)/);
    const people = population(values, [0, 0.5], { counts });
    expect([people.n, people.outside, people.counts[0]]).toEqual([2000, 800, 1200]);
    expect(await valuesOf(text, { counts: 'households' })).toEqual([0, 1, 2]);
  });

  test('counts the values before it, not the shares after it', async () => {
    expect(await valuesOf('Rating,n,Percent\n1,2,50\n2,1,25\n3,1,25\n', { counts: 'n' })).toEqual([1, 2, 3]);
  });

  test('is suggested, and never assumed', async () => {
    const table = 'wage,count\n7.5,30\n9,12\n12.5,4\n';
    expect(await read(table)).toEqual({
      values: Float64Array.of(7.5, 9, 12.5),
      skipped: 0,
      warnings: [expect.stringContaining('“count” may say how many')],
    });
    expect((await preview(table)).likelyCounts).toEqual({ values: 0, counts: 1 });
  });

  test.each([
    ['not shares or weights', 'v,n\n1,0.25\n2,0.75\n'],
    ['add up to 0 people', 'v,n\n1,0\n2,0\n'],
    ['add up to 1,200,000,000 people', 'v,n\n1,600000000\n2,600000000\n'],
  ])('is refused: %s', async (message, table) => {
    await expect(read(table, { column: 'v', counts: 'n' })).rejects.toThrow(message);
  });

  test.each([
    ['counts must be an array as long as values', [1]],
    ['counts[1] must be a whole number', [1, 0.5]],
    ['sum of counts must be', [0, 0]],
  ])('population() says that %s', (message, counts) => {
    expect(() => population([1, 2], [0, 3], { counts })).toThrow(message);
  });
});
