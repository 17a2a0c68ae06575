// From mean errors to plans.
import { isStatistic } from '../../../ldp/statistics.ts';
import { paperPlan } from '../../../ldp/wavelet/plan.ts';
import { finerLadder, solveByBound, solveByMeasurement } from '../../../ldp/wavelet/planner.ts';
import { Recent } from '../../../worker/recent.ts';
import { designsOf, levelsOf, type Plan, type Protocol, type Question } from './plans.ts';

const plansAt = (question: Question, protocol: Protocol, values: (number | undefined)[]): Plan[] =>
  designsOf(
    question,
    values.filter((value) => value !== undefined),
  ).map((design) => ({
    ...design,
    ...protocol,
    error: question.tolerance,
  }));

/** A search takes milliseconds, and the planner is rendered at every move of every slider. */
const byBound = new Recent<Plan[]>(12);

/** One plan, or none if the tolerance is out of reach. */
export function candidatesByBound(question: Question): Plan[] {
  const { solve, people: n, eps: epsilon, tolerance } = question;
  return byBound.get(JSON.stringify(question), () =>
    solve === 'error'
      ? [{ n, epsilon, method: 'wavelet', error: paperPlan({ n, epsilon }).bound }]
      : plansAt(question, { method: 'wavelet' }, [solveByBound(solve, { n, epsilon }, tolerance)]),
  );
}

/** The plans worth running, given the mean errors along the unknown's ladder. */
export function candidatesByRuns(question: Question, protocol: Protocol, errors: number[]): Plan[] {
  const { solve, people: n, eps: epsilon, tolerance, metric } = question;
  if (solve === 'error') return [{ n, epsilon, ...protocol, error: errors[0] }];
  return plansAt(
    question,
    protocol,
    isStatistic(metric)
      ? finerLadder(solve, errors, tolerance)
      : [solveByMeasurement(solve, errors, tolerance)],
  );
}

/** The first candidate from which on all meet the tolerance. The last one is the plan if no other will do. */
export function chosenOf(candidates: Plan[], { tolerance }: Question): Plan | undefined {
  const lastToFail = candidates.slice(0, -1).findLastIndex(({ measured = Infinity }) => measured > tolerance);
  return candidates.at(lastToFail + 1);
}

/** Whether a plan at another J than the bound's needs less, or errs less. */
export function isImprovement(
  other: Plan | undefined,
  atBound: Plan | undefined,
  { solve }: Question,
): boolean {
  if (!other || !atBound) return other !== undefined;
  const isSameDepth = other.J === levelsOf({ ...other, J: undefined }).length - 1;
  // Two readings of one curve would differ only by where each was interpolated.
  if (isSameDepth && other.J === levelsOf(atBound).length - 1) return false;
  return other[solve] < atBound[solve];
}
