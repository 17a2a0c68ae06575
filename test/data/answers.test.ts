import { describe, expect, test } from 'vitest';
import { ReadingSession } from '../../src/data/read/session.ts';
import { formatDuration } from '../../src/data/units.ts';
import { column, read, valuesOf, warningsOf } from './support.ts';

const list = (...lines) => `${lines.join('\n')}\n`;
const near = (values) => values.map((value) => expect.closeTo(value, 6));

async function unitOf(content) {
  const session = new ReadingSession();
  const { suggested } = await session.open(new Blob([content]), {});
  return (await session.read(suggested, {}, () => {})).unit;
}

describe('typed answers', () => {
  test.each([
    [
      ['about 7', '~6', '8ish', '5 or so', 'Approx. 4', '7½', '6 1/2', '9!'],
      [7, 6, 8, 5, 4, 7.5, 6.5, 9],
    ],
    [
      ['13.2k', '900', '1.5M', '2 bn', '3B', '4 Thousand', '-2k', '5 lakh'],
      [13_200, 900, 1.5e6, 2e9, 3e9, 4000, -2000, 5e5],
    ],
    [
      ['$45k', '$1.2m', '$3 million', '60000 dollars', '$15 per hour'],
      [45_000, 1.2e6, 3e6, 60_000, 15],
    ],
    [
      ['900k', '1.2m', '40000'],
      [900_000, 1.2e6, 40_000],
    ],
    [
      ['1,5 Mio. €', '900 000 €'],
      [1.5e6, 9e5],
    ],
    [
      ['70kg', '65,5 kg', '80 Kilos', '500 g'],
      [70, 65.5, 80, 0.5],
    ],
    [
      ['150 lbs', '11 st 4', '160 pounds', '100 kg'],
      [150, 158, 160, 220.462262],
    ],
    [
      [`5'11"`, '5’9”', '5 ft 11', '6 feet', "6'", '5ft 2in', '70 inches', '254 cm'],
      [71, 69, 71, 72, 72, 62, 70, 100],
    ],
    [
      ['1200 ft', '5280 feet', '30 ft'],
      [1200, 5280, 30],
    ],
    [
      ['180 cm', '1.75 m', '1m80', '165cm'],
      [180, 175, 180, 165],
    ],
    [
      ['45m', '1h', '20 mins', '1h30', '2 hrs', '15 min.'],
      [45, 60, 20, 90, 120, 15],
    ],
    [
      ['7 hours', '8h', '7:30', '6 hours and 15 minutes', '5 hrs'],
      [7, 8, 7.5, 6.25, 5],
    ],
    [
      ['8 / 10', '7/10', '9 out of 10', '4/5', '6'],
      [8, 7, 9, 8, 6],
    ],
    [
      ['1/4', '3/4', '4/4'],
      [1, 3, 4],
    ],
    [
      ['2', '1/2', '3', '1'],
      [2, 0.5, 3, 1],
    ],
    [
      ['3 siblings', '1 sibling', '2', '0 siblings'],
      [3, 1, 2, 0],
    ],
    [
      ['19 years old', '20', '21 yrs'],
      [19, 20, 21],
    ],
    [
      ['20', '35', '15', '1 hr 15 min', '25'],
      [20, 35, 15, 75, 25],
    ],
    [
      ['7', '8', '6', '7h30'],
      [7, 8, 6, 7.5],
    ],
    [
      ['5 years 3 months', '4 years 6 months', '6 years'],
      [5.25, 4.5, 6],
    ],
    [
      ['5k', '10k', '3 km', '8 km'],
      [5, 10, 3, 8],
    ],
    [
      ['1 (not at all)', '2', '4 - Agree', '5 (very much)'],
      [1, 2, 4, 5],
    ],
    [
      ['3 hours a week', '2 hours per week', '4 h'],
      [3, 2, 4],
    ],
    [
      ['21 °C', '-3°C'],
      [21, -3],
    ],
  ])('%j', async (cells, values) => {
    for (const text of [column(...cells), list(...cells), list('How much is it, roughly?', ...cells)])
      expect(await read(text).then((got) => [[...got.values], got.skipped]), text).toEqual([near(values), 0]);
  });

  test.each([
    '7-8',
    '7 to 8 hours',
    '<5',
    '7 or less',
    '3 naps',
    '5th',
    '10 Mar',
    '120/80',
    '2 kg',
    '8h 9h',
    'seven',
    'no idea',
  ])('“%s” among hours is skipped and counted', async (odd) => {
    for (const lines of [
      [odd, '7', '8 hours', '6'],
      ['7', '8 hours', '6', odd],
    ])
      expect(await read(list('Hours', ...lines))).toMatchObject({
        values: Float64Array.of(7, 8, 6),
        skipped: 1,
      });
  });

  test('a header gives plain numbers their unit, and without one the guess is named', async () => {
    const cells = ['7', '8', '450 min', '6', '9 h'];
    expect(await valuesOf(list('Hours of sleep', ...cells))).toEqual([7, 8, 7.5, 6, 9]);
    expect(await warningsOf(list('Hours of sleep', ...cells))).toMatch(
      /mixes units \(h, min\).*converted to “h”/,
    );
    expect(await valuesOf(list('Sleep', ...cells))).toEqual([7, 8, 7.5, 6, 9]);
    expect(await warningsOf(list('Sleep', ...cells))).toMatch(/no unit were taken to be in “h”/);
    expect(await valuesOf(list('Hours', '7', '7:30', '8'))).toEqual([7, 7.5, 8]);
    expect(await valuesOf(list('People (millions)', '38', '40 million', '500k'))).toEqual([38, 40, 0.5]);
  });

  test('what cannot be converted is skipped, also when it first comes past the sample', async () => {
    expect(await read(column('$1', 'USD 2', '€3'))).toMatchObject({
      values: Float64Array.of(1, 2),
      skipped: 1,
    });
    const { values, warnings } = await read(`x\n${'1 kg\n'.repeat(2500)}${'2 g\n'.repeat(2600)}`);
    expect([values[0], values.at(-1), warnings]).toEqual([
      1000,
      2,
      [expect.stringContaining('converted to “g”')],
    ]);
  });

  test.each([
    [/mixes rates.*per “h”/, ['$15/hr', '$18 an hour', '$40000/year']],
    [/no unit were taken to be in “%”/, ['0.85', '0.9', '75%']],
    [/“3\+” was read as its lowest/, ['1', '3+', '0']],
    [/“1 170” were read as separate columns/, ['1 170', '2 165', '3 180']],
    [/no AM or PM/, ['10:30 PM', '11:00', '9.45pm']],
    [/Two-digit years/, ['3/15/65', '1/22/99']],
    [/h:mm or m:ss/, ['1:45', '1:58:30', '59:40']],
    [/“2 dogs” was taken for the header/, ['2 dogs', '1', '0', '3']],
  ])('a doubt is named: %s', async (warning, lines) => {
    expect(await warningsOf(list(...lines))).toMatch(warning);
  });

  test('the unit names the axis', async () => {
    expect(await unitOf(list('58 kg', '60 kg'))).toEqual({ kind: 'number', suffix: ' kg' });
    expect(await unitOf(list('5\'11"', '6 ft'))).toEqual({ kind: 'number', suffix: ' in' });
    expect(await unitOf(list('$5k', '$6k'))).toEqual({ kind: 'number', prefix: '$' });
    expect(await unitOf(list('8/10', '9/10'))).toEqual({ kind: 'number', suffix: ' / 10' });
  });

  test('tables that spaces part stay tables, and units in a column of their own draw a warning', async () => {
    expect(await valuesOf(list('25 M', '30 F', '41 M', '19 F'))).toEqual([25, 30, 41, 19]);
    expect(await valuesOf(list('Ann 7', 'Bo 8', 'Cy 5'))).toEqual([7, 8, 5]);
    expect(await warningsOf(list('Ann 45 min', 'Bo 1 hour'))).toMatch(
      /next column gives mixed units \(min, h\)/,
    );
    expect(await warningsOf('mass,unit\n70,kg\n150,lb\n')).toMatch(/mixed units \(kg, lb\)/);
  });
});

