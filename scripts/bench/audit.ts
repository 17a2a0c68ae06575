import { cross, extent, least, mean, median } from 'd3-array';
import type * as Library from '../../src/index.ts';
import { integers } from '../../src/ldp/numeric/arrays.ts';
import { waveletWith } from '../support/own-randomisers.ts';
import { coin, HONEST, krr, laplace, LEAKY, oue, piecewise, squareWave } from '../support/randomisers.ts';
import type { Figure } from './timing.ts';

const spanOf = (values: number[], decimals = 2): string =>
  extent(values)
    .map((end) => end?.toFixed(decimals))
    .join(' to ');

function benchHonest({ audit }: typeof Library): Figure[] {
  const audits = cross(Object.keys(HONEST), [1, 2, 4]).map(([name, epsilon]) => ({
    name: `${name}, ε = ${epsilon}`,
    share: audit({ randomise: HONEST[name], epsilon }).lower / epsilon,
  }));
  const shares = audits.map(({ share }) => share);
  const crowded = [256, 1024].map((labels) => audit({ randomise: krr(labels), epsilon: 1 }).lower.toFixed(2));
  return [
    [
      `Bound ÷ ε for ${Object.keys(HONEST).length} honest randomisers at ε = 1, 2 and 4`,
      `${spanOf(shares)}; lowest for ${least(audits, ({ share }) => share)?.name}`,
      '0.85 to 1',
    ],
    ['The same for kRR on 256 and 1,024 labels at ε = 1', crowded.join(' and '), ''],
  ];
}

function benchAccusations({ audit }: typeof Library): Figure {
  const audits = cross([laplace, squareWave, coin, krr(16), oue(8)], integers(1, 200)).map(
    ([randomise, seed]) => audit({ randomise, epsilon: 1, reports: 20_000, confidence: 0.9, seed }),
  );
  const accused = audits.filter(({ leaks }) => leaks).length;
  return [
    'Honest randomisers accused at 90% confidence, with 20,000 reports',
    `${accused} of ${audits.length}`,
    `${audits.length / 10}`,
  ];
}

const benchLeaks = ({ audit }: typeof Library): Figure[] =>
  Object.entries({ ...LEAKY, 'Algorithm 2 as printed': waveletWith('plus', 1) }).map(([name, randomise]) => [
    `Bound at ε = 1, over 5 seeds: ${name}`,
    spanOf(integers(1, 5).map((seed) => audit({ randomise, epsilon: 1, seed }).lower)),
    'above 1',
  ]);

/** In processor time, the median of three. */
function benchSpeed({ audit }: typeof Library): Figure[] {
  const secondsOf = (name: string): number => {
    const start = process.cpuUsage();
    audit({ randomise: HONEST[name], epsilon: 1 });
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6;
  };
  const spanFor = (names: string[]): string =>
    `${spanOf(
      names.map((name) => median(integers(1, 3), () => secondsOf(name)) ?? NaN),
      1,
    )} s`;
  return [
    ['`audit` of one number', spanFor(['Laplace', 'Square Wave', 'Piecewise', 'Geometric']), '1 s'],
    ['`audit` of lists of 16 and 128 bits', spanFor(['OUE, 16 bits', 'OUE, 128 bits']), ''],
  ];
}

async function benchChannel({ dataset, runTrials }: typeof Library): Promise<Figure[]> {
  const populations = await Promise.all(
    (['earnings', 'diamonds', 'beta'] as const).map((id) => dataset(id, { n: 30_000 })),
  );
  const runs = cross(populations, [1, 2]).map(([population, epsilon]) => ({
    population,
    epsilon,
    trials: 100,
    seed: 1,
  }));
  const errorsOf = (method: Library.OwnMethod | 'sw-ems'): number[] =>
    runs.map((run) => mean(runTrials({ ...run, method }).wasserstein) ?? NaN);
  const tuned = errorsOf('sw-ems');
  return Object.entries({ 'Square Wave': squareWave, Piecewise: piecewise, Laplace: laplace }).map(
    ([id, randomise]) => [
      `${id} with a learned channel: error ÷ that of \`sw-ems\``,
      spanOf(errorsOf({ id, randomise }).map((error, i) => error / tuned[i])),
      '',
    ],
  );
}

export async function benchAudit(library: typeof Library): Promise<Figure[]> {
  // Timed first, as a program that audits one randomiser would find it.
  const speed = benchSpeed(library);
  return [
    ...benchHonest(library),
    benchAccusations(library),
    ...benchLeaks(library),
    ...speed,
    ...(await benchChannel(library)),
  ];
}
