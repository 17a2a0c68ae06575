import { type Fault, Faulted, faultIn } from './faults.ts';

/** A thrown error would lose its fault on the way from a worker, so the fault is returned. */
export type Outcome<Result> = { result: Result } | { fault: Fault };

export function withOutcome<Given extends unknown[], Result>(
  task: (...given: Given) => Promise<Result>,
): (...given: Given) => Promise<Outcome<Result>> {
  return async (...given) => {
    try {
      return { result: await task(...given) };
    } catch (error) {
      const fault = faultIn(error);
      if (!fault) throw error;
      return { fault };
    }
  };
}

export function resultOf<Result>(outcome: Outcome<Result>): Result {
  if ('fault' in outcome) throw new Faulted(outcome.fault);
  return outcome.result;
}