describe('durations', () => {
  test.each([
    [
      ['5 mins 10 secs', '1 hour 2 mins', '1 day 2 hours', '1m30s'],
      [310, 3720, 93_600, 90],
    ],
    [
      ['59:10', '1:02:03', '25:00'],
      [3550, 3723, 1500],
    ],
    [
      ['58.21', '59.90', '1:01.33'],
      [58.21, 59.9, 61.33],
    ],
    [
      [`24'30"`, `19'05"`],
      [1470, 1145],
    ],
    [
      ['PT4M13S', 'PT1H2M', 'PT45S'],
      [253, 3720, 45],
    ],
    [
      ['5:30 /km', '4:55 min/km'],
      [330, 295],
    ],
    [
      ['1:02.35', '0:58.1'],
      [62.35, 58.1],
    ],
    [
      ['100:00:00', '-0:30:00', '9:00:01'],
      [360_000, -1800, 32_401],
    ],
    [
      ['0 days 02:00:00', '1 day, 0:00:05'],
      [7200, 86_405],
    ],
  ])('%j need no guess', async (cells, seconds) => {
    expect(await read(column(...cells))).toEqual({
      values: Float64Array.from(seconds),
      skipped: 0,
      warnings: [],
    });
    expect(await unitOf(column(...cells))).toEqual({ kind: 'duration' });
  });

  test('2:30 is a time of day unless the header says otherwise, and each reading is offered', async () => {
    const cells = ['2:30', '3:05'];
    expect(await warningsOf(column(...cells))).toMatch(
      /h:mm or m:ss.* 02:30 on the clock, not 2 min 30 s or 2 h 30 min/,
    );
    for (const [times, first] of [
      ['clock', 9000],
      ['h:mm', 9000],
      ['m:ss', 150],
    ]) {
      const { values, warnings } = await read(column(...cells), { times });
      expect([values[0], warnings]).toEqual([first, []]);
    }
    expect(await read(list('Time (mm:ss)', ...cells))).toMatchObject({
      values: Float64Array.of(150, 185),
      warnings: [],
    });
    expect(await valuesOf(list('Lap time', ...cells))).toEqual([150, 185]);
    expect(await valuesOf(list('Hours worked', '37:30', '20:00'))).toEqual([135_000, 72_000]);
    expect(await warningsOf(list('Bedtime', '22:30', '23:05'))).toBe('');
  });

  test('one time past 24:00, far past the sample, makes them all durations', async () => {
    const { values, skipped } = await read(`time\n${'18:30\n'.repeat(3000)}24:01\n`);
    expect([values[0], values.at(-1), skipped]).toEqual([1110, 1441, 0]);
  });

  test('the axis writes them as the reader reads them', async () => {
    const seconds = [0.25, 59, 60, 3599.5, 3600, 95_400, -90];
    expect(
      await valuesOf(
        column('1:00:00', ...seconds.map((value) => formatDuration(value)), '1 h 1 s', '2 h 1 s'),
      ),
    ).toEqual([3600, ...seconds, 3601, 7201]);
  });
});

test.each([
  '2024/03/10 6:30:00 PM GMT+1',
  '2024/03/10 6:30:00 pm GMT-5:30',
  '2024/03/10 6:30:00 PM EET',
  'Sun Mar 10 2024 18:30:00 GMT+0100 (Central European Standard Time)',
  'Sun Mar 10 18:30:00 2024',
  'Sun Mar 10 18:30:00 +0000 2024',
  'Sunday, 10 March 2024, 6:30 PM',
  'Mar 10, 2024 at 6:30 PM',
])('the timestamp %s is half past six, as written', async (cell) => {
  expect(await valuesOf(column(cell, cell))).toEqual([66_600, 66_600]);
});
