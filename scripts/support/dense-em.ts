import { sum } from '../../src/ldp/numeric/arrays.ts';

const CELLS = 256;

/** Square Wave's chance of each output bin from each input cell, straight from the definition of its density. */
export function denseChannel(epsilon: number): Float64Array[] {
  const e = Math.exp(epsilon);
  const b = (epsilon * e - e + 1) / (2 * e * (e - 1 - epsilon));
  const near = e / (2 * b * e + 1);
  const far = 1 / (2 * b * e + 1);
  const width = (1 + 2 * b) / CELLS;
  // The area of the part of a cell × bin rectangle where y − x < limit, by inclusion and exclusion of corners.
  const corner = (z: number): number => Math.max(0, z) ** 2 / 2;
  return Array.from({ length: CELLS }, (_, bin) =>
    new Float64Array(CELLS).map((_, cell) => {
      const below = (limit: number): number => {
        const z = limit + cell / CELLS - (bin * width - b);
        return corner(z + 1 / CELLS) - corner(z) - corner(z + 1 / CELLS - width) + corner(z - width);
      };
      return far * width + (near - far) * (below(b) - below(-b)) * CELLS;
    }),
  );
}

function smoothed(masses: Float64Array): Float64Array {
  const result = masses.map(
    (mass, i) =>
      ((masses[i - 1] ?? 0) + 2 * mass + (masses[i + 1] ?? 0)) / (i === 0 || i === CELLS - 1 ? 3 : 4),
  );
  const total = sum(result);
  return result.map((mass) => mass / total);
}

/** Textbook EM with two matrix products a step: the reference for the fast one's results and speed. */
export function denseEm(
  matrix: Float64Array[],
  reports: Float64Array,
  threshold: number,
  smoothing: boolean,
): Float64Array {
  const n = sum(reports);
  let masses: Float64Array = new Float64Array(CELLS).fill(1 / CELLS);
  let previous = -Infinity;
  for (let step = 0; step < 10_000; step++) {
    const next = new Float64Array(CELLS);
    let likelihood = 0;
    for (let bin = 0; bin < CELLS; bin++) {
      const row = matrix[bin];
      let chance = 0;
      for (let cell = 0; cell < CELLS; cell++) chance += row[cell] * masses[cell];
      likelihood += reports[bin] * Math.log(chance);
      const ratio = reports[bin] / (n * chance);
      for (let cell = 0; cell < CELLS; cell++) next[cell] += row[cell] * ratio;
    }
    if (Math.abs(likelihood - previous) < threshold) break;
    previous = likelihood;
    for (let cell = 0; cell < CELLS; cell++) next[cell] *= masses[cell];
    masses = smoothing ? smoothed(next) : next;
  }
  return masses;
}
