import { indexOfMinimum, integers } from '../numeric/arrays.ts';
import { mechanism } from '../wavelet/plan.ts';
import { informationOf } from '../wavelet/refine/evidence.ts';
import { MOST_SIGNS, type PollLevel } from './poll.ts';
import { SHORT_SCALE } from './scale.ts';

/** The class is shared among the levels in this many parts. */
const PARTS = 10;
/** The typical square of δ in a class's answers: at level 0, and its fall with each level. */
const DETAIL = { first: 0.2, decay: 0.35 };

/**
 * The levels, and their non-zeros, that minimise the cdf's squared error Σ 1/(I_j + 1/P_j) in a Gaussian model. I_j is
 * the precision that the reports give δ at level j, and P_j its typical square.
 */
export function chooseLevels(n: number, epsilon: number, cells: number): PollLevel[] {
  const depths = integers(0, Math.min(MOST_SIGNS.length, Math.ceil(Math.log2(cells))) - 1);
  const options = depths.flatMap((j) =>
    integers(1, MOST_SIGNS[j]).map((m) => {
      const { split, mass } = informationOf(mechanism(j, m, epsilon), epsilon)(2 ** -j);
      // Where a report's non-zeros lie also says something about every level above its own.
      return {
        j,
        m,
        precision: depths.map((above) => (above === j ? split : above < j ? mass / 2 ** (j - above) : 0)),
      };
    }),
  );
  const errorOf = (parts: typeof options): number =>
    depths.reduce((total, j) => {
      const precision = parts.reduce((all, part) => all + (n / PARTS) * part.precision[j], 0);
      return total + 1 / (precision + 1 / (DETAIL.first * DETAIL.decay ** j));
    }, 0);

  // On a short scale each answer matters, and only the deepest level tells every two apart. It gets half of the class.
  const deepest = options.filter(({ j }) => j === depths.length - 1);
  const openTo = (part: number): typeof options =>
    cells <= SHORT_SCALE && part < PARTS / 2 ? deepest : options;

  // Each part in turn moves to wherever it does most good. The error is convex, so a few rounds settle it.
  let parts = new Array<(typeof options)[number]>(PARTS).fill(options[0]);
  for (let turn = 0; turn < 4 * PARTS; turn++) {
    const moves = openTo(turn % PARTS).map((option) => parts.with(turn % PARTS, option));
    parts = moves[indexOfMinimum(moves.map(errorOf))];
  }
  return depths.flatMap((j): PollLevel[] => {
    const own = parts.filter((part) => part.j === j);
    return own.length > 0 ? [[j, own[0].m, own.length]] : [];
  });
}
