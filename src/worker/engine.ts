import { batch, reportSizes } from './tasks/batch.ts';
import { buildUp } from './tasks/build-up.ts';
import { expansions } from './tasks/expansions.ts';
import { forecastColumns, forecasts } from './tasks/forecast.ts';
import { survey } from './tasks/lesson/survey.ts';
import { depthFor, statisticRuns } from './tasks/planning.ts';
import { variability } from './tasks/variability.ts';
import { mapPoint } from './tasks/map-point.ts';
import type { PollRequest } from '../poll/teacher/tasks/result.ts';
import type { RehearsalRequest } from '../poll/teacher/tasks/simulations.ts';
import { snapshot } from './tasks/snapshot.ts';

// Node, where the tests call this, has no `env`.
const pollTasks = (): Promise<typeof import('../poll/teacher/tasks/simulations.ts')> =>
  import.meta.env?.FIGURE_FILE
    ? Promise.reject(new Error('A downloaded figure has no poll.'))
    : import('../poll/teacher/tasks/simulations.ts');

type Lesson = typeof import('./tasks/lesson/later.ts');
type Asked<Name extends keyof Lesson> = Parameters<Lesson[Name]>[0];

const lessonTasks = (): Promise<Lesson> => import('./tasks/lesson/later.ts');

/** Everything that a worker computes. Each task is a short, pure function of its request. */
export const engine = {
  snapshot,
  variability,
  buildUp,
  expansions,
  forecasts,
  forecastColumns,
  mapPoint,
  batch,
  reportSizes,
  depthFor,
  statisticRuns,
  survey,
  // Kept out of the first screen's download.
  compareBins: async (request: Asked<'compareBins'>) => (await lessonTasks()).compareBins(request),
  arrivals: async (request: Asked<'arrivals'>) => (await lessonTasks()).arrivals(request),
  firstRuns: async (request: Asked<'firstRuns'>) => (await lessonTasks()).firstRuns(request),
  countSigns: async (request: Asked<'countSigns'>) => (await lessonTasks()).countSigns(request),
  pollResult: async (request: PollRequest) => (await pollTasks()).pollResult(request),
  rehearsal: async (request: RehearsalRequest) => (await pollTasks()).rehearsal(request),
  pollCrowd: async (request: PollRequest) => (await pollTasks()).pollCrowd(request),
};

export type Task = keyof typeof engine;
export type RequestOf<T extends Task> = Parameters<(typeof engine)[T]>[0];
export type ResultOf<T extends Task> = Awaited<ReturnType<(typeof engine)[T]>>;

export function runTask<T extends Task>(task: T, request: RequestOf<T>): ResultOf<T> | Promise<ResultOf<T>> {
  return (engine[task] as (request: RequestOf<T>) => ResultOf<T> | Promise<ResultOf<T>>)(request);
}
