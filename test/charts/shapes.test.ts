import fc from 'fast-check';
import { expect, test } from 'vitest';
import { closedTo, LINE } from '../../src/charts/geometry/shapes.ts';

const pointsOf = (path) =>
  path
    .slice(1)
    .split('L')
    .map((point) => point.split(',').map(Number));

test('a line loses only points that it still passes within a fifth of a pixel of', () => {
  const steps = fc.array(fc.double({ min: -0.6, max: 0.6, noNaN: true }), {
    minLength: 2,
    maxLength: 200,
    size: 'max',
  });
  fc.assert(
    fc.property(steps, (rises) => {
      let height = 100;
      const heights = rises.map((rise) => (height += rise));
      const kept = pointsOf(LINE(heights.flatMap((y, x) => [x, y])));
      heights.forEach((y, x) => {
        const end = Math.max(
          1,
          kept.findIndex(([at]) => at >= x),
        );
        const [x0, y0] = kept[end - 1];
        const [x1, y1] = kept[end];
        expect(Math.abs(y0 + ((x - x0) * (y1 - y0)) / (x1 - x0) - y)).toBeLessThan(0.2);
      });
    }),
    { seed: 1 },
  );
});

test('straight stretches are merged, and steps and turns are kept', () => {
  expect(LINE([0, 0, 1, 1, 2, 2, 3, 3])).toBe('M0,0L3,3');
  expect(LINE(closedTo(9, [0, 5, 2, 5, 2, 1, 4, 1]))).toBe('M0,5L2,5L2,1L4,1L4,9L0,9');
  expect(LINE([0, 0, 5, 0, 2, 0])).toBe('M0,0L5,0L2,0');
});
