import { normalTail } from '../ldp/numeric/normal.ts';
import { CELLS, cellOf } from '../ldp/population.ts';
import { type Scale, valueAt } from '../ldp/scaling.ts';

export type Shape =
  | { id: 'beta'; alpha: number; beta: number }
  /** Stripes of width h = 1/stripes, alternately of density 0.5 and 1.5. */
  | { id: 'comb'; stripes: number }
  | { id: 'humps'; gap: number; width: number; leftShare: number }
  /** `rounded` is the share of people who round their answer to a multiple of `multiple`. */
  | { id: 'spiky'; rounded: number; multiple: number }
  /** Spends: a share of `zeros`, and the rest log-normal. */
  | { id: 'tail'; zeros: number; scale: Scale }
  /** Heights of equal bars, in any unit. */
  | { id: 'drawn'; heights: number[] };

export const COMB_STRIPES = [2, 4, 8, 16];
export const SPIKY_MULTIPLES = [5, 10, 20, 25, 50];

export const SPIKY_MAX = 100;
export const TAIL_MAX = 5000;
/** The median of the spends that are not 0, and the standard deviation of their logarithms. */
const TAIL = { median: 20, spread: 1.3 };

export function tabulate(density: (x: number) => number): Float64Array {
  return new Float64Array(CELLS).map((_, cell) => density((cell + 0.5) / CELLS));
}

function betaWeights(alpha: number, beta: number): Float64Array {
  // Each factor is integrated over the cell, which stays right where a shape below 1 makes the density infinite.
  const rise = (x: number, power: number): number => (x + 0.5 / CELLS) ** power - (x - 0.5 / CELLS) ** power;
  return tabulate((x) => rise(x, alpha) * rise(1 - x, beta));
}

function spikyWeights(rounded: number, multiple: number): Float64Array {
  const weights = new Float64Array(CELLS);
  betaWeights(2.2, 4).forEach((weight, cell) => {
    const value = ((cell + 0.5) / CELLS) * SPIKY_MAX;
    weights[cell] += (1 - rounded) * weight;
    weights[cellOf((Math.round(value / multiple) * multiple) / SPIKY_MAX, CELLS)] += rounded * weight;
  });
  return weights;
}

/** The few spends beyond the axis count in its last cell. */
function tailWeights(zeros: number, scale: Scale): Float64Array {
  const shareAbove = (edge: number): number => {
    if (edge === 0) return 1;
    if (edge === CELLS) return 0;
    const z = Math.log(valueAt({ domain: [0, TAIL_MAX], scale }, edge / CELLS) / TAIL.median) / TAIL.spread;
    return (1 - zeros) * (z < 0 ? 1 - normalTail(-z) : normalTail(z));
  };
  return new Float64Array(CELLS).map((_, cell) => Math.max(0, shareAbove(cell) - shareAbove(cell + 1)));
}

/** Weights in proportion to each cell's probability. */
export function shapeWeights(shape: Shape): Float64Array {
  switch (shape.id) {
    case 'beta':
      return betaWeights(shape.alpha, shape.beta);
    case 'comb':
      return tabulate((x) => (cellOf(x, shape.stripes) % 2 ? 1.5 : 0.5));
    case 'humps': {
      const hump = (offset: number): number => Math.exp(-0.5 * (offset / shape.width) ** 2);
      const { gap, leftShare } = shape;
      return tabulate((x) => leftShare * hump(x - 0.5 + gap / 2) + (1 - leftShare) * hump(x - 0.5 - gap / 2));
    }
    case 'spiky':
      return spikyWeights(shape.rounded, shape.multiple);
    case 'tail':
      return tailWeights(shape.zeros, shape.scale);
    case 'drawn': {
      const isBlank = shape.heights.every((height) => height === 0);
      return tabulate((x) => (isBlank ? 1 : shape.heights[cellOf(x, shape.heights.length)]));
    }
  }
}
