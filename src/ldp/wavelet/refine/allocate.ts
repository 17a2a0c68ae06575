import { apportion, sum } from '../../numeric/arrays.ts';
import { VISIBLE_DEPTH } from '../../errors.ts';
import { type Level, paperPlan, ruleOfThumbJ } from '../plan.ts';
import { informationOf } from './evidence.ts';
import type { Tuning } from './tuning.ts';

const ROUNDS = 40;

/** From the bound's J on, a few people scout deeper levels, where a point mass can still be located. */
function depthFor(n: number, epsilon: number, J?: number): number {
  const best = paperPlan({ n, epsilon }).J;
  return J !== undefined && J < best ? J : Math.max(J ?? best, Math.min(VISIBLE_DEPTH, ruleOfThumbJ(n)));
}

/**
 * The paper's levels with other group sizes: those that minimise Σ 1/(I_j + 1/P_j) + K_j/I_j. I_j is the
 * precision of a level's δ after the upward pass, P_j its typical square, and K_j the weight of a point mass.
 */
export function allocate(tuning: Tuning['allocation'], n: number, epsilon: number, J?: number): Level[] {
  const { levels } = paperPlan({ n, epsilon, J: depthFor(n, epsilon, J) });
  const information = levels.map((level) => informationOf(level, epsilon)(1 / level.d));
  const typical = levels.map(({ j }) => tuning.detail * tuning.detailDecay ** j);
  const pointMass = levels.map(
    ({ j }) => tuning.pointMass * tuning.pointMassDecay ** j * 0.5 ** Math.max(0, j - VISIBLE_DEPTH),
  );
  let sizes = levels.map(() => n / levels.length);
  for (let round = 0; round < ROUNDS; round++) {
    const precision = new Array<number>(levels.length);
    for (let j = levels.length - 1, fromBelow = 0; j >= 0; j--) {
      precision[j] = sizes[j] * information[j].split + fromBelow;
      fromBelow = (sizes[j] * information[j].mass + fromBelow) / 2;
    }
    // Each group grows with what one more person there would save, until all would save the same.
    let worthOfMass = 0;
    const grown = sizes.map((size, j) => {
      const worthOfSplit = (precision[j] + 1 / typical[j]) ** -2 + pointMass[j] / precision[j] ** 2;
      const saving = information[j].split * worthOfSplit + information[j].mass * worthOfMass;
      worthOfMass = (worthOfSplit + worthOfMass) / 2;
      return size * Math.sqrt(saving);
    });
    const scale = n / sum(grown);
    sizes = grown.map((size) => size * scale);
  }
  const users = apportion(n, sizes);
  return levels.map((level, j) => ({ ...level, users: users[j] }));
}
