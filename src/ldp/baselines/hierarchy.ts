import { apportion, coarsen, sum } from '../numeric/arrays.ts';
import type { Estimator, Scenario } from '../estimator.ts';
import { countsIn } from '../population.ts';
import { takeGroup } from '../random/hypergeometric.ts';
import { normSub } from './norm-sub.ts';
import { estimateShares, ORACLES, shareVariance } from './oracles.ts';

const FAN_OUT = 4;
/** Nodes on each level, leaves first. */
const SIZES = [256, 64, 16, 4];

interface Layer {
  shares: Float64Array;
  variance: number;
}

/** Merges each node with the sum of its children, by inverse variance. */
function mergeWithChildren(own: Layer, children: Layer): Layer {
  if (children.variance === Infinity) return own;
  const sums = coarsen(children.shares, own.shares.length);
  const sumVariance = FAN_OUT * children.variance;
  const weight = sumVariance / (sumVariance + own.variance);
  return {
    shares: own.shares.map((share, k) => weight * share + (1 - weight) * sums[k]),
    variance: (1 - weight) * sumVariance,
  };
}

/** Norm-Sub of each group of siblings to its parent's mass. */
function fitToParents(parents: Float64Array, { shares }: Layer): Float64Array {
  const masses = new Float64Array(shares.length);
  parents.forEach((mass, k) => {
    masses.set(normSub(shares.subarray(k * FAN_OUT, (k + 1) * FAN_OUT), mass), k * FAN_OUT);
  });
  return masses;
}

/** The hierarchical histogram of Cormode, Kulkarni and Srivastava (2019). */
export function hierarchy({ population, epsilon, sampler }: Scenario): Estimator {
  const oracles = SIZES.map((size) => ORACLES.auto(size, epsilon));
  const groups = apportion(population.n, Array<number>(SIZES.length).fill(1)).reverse();
  return {
    estimate(random) {
      let pool = countsIn(population, SIZES[0]);
      const layers: Layer[] = [];
      SIZES.forEach((size, i) => {
        pool = coarsen(pool, size);
        const group = takeGroup(pool, groups[i], random);
        const own = {
          shares: groups[i] > 0 ? estimateShares(oracles[i], group, sampler, random) : group,
          variance: shareVariance(oracles[i], size, groups[i]),
        };
        layers.push(i === 0 ? own : mergeWithChildren(own, layers[i - 1]));
      });
      return layers.reduceRight(fitToParents, Float64Array.of(1));
    },
    bitsPerReport: sum(oracles.map((oracle, i) => oracle.bitsPerReport * groups[i])) / population.n,
  };
}
