import { randomBeta, randomNormal } from 'd3-random';
import { clamp } from '../../../ldp/numeric/arrays.ts';
import type { Random } from '../../../ldp/random/generator.ts';

export const CLASS_SHAPES = ['hump', 'skewed', 'humps', 'pile'] as const;
export type ClassShape = (typeof CLASS_SHAPES)[number];

/** The answers of a made-up class, as positions from 0 to 1. Where its humps lie, and how wide they are, is random. */
export function madeUpClass(shape: ClassShape, n: number, random: Random): number[] {
  const between = (low: number, high: number): number => low + (high - low) * random();
  const hump = (from: number, to: number, widest: number): (() => number) =>
    randomNormal.source(random)(between(from, to), between(0.45, 1) * widest);
  const skewed = (): (() => number) => randomBeta.source(random)(between(1.1, 2.5), between(3, 8));
  const mixed = (share: number, first: () => number, second: () => number) => (): number =>
    random() < share ? first() : second();
  const answer = {
    hump: () => hump(0.3, 0.7, 0.18),
    skewed,
    humps: () => mixed(between(0.3, 0.7), hump(0.15, 0.4, 0.1), hump(0.6, 0.85, 0.1)),
    pile: () => mixed(between(0.2, 0.6), () => 0, random() < 0.5 ? skewed() : hump(0.3, 0.6, 0.2)),
  }[shape]();
  return Array.from({ length: n }, () => clamp(answer(), 0, 1));
}
