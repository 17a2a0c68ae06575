// People who want the estimated mean as high as possible. See docs/trust.md.
import { apportion } from '../numeric/arrays.ts';
import { normSub } from '../baselines/norm-sub.ts';
import { ORACLES, unbiasedShares } from '../baselines/oracles.ts';
import { estimateFromReports } from '../baselines/square-wave.ts';
import { reportsFromCounts, squareWaveChannel } from '../baselines/square-wave-channel.ts';
import type { Estimator, Scenario } from '../estimator.ts';
import { METHODS } from '../methods.ts';
import { CELLS, countsIn, type Population, populationOfCounts, subsample } from '../population.ts';
import type { Random } from '../random/generator.ts';
import { takeGroup } from '../random/hypergeometric.ts';
import { collectFromCounts } from '../wavelet/collect.ts';
import { PAPER_WAVELET } from '../wavelet/estimator.ts';

/** Estimates from the honest people's reports, and as many forged ones as make up the whole population. */
type Forgery = (scenario: Scenario, honest: Population, random: Random) => Float64Array;

const BINS = 16;

const FORGERIES = {
  // Each forger's m signs all say “right half”, and the forgers share them evenly among a level's cells.
  wavelet({ population, epsilon, J }, honest, random) {
    const levels = PAPER_WAVELET.levels(population.n, epsilon, J);
    const forgers = takeGroup(
      Float64Array.from(levels, ({ users }) => users),
      population.n - honest.n,
      random,
    );
    const honestLevels = levels.map((level) => ({ ...level, users: level.users - forgers[level.j] }));
    const tallies = collectFromCounts(honest, honestLevels, epsilon, random);
    for (const { j, d, m } of levels)
      apportion(forgers[j] * m, new Array<number>(d).fill(1)).forEach(
        (signs, k) => (tallies[j].signed[k] -= signs),
      );
    return PAPER_WAVELET.reconstruct(tallies, levels, epsilon);
  },
  // Each reports a number near the top value. All on the highest number would pull far less, since EM cannot explain that.
  'sw-ems'({ population, epsilon }, honest, random) {
    const channel = squareWaveChannel(epsilon);
    const atTop = new Float64Array(CELLS).with(-1, population.n - honest.n);
    const forged = reportsFromCounts({ ...channel, truthfulShare: 1 }, atTop, random);
    const reports = reportsFromCounts(channel, honest.counts, random).map(
      (count, bin) => count + forged[bin],
    );
    return estimateFromReports(reports, epsilon, { smoothing: true });
  },
  // Each supports the top bin, and no other.
  'binning-16'({ population, epsilon }, honest, random) {
    const oracle = ORACLES.auto(BINS, epsilon);
    const support = oracle.simulate(countsIn(honest, BINS), random);
    support[BINS - 1] += population.n - honest.n;
    return normSub(unbiasedShares(oracle, support, population.n));
  },
} satisfies Record<string, Forgery>;

export type CheatedMethod = keyof typeof FORGERIES;

export interface Cheating {
  /** A liar gives the honest randomiser the highest value. A forger writes the report. */
  kind: 'liars' | 'forgers';
  /** Of all the people. They are chosen at random in each run. */
  share: number;
}

export function cheated(
  method: CheatedMethod,
  scenario: Scenario,
  { kind, share }: Cheating,
): Estimator['estimate'] {
  const { n } = scenario.population;
  const cheats = Math.round(share * n);
  return (random) => {
    const honest = subsample(scenario.population, n - cheats, random);
    if (kind === 'forgers') return FORGERIES[method](scenario, honest, random);
    const told = populationOfCounts(honest.counts.with(CELLS - 1, honest.counts[CELLS - 1] + cheats));
    return METHODS[method].prepare({ ...scenario, population: told }).estimate(random);
  };
}
