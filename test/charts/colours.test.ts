import { expect, test } from 'vitest';
import { METHOD_IDS, METHODS } from '../../src/ldp/methods.ts';

/** Björn Ottosson's OKLab, in which 0.02 is about the least difference that can be seen. */
function oklab(hex) {
  const linear = [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((c) => (c > 0.04045 ? ((c + 0.055) / 1.055) ** 2.4 : c / 12.92));
  const times = (matrix, vector) =>
    matrix.map((row) => row.reduce((total, weight, i) => total + weight * vector[i], 0));
  const cones = times(
    [
      [0.4122, 0.5363, 0.0514],
      [0.2119, 0.6807, 0.1074],
      [0.0883, 0.2817, 0.63],
    ],
    linear,
  );
  return times(
    [
      [0.2105, 0.7936, -0.0041],
      [1.978, -2.4286, 0.4506],
      [0.0259, 0.7828, -0.8087],
    ],
    cones.map(Math.cbrt),
  );
}

test.each([0, 1])('any two methods differ clearly in colour, and in dash (theme %i)', (theme) => {
  for (const [i, a] of METHOD_IDS.entries()) {
    for (const b of METHOD_IDS.slice(i + 1)) {
      const [first, second] = [a, b].map((id) => oklab(METHODS[id].colour[theme]));
      expect(Math.hypot(...first.map((value, k) => value - second[k])), `${a}, ${b}`).toBeGreaterThan(0.1);
      expect(METHODS[a].dash).not.toBe(METHODS[b].dash);
    }
  }
});
