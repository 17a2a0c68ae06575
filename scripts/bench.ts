// Prints the figures behind docs/speed.md, with their targets, for the built library and page.
// Usage: npm run bench -- [estimators] [audit] [poll] [reading] [drags] [page] [post] [tradeoffs]
import { availableParallelism, cpus } from 'node:os';
import type * as Library from '../src/index.ts';
import { benchAudit } from './bench/audit.ts';
import { benchDrags } from './bench/drags.ts';
import { benchEstimators } from './bench/estimators.ts';
import { benchPage } from './bench/page.ts';
import { benchPoll } from './bench/poll.ts';
import { benchPost } from './bench/post.ts';
import { benchReading } from './bench/reading.ts';
import type { Figure } from './bench/timing.ts';
import { benchTradeoffs } from './bench/tradeoffs.ts';
import { printTable } from './support/measure.ts';

const library = (await import(new URL('../lib/index.js', import.meta.url).href)) as typeof Library;
const wanted = process.argv.slice(2);
const figures: Figure[] = [];
for (const [name, bench] of Object.entries({
  estimators: benchEstimators,
  audit: benchAudit,
  poll: benchPoll,
  reading: benchReading,
  drags: benchDrags,
  page: benchPage,
  post: benchPost,
  tradeoffs: benchTradeoffs,
})) {
  if (wanted.length === 0 || wanted.includes(name)) figures.push(...(await bench(library)));
}
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}\n`);
printTable(['what', 'measured', 'target'], figures);
