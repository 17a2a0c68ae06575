import { randomLogNormal } from 'd3-random';
import { seededRandom } from '../../src/ldp/random/generator.ts';

/** Made-up spends in cents' precision: 40% zeros, and a log-normal tail. */
export function spends(count) {
  const random = seededRandom('spends');
  const amount = randomLogNormal.source(random)(3, 1.3);
  return Array.from({ length: count }, () => (random() < 0.4 ? 0 : Math.round(100 * amount()) / 100));
}

export const spendsCsv = (count) =>
  `spend\n${spends(count)
    .map((value) => `$${value.toFixed(2)}`)
    .join('\n')}\n`;

/** The statistic by a plain sort or sum, with no histogram. */
export function plainly(values, statistic) {
  if (statistic === 'mean') return values.reduce((total, value) => total + value, 0) / values.length;
  const rank = Math.ceil((Number(statistic.slice(1)) * values.length) / 100 - 1e-6);
  return Float64Array.from(values).sort()[rank - 1];
}
