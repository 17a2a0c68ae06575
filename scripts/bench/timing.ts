import { median } from 'd3-array';

export type Figure = [what: string, measured: string, target: string];

/** The median over rounds of the milliseconds that each job takes. Rounds alternate, so that drift hits all alike. */
export async function race(jobs: (() => unknown)[], rounds: number): Promise<number[]> {
  const times = jobs.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, job] of jobs.entries()) {
      const start = performance.now();
      await job();
      times[i].push(performance.now() - start);
    }
  }
  return times.map((own) => median(own) ?? NaN);
}
