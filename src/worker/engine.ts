import { batch, reportSizes } from './tasks/batch.ts';
import { buildUp } from './tasks/build-up.ts';
import { expansions } from './tasks/expansions.ts';
import type { Experiment } from './tasks/experiment.ts';
import { forecastColumns, forecasts } from './tasks/forecast.ts';
import { arrivals } from './tasks/lesson/arrivals.ts';
import { compareBins } from './tasks/lesson/bins.ts';
import { survey } from './tasks/lesson/survey.ts';
import { luck } from './tasks/luck.ts';
import { mapPoint } from './tasks/map-point.ts';
import type { PollRequest } from './tasks/poll.ts';
import type { RehearsalRequest } from './tasks/poll-simulations.ts';
import { snapshot } from './tasks/snapshot.ts';

/** Everything that a worker computes. Each task is a short, pure function of its request. */
export const engine = {
  snapshot,
  luck,
  buildUp,
  expansions,
  forecasts,
  forecastColumns,
  mapPoint,
  batch,
  reportSizes,
  survey,
  compareBins,
  arrivals,
  // Kept out of the first screen's download.
  firstRuns: async (request: Experiment[]) => (await import('./tasks/lesson/rules.ts')).firstRuns(request),
  pollResult: async (request: PollRequest) => (await import('./tasks/poll.ts')).pollResult(request),
  rehearsal: async (request: RehearsalRequest) =>
    (await import('./tasks/poll-simulations.ts')).rehearsal(request),
  pollCrowd: async (request: PollRequest) => (await import('./tasks/poll-simulations.ts')).pollCrowd(request),
};

export type Task = keyof typeof engine;
export type RequestOf<T extends Task> = Parameters<(typeof engine)[T]>[0];
export type ResultOf<T extends Task> = Awaited<ReturnType<(typeof engine)[T]>>;

export function runTask<T extends Task>(task: T, request: RequestOf<T>): ResultOf<T> | Promise<ResultOf<T>> {
  return (engine[task] as (request: RequestOf<T>) => ResultOf<T> | Promise<ResultOf<T>>)(request);
}
