import { randomNormal } from 'd3-random';
import { seededRandom } from '../../random/generator.ts';

export const FORECAST_RUNS = 64;

function meanProduct(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let run = 0; run < FORECAST_RUNS; run++) total += a[run] * b[run];
  return total / FORECAST_RUNS;
}

const normal = randomNormal.source(seededRandom('forecast'))();
/** Entry 0 is no cell's. To be uncorrelated with it is to have a mean of 0. */
const table = [new Float64Array(FORECAST_RUNS).fill(1)];

/**
 * A standard normal for each run, for cell k of level j, whose number is 2^j + k. Each cell's draws have a mean of
 * exactly 0 and a variance of exactly 1, and those of the coarse cells no correlation, so few runs do for many.
 */
export function drawsOf(cell: number): Float64Array {
  while (table.length <= cell) {
    const draws = new Float64Array(FORECAST_RUNS).map(normal);
    for (const other of table.length < FORECAST_RUNS ? table : [table[0]]) {
      const shared = meanProduct(draws, other);
      for (let run = 0; run < FORECAST_RUNS; run++) draws[run] -= shared * other[run];
    }
    const size = Math.sqrt(meanProduct(draws, draws));
    table.push(draws.map((draw) => draw / size));
  }
  return table[cell];
}
