import { sum } from '../ldp/numeric/arrays.ts';
import type { Histogram } from './histogram/histogram.ts';
import { SHAPE_NAMES, shapeAxis } from './shape-names.ts';
import type { Shape } from './shapes.ts';
import type { Axis } from './units.ts';

/** The recipe for a population. It is small enough to send with every request, so workers need no state. */
export interface PopulationRecipe {
  name: string;
  axis: Axis;
  n: number;
  /** Whether n may exceed the size of real data. */
  isResampled?: boolean;
  source: Shape | { id: 'counts'; counts: Float64Array };
}

const totals = new WeakMap<Float64Array, number>();

/** Kept, since every figure asks in every frame of a drag. */
export function peopleIn(counts: Float64Array): number {
  const total = totals.get(counts) ?? sum(counts);
  totals.set(counts, total);
  return total;
}

export function recipeOfShape(shape: Shape, n: number): PopulationRecipe {
  return { name: SHAPE_NAMES[shape.id](), axis: shapeAxis(shape), n, source: shape };
}

export function recipeOfHistogram(
  { name, axis, counts }: Histogram,
  n: number,
  { isResampled = false } = {},
): PopulationRecipe {
  return {
    name,
    axis,
    n: isResampled ? n : Math.min(n, peopleIn(counts)),
    isResampled,
    source: { id: 'counts', counts },
  };
}

/** Whether a recipe has more people than its real data. */
export const isEnlarged = ({ source, n }: PopulationRecipe): boolean =>
  source.id === 'counts' && n > peopleIn(source.counts);
