// The one place that hides the truth. A figure learns of the data through `useTask`, whose answers all pass here.
import { createContext } from 'react';
import type { ResultOf, Task } from '../../worker/engine.ts';
import type { Estimate } from '../../worker/tasks/run.ts';

/** Whether “Hide the truth” is on for the figure inside. */
export const HidesTruth = createContext(false);

/** Its gaps, added to it, would give the truth back. */
const unscored = ({ method, cdf }: Estimate): Estimate => ({ method, cdf });

const whole = <Result>(result: Result): Result => result;

/**
 * What is left of each task's result: what a collector sees, and mean errors, which Trade-offs is about. A rule names
 * what it keeps, so that a new field is withheld until it is listed.
 */
const RULES: { [T in Task]?: (result: ResultOf<T>) => ResultOf<T> } = {
  snapshot: ({ estimates, coefficients, detailed, collection }) => ({
    estimates: estimates.map(unscored),
    coefficients: coefficients.map(({ level, signed, raw, final, limit, sigma }) => ({
      level,
      signed,
      raw,
      final,
      limit,
      sigma,
    })),
    detailed: detailed && unscored(detailed),
    balance: [],
    collection: collection && {
      senders: collection.senders.map(({ j, report }) => ({ j, report })),
      estimate: unscored(collection.estimate),
    },
  }),
  // Many runs would average out to the truth.
  variability: ({ confidence }) => ({ others: [], confidence }),
  buildUp: (stages) => stages.map(({ n, cdf }) => ({ n, cdf })),
  mapPoint: ({ estimate, column }) => ({ estimate: unscored(estimate), column }),
  forecasts: whole,
  forecastColumns: whole,
  reportSizes: whole,
  depthFor: whole,
  // Only the sheet asks, and it says what the centre of many runs tells.
  statisticRuns: ({ spreads }) => ({ spreads }),
};

export function withoutTruth<T extends Task>(task: T, result: ResultOf<T>): ResultOf<T> {
  const rule = RULES[task];
  if (!rule) throw new Error(`The task ${task} has no rule for when the truth is hidden.`);
  return rule(result);
}
