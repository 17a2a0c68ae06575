import { randomNormal } from 'd3-random';
import { clamp } from '../numeric/arrays.ts';
import type { Random } from '../random/generator.ts';

/** A likelihood for variables whose prior is standard normal. */
export interface Model {
  size: number;
  /** Moves to z, and writes the log-likelihood's gradient there. */
  moveTo: (z: Float64Array, gradient: Float64Array) => void;
  /** At the last z moved to. */
  logLikelihood: () => number;
}

const WARM_UP = 80;
const WANTED_ACCEPTANCE = 0.8;
/** A quarter turn about the prior's centre gives a fresh draw in every direction that the data leaves free. */
const PATH_LENGTH = 1.5;
const MOST_LEAPS = 120;

const halfSquare = (vector: Float64Array): number =>
  vector.reduce((total, value) => total + value * value, 0) / 2;

/** Hamiltonian Monte Carlo. Calls `visit` with the model at each of `count` draws from the posterior. */
export function samplePosterior(model: Model, count: number, random: Random, visit: () => void): void {
  const normal = randomNormal.source(random)();
  const [current, z, momentum, gradient] = [0, 1, 2, 3].map(() => new Float64Array(model.size));
  const energy = (): number => halfSquare(z) + halfSquare(momentum) - model.logLikelihood();
  let stride = 0.1;
  model.moveTo(z, gradient);
  for (let draw = -WARM_UP; draw < count; draw++) {
    for (let i = 0; i < z.length; i++) momentum[i] = normal();
    const before = energy();
    // Strides of varied size keep a path from ending where it began, and get out of tight corners.
    const step = stride * (0.5 + random());
    const leaps = clamp(Math.ceil(PATH_LENGTH / stride), 1, MOST_LEAPS);
    for (let leap = 0; leap < leaps; leap++) {
      const kick = leap === 0 ? step / 2 : step;
      for (let i = 0; i < z.length; i++) z[i] += step * (momentum[i] += kick * (gradient[i] - z[i]));
      model.moveTo(z, gradient);
    }
    for (let i = 0; i < z.length; i++) momentum[i] += (step / 2) * (gradient[i] - z[i]);
    const acceptance = Math.min(1, Math.exp(before - energy())) || 0;

    // Engines differ in the last digit of exp and log. Rounding here keeps that from growing into another result.
    if (random() < acceptance) current.set(z.map(Math.fround));
    if (draw < 0)
      stride = Math.fround(
        stride * Math.exp((acceptance - WANTED_ACCEPTANCE) * (draw < -WARM_UP / 2 ? 1 : 0.25)),
      );
    z.set(current);
    model.moveTo(z, gradient);
    if (draw >= 0) visit();
  }
}
