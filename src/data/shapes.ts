import { CELLS, cellOf } from '../ldp/population.ts';

export type Shape =
  | { id: 'beta'; alpha: number; beta: number }
  /** Stripes of width h = 1/stripes, alternately of density 0.5 and 1.5. */
  | { id: 'comb'; stripes: number }
  | { id: 'humps'; gap: number; width: number; leftShare: number }
  /** `rounded` is the share of people who round their answer to a multiple of `multiple`. */
  | { id: 'spiky'; rounded: number; multiple: number }
  /** Heights of equal bars, in any unit. */
  | { id: 'drawn'; heights: number[] };

export const COMB_STRIPES = [2, 4, 8, 16];
export const SPIKY_MULTIPLES = [5, 10, 20, 25, 50];

export const SPIKY_MAX = 100;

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
    case 'drawn': {
      const isBlank = shape.heights.every((height) => height === 0);
      return tabulate((x) => (isBlank ? 1 : shape.heights[cellOf(x, shape.heights.length)]));
    }
  }
}
