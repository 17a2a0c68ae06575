// The tasks of the lesson's later steps, in one chunk.
export { arrivals } from './arrivals.ts';
export { compareBins } from './bins.ts';
export { countSigns } from './signs.ts';
export { firstRuns } from './rules.ts';
