import type { Shape } from '../data/shapes.ts';
import type { Settings } from './settings.ts';

/** The link keys that each shape reads. */
export const KEYS_OF_SHAPE = {
  beta: ['alpha', 'beta'],
  comb: ['stripes'],
  humps: ['gap', 'width', 'left'],
  spiky: ['rounded', 'multiple'],
  tail: ['zeros', 'scale'],
  drawn: ['drawn'],
} satisfies Record<Shape['id'], (keyof Settings)[]>;

export function shapeOf(id: Shape['id'], settings: Settings): Shape {
  switch (id) {
    case 'beta':
      return { id, alpha: settings.alpha, beta: settings.beta };
    case 'comb':
      return { id, stripes: settings.stripes };
    case 'humps':
      return { id, gap: settings.gap, width: settings.width, leftShare: settings.left };
    case 'spiky':
      return { id, rounded: settings.rounded, multiple: settings.multiple };
    case 'tail':
      return { id, zeros: settings.zeros, scale: settings.scale };
    case 'drawn':
      return { id, heights: settings.drawn };
  }
}
