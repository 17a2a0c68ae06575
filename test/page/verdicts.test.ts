import { expect, test } from 'vitest';
import { ALONG_EPSILON, leadAlong } from '../../src/views/captions/winning-method.ts';
import { verdictOn } from '../../src/views/errors/series.ts';

const pointsOf = (lead, count, isPartial) =>
  [
    ['wavelet', 1],
    ['hh', 1 + lead * Math.SQRT2 * 0.01],
  ].map(([method, mean]) => ({
    experiment: { method },
    summary: { ks: { mean, standardError: 0.01, count } },
    isPartial,
  }));

test.each([
  [3, 100, false, 'Among the 2 methods shown, Wavelet has the lowest error.'],
  [1, 100, false, 'Among the 2 methods shown, Wavelet and Hierarchy tie for the lowest error.'],
  [5, 32, true, 'Among the 2 methods shown, Wavelet has the lowest error.'],
  [3, 32, true, 'It is too early to name a winner.'],
  [50, 2, true, 'It is too early to name a winner.'],
])(
  'a lead of %d standard errors after %d runs (more to come: %s) reads “%s”',
  (lead, count, isPartial, words) => {
    expect(verdictOn(pointsOf(lead, count, isPartial), 'ks')).toBe(words);
  },
);

test('a verdict opens with the settings that it holds for', () => {
  const verdict = (isPartial) => verdictOn(pointsOf(3, 32, isPartial), 'ks', { eps: 1, given: '9 people' });
  expect(verdict(false)).toBe(
    'At ε = 1 with 9 people, Wavelet has the lowest error among the 2 methods shown.',
  );
  expect(verdict(true)).toBe('At ε = 1 with 9 people, it is too early to name a winner.');
});

/** One letter for each ε from 1 up: Wavelet leads, Hierarchy leads, they tie, or there are too few runs. */
const sweepOf = (letters) =>
  [...letters].flatMap((letter, i) =>
    pointsOf({ W: 5, H: -5, '=': 1, '?': 5 }[letter], letter === '?' ? 2 : 100, letter === '?').map(
      (point) => ({
        ...point,
        experiment: { ...point.experiment, epsilon: i + 1 },
      }),
    ),
  );

test.each([
  ['WWW', 'Among the 2 methods shown, Wavelet has the lowest error at every ε here.'],
  [
    'WWHHW',
    'Among the 2 methods shown, Wavelet has the lowest error at ε = 1 to 2, Hierarchy at 3 to 4, and Wavelet at 5.',
  ],
  [
    'W=H',
    'Among the 2 methods shown, Wavelet has the lowest error at ε = 1, and Hierarchy at 3. The lead is too close to call at ε = 2.',
  ],
  [
    'WW=W',
    'Among the 2 methods shown, Wavelet has the lowest error at ε = 1 to 2 and 4. The lead is too close to call at ε = 3.',
  ],
  ['===', 'Among the 2 methods shown, Wavelet and Hierarchy tie for the lowest error at every ε here.'],
  [
    'HH?',
    'Among the 2 methods shown, Hierarchy has the lowest error at ε = 1 to 2. Elsewhere it is too early to say.',
  ],
  ['=??', 'It is too early to name a winner.'],
  [
    'WWHWWHHWW',
    'Among the 2 methods shown, Wavelet has the lowest error at ε = 1 to 2 and 4 to 5, Hierarchy at 6 to 7, and Wavelet at 8 to 9. Elsewhere the lead changes hands again.',
  ],
])('a sweep that goes %s reads “%s”', (letters, words) => {
  expect(leadAlong(sweepOf(letters), 'ks', ALONG_EPSILON)).toBe(words);
});
