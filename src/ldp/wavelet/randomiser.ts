import { checkInteger, checkNumber, checkRandom, LIMITS, reject } from '../api/check.ts';
import { cellOf } from '../population.ts';
import { cryptoRandom, type Random } from '../random/generator.ts';
import { pickOthers } from '../random/subsets.ts';
import { type Mechanism, mechanism } from './plan.ts';

export interface Encoding {
  position: number;
  sign: 1 | -1;
}

/** The cell of d that holds x, with + for its left half and − for its right. */
export function encode(x: number, d: number): Encoding {
  const half = cellOf(x, 2 * d);
  return { position: half >> 1, sign: half & 1 ? -1 : 1 };
}

export function perturb(
  { position, sign }: Encoding,
  { d, m, p }: Mechanism,
  epsilon: number,
  random: Random,
): Int8Array {
  const report = new Int8Array(d);
  const u = random();
  if (u < p) report[position] = sign;
  else if (m === d || u < p * (1 + Math.exp(-epsilon))) report[position] = -sign;
  // Fillers need fair signs. With the printed +1, a −1 would give the person's position away.
  pickOthers(
    d,
    position,
    report[position] === 0 ? m : m - 1,
    random,
    (k) => report[k] !== 0,
    (k) => (report[k] = random() < 0.5 ? 1 : -1),
  );
  return report;
}

/** One person's ε-private report of x in [0, 1]: d entries, exactly m of them ±1 and the rest 0. */
export function privatize(
  x: number,
  level: Mechanism,
  epsilon: number,
  random: Random = cryptoRandom,
): Int8Array {
  checkNumber('x', x, { min: 0, max: 1 });
  checkNumber('epsilon', epsilon, LIMITS.epsilon);
  if (typeof level !== 'object' || level === null)
    reject('level', 'one of the levels from planLevels', level);
  checkInteger('level.j', level.j, LIMITS.J);
  checkInteger('level.m', level.m, { min: 1, max: 2 ** level.j });
  checkRandom(random);
  const exact = mechanism(level.j, level.m, epsilon);
  // A level planned for another ε would either leak more than promised or bias the estimate.
  if (!(Math.abs(level.p / exact.p - 1) < 1e-6)) {
    reject('level.p', `${exact.p}, as planLevels gives for epsilon = ${epsilon}`, level.p);
  }
  return perturb(encode(x, exact.d), exact, epsilon, random);
}
