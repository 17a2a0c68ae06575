import { useState } from 'react';
import { clamp } from '../../ldp/numeric/arrays.ts';
import type { XY } from '../geometry/paths.ts';
import type { Probe } from './Surface.tsx';

/** Which of a chart's rows or bars the pointer or the arrow keys are on. Right and down both go on. */
export function useItemProbe(
  count: number,
  itemAt: (at: XY) => number | undefined,
): [number | undefined, Probe] {
  const [pointed, setPointed] = useState<number>();
  const item = pointed === undefined || count === 0 ? undefined : clamp(pointed, 0, count - 1);
  const onStep = (dx: number, dy: number): void => setPointed(item === undefined ? 0 : item + dx - dy);
  return [item, { onPoint: (at) => setPointed(itemAt(at)), onLeave: () => setPointed(undefined), onStep }];
}
