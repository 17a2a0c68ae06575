import { expect, test } from 'vitest';
import {
  aroundBar,
  aroundMeanWithRoom,
  centresOf,
  placesBelow,
  sharesBelow,
} from '../../src/ldp/poll/summary.ts';
import { repeat } from '../support/statistics.ts';

const near = (estimate, lower, upper) => ({
  estimate: expect.closeTo(estimate, 9),
  lower: expect.closeTo(lower, 9),
  upper: expect.closeTo(upper, 9),
});
/** 1,001 draws, spread evenly and given backwards. */
const evenly = (from, to) => repeat(1001, (i) => to - ((to - from) * i) / 1000);
const QUARTERS = repeat(4, (i) => [i / 4, (i + 1) / 4]);

test('a bar’s interval is the middle 90% of its draws, and one person more each way', () => {
  expect(aroundBar(evenly(0.2, 0.6), 50)).toEqual(near(0.4, 0.2, 0.6));
  expect(aroundBar(evenly(0.2, 0.6), 2)).toEqual(near(0.4, 0, 1));
});

test('of 20 draws, none is left out, since one is more than 5% of the gaps between them', () => {
  expect(
    aroundBar(
      repeat(20, (i) => i / 19),
      Infinity,
    ),
  ).toEqual(near(0.5, 0, 1));
});

test('a mean’s interval reaches further on the side that has room', () => {
  expect(aroundMeanWithRoom(evenly(0, 0.51))).toEqual(near(0.255, 0.05 * 0.51, 0.975 * 0.51));
  expect(aroundMeanWithRoom(evenly(0.49, 1))).toEqual(near(0.745, 1 - 0.975 * 0.51, 1 - 0.05 * 0.51));
});

test('a position cuts a stretch, but lies before or after a single answer', () => {
  expect([0, 0.25, 0.375, 1].map((position) => placesBelow(QUARTERS, position))).toEqual([0, 1, 1.5, 4]);
  const points = [0, 0.5, 1].map((at) => [at, at]);
  expect([0, 0.1, 0.5, 0.9, 1].map((position) => placesBelow(points, position))).toEqual([0, 1, 1, 2, 3]);
});

test('inside a stretch, the band runs from its start’s lower limit to its end’s upper', () => {
  const classes = evenly(0, 0.2).map((share) => [0, share, 0.5 + share, 1, 1]);
  expect(sharesBelow(QUARTERS, classes, [0.25, 0.3125])).toEqual([
    near(0.1, 0.01, 0.19),
    near(0.225, 0.01, 0.69),
  ]);
});

test('the centres allow for where people may be within what the reports tell apart', () => {
  const halves = [
    [0, 0.5],
    [0, 0.5],
    [0.5, 1],
    [0.5, 1],
  ];
  // Half of the class is in the second quarter, and half in the fourth.
  expect(centresOf(QUARTERS, halves, [[0, 0, 0.5, 0.5, 1]])).toEqual([
    near(0.625, 0.45, 0.75),
    near(0.625, 0.25, 0.75),
  ]);
  expect(centresOf(QUARTERS, halves, [[0, 1, 1, 1, 1]])).toEqual([near(0.125, 0, 0.3), near(0.125, 0, 0.5)]);
});
