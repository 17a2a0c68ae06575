import { sum } from '../numeric/arrays.ts';
import { logFactorialRatio } from './factorial.ts';
import type { Random } from './generator.ts';

/** How many of `marked` people in `total` are among `drawn` taken without replacement: exact, in constant expected time. */
export function hypergeometric(total: number, marked: number, drawn: number, random: Random): number {
  if (2 * marked > total) return drawn - hypergeometric(total, total - marked, drawn, random);
  if (2 * drawn > total) return marked - hypergeometric(total, marked, total - drawn, random);
  // The law is symmetric in the two counts.
  const few = Math.min(marked, drawn);
  const many = Math.max(marked, drawn);
  if (few === 0) return 0;
  return few * many < 12 * total
    ? byInversion(total, few, many, random)
    : byRatioOfUniforms(total, few, many, random);
}

function byInversion(total: number, few: number, many: number, random: Random): number {
  const neither = total - few - many;
  let chance = Math.exp(logFactorialRatio(neither, few) - logFactorialRatio(total - few, few));
  let u = random();
  let k = 0;
  while (u > chance && k < few) {
    u -= chance;
    chance *= ((few - k) * (many - k)) / ((k + 1) * (neither + k + 1));
    k++;
  }
  return k;
}

const HAT_SCALE = 2 * Math.sqrt(2 / Math.E);
const HAT_OFFSET = 3 - 2 * Math.sqrt(3 / Math.E);

/** Ratio of uniforms under a table-mountain hat (Stadlober 1990). */
function byRatioOfUniforms(total: number, few: number, many: number, random: Random): number {
  const share = many / total;
  const mean = few * share;
  const variance = (mean * (1 - share) * (total - few)) / (total - 1);
  const width = HAT_SCALE * Math.sqrt(variance + 0.5) + HAT_OFFSET;
  const mode = Math.floor(((few + 1) * (many + 1)) / (total + 2));
  for (;;) {
    const u = random();
    const k = Math.floor(mean + 0.5 + (width * (random() - 0.5)) / u);
    if (k < 0 || k > few) continue;
    const step = k - mode;
    const logRatio = -(
      logFactorialRatio(mode, step) +
      logFactorialRatio(few - mode, -step) +
      logFactorialRatio(many - mode, -step) +
      logFactorialRatio(total - few - many + mode, step)
    );
    // Two bounds on 2·log(u) settle most cases without the logarithm.
    if (u * (4 - u) - 3 <= logRatio) return k;
    if (u * (u - logRatio) < 1 && 2 * Math.log(u) <= logRatio) return k;
  }
}

/** Takes `size` people at random out of the cells of `pool`, which shrinks, and returns their cells' counts. `group` starts as zeros. */
export function takeGroup(
  pool: Float64Array,
  size: number,
  random: Random,
  group: Float64Array = new Float64Array(pool.length),
): Float64Array {
  let remaining = sum(pool);
  for (let i = 0; size > 0; i++) {
    const taken = hypergeometric(remaining, pool[i], size, random);
    remaining -= pool[i];
    size -= taken;
    pool[i] -= taken;
    group[i] = taken;
  }
  return group;
}
