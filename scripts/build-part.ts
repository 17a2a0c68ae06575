// Runs the builds of one part, `site` or `lib`, whether or not they are up to date.
import { build } from 'vite';
import { BUILDS } from './build/builds.ts';

const wanted = process.argv[2];
const builds = BUILDS.filter(({ part }) => part === wanted);
if (builds.length === 0) throw new Error(`The part to build must be site or lib, but it is ${wanted}.`);
for (const { mode } of builds) await build({ mode, logLevel: 'warn' });
