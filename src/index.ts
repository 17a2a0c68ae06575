export { type ColumnValues, readColumn, type ReadOptions } from './data/read/read-column.ts';
export type { MethodId } from './ldp/methods.ts';
export { population, type Population } from './ldp/population.ts';
export { runTrials, type TrialErrors, type TrialOptions } from './ldp/trials.ts';
export { type Level, type Plan, planLevels } from './ldp/wavelet/plan.ts';
export { privatize } from './ldp/wavelet/randomiser.ts';
