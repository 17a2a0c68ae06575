import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { cross } from 'd3-array';
import { madeUpClass } from '../../src/poll/teacher/tasks/class-shapes.ts';
import type * as Library from '../../src/index.ts';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { benchInbox } from './inbox.ts';
import { type Figure, race } from './timing.ts';

export async function benchPoll({ createPoll, estimatePoll, respond }: typeof Library): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [n, target] of [
    [300, '200 ms'],
    [10_000, '2 s'],
  ] as const) {
    const jobs = cross(['wavelet', 'square-wave'] as const, [1, 2, 3, 6]).map(([mechanism, epsilon]) => {
      const poll = createPoll({ question: 'Speed', domain: [0, 1], epsilon, expected: n, mechanism });
      const random = seededRandom(n, epsilon);
      const codes = madeUpClass('humps', n, random).map((value) => respond(poll, value, random));
      return () => estimatePoll(poll, codes);
    });
    const times = (await race(jobs, 3)).map(Math.round);
    figures.push([
      `\`estimatePoll\` on ${n.toLocaleString('en')} codes, over both mechanisms and ε = 1, 2, 3 and 6`,
      `${Math.min(...times)} to ${Math.max(...times)} ms`,
      target,
    ]);
  }
  const scripts = readdirSync('dist/assets').filter((name) => /^(join|post)-.*\.js$/.test(name));
  const bytes = sum(scripts.map((name) => gzipSync(readFileSync(`dist/assets/${name}`)).length));
  return [
    ...figures,
    ...(await benchInbox()),
    ['JavaScript of a poll’s student page', `${Math.round(bytes / 1000)} kB gzipped`, '100 kB'],
  ];
}
