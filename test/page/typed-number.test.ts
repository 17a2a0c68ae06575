import { afterEach, expect, test } from 'vitest';
import { activate } from '../../src/i18n/catalogue.ts';
import { readAsOnPage, readNumber } from '../../src/i18n/typed-number.ts';

test.each([
  ['0,5', 0.5],
  ['0.5', 0.5],
  [',5', 0.5],
  ['7.', 7],
  [' +7 ', 7],
  ['−3,25', -3.25],
  ['-0', 0],
  ['0,125', 0.125],
  ['1234,567', 1234.567],
  ['7.1250', 7.125],
  ['1 500', 1500],
  ['1’500.5', 1500.5],
  ['1,500.25', 1500.25],
  ['1.500,25', 1500.25],
  ['1.000.000', 1e6],
  ['12,50,000', 1_250_000],
  ['٧٫٥', 7.5],
  ['۱۲', 12],
  ['١٬٥٠٠', 1500],
  ['१०.५', 10.5],
  ['๗', 7],
  ['７．５', 7.5],
  ['𝟟', 7],
  ['\u200f7', 7],
])('%s is %d', (typed, value) => expect(readNumber(typed)).toEqual({ value }));

test.each([
  '',
  '-',
  '.',
  '7:30',
  '7 30',
  '7-8',
  '1/2',
  '7½',
  '7²',
  '1e3',
  '0x10',
  '7h',
  '1,2,3',
  '1,500,25',
  'Infinity',
  '七',
])('“%s” is refused', (typed) => expect(readNumber(typed).problem).toContain('Enter one number'));

test.each([
  ['1,500', 1500, 1.5],
  ['7.125', 7125, 7.125],
  ['-10.000', -10_000, -10],
])('%s could be two numbers, and both spellings that are offered can be read', (typed, ...meant) => {
  const offered = /Write (\S+) or (\S+)\.$/.exec(readNumber(typed).problem).slice(1);
  expect(offered.map((text) => readNumber(text).value)).toEqual(meant);
});

afterEach(() => activate('en', {}));

test.each([
  ['en', '150,000', 150_000],
  ['en', '−1,234', -1234],
  ['en', '1.234', 1.234],
  ['en', '150.000', undefined],
  ['es', '150.000', 150_000],
  ['es', '1,234', 1.234],
  ['es', '150,000', undefined],
])('on a page in %s, %s is %s', (language, typed, value) => {
  activate(language, {});
  expect(readAsOnPage(typed).value).toBe(value);
});
