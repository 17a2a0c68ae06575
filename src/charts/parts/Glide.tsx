import { type ReactNode, type SVGAttributes, useContext, useLayoutEffect, useRef, useState } from 'react';
import { isDraggingNow } from '../../drag/store.ts';
import { IsExported, useChartWidth } from '../../ui/figure/Measured.tsx';
import { easeOut, GLIDE_MILLISECONDS, MayGlide, useReducedMotion } from '../../ui/figure/motion.ts';
import { LINE, type Shape } from '../geometry/shapes.ts';

interface GlideProps extends Omit<SVGAttributes<SVGPathElement>, 'to'> {
  shape?: Shape;
  to: number[];
}

/** A glide starts one frame in, so that the first frame after a change already shows it. */
const HEAD_START = 16;
const UNSEEN_MOVE = 1;

/** A path that moves to each new list of numbers. It writes its own frames, so that React has none to render. */
export function Glide({ shape = LINE, to, ...attributes }: GlideProps): ReactNode {
  const path = useRef<SVGPathElement>(null);
  const [first] = useState(() => shape(to));
  const layout = [useChartWidth(), useContext(IsExported)].join();
  const mayGlide = useContext(MayGlide);
  const isStill = useReducedMotion() || !mayGlide;
  const motion = useRef({ shown: to, target: to, layout, frame: 0, changedAt: -Infinity });

  useLayoutEffect(() => {
    const now = motion.current;
    if (now.target.length === to.length && to.every((value, i) => value === now.target[i])) return;
    const from = now.shown;
    const isSlight = (value: number, i: number): boolean => Math.abs(value - from[i]) < UNSEEN_MOVE;
    // In a quick drag the hand gives the motion, and a glide would only lag behind it.
    const isHurried = isDraggingNow() && performance.now() - now.changedAt < GLIDE_MILLISECONDS;
    const jumps =
      isStill || isHurried || from.length !== to.length || now.layout !== layout || to.every(isSlight);
    Object.assign(now, { target: to, layout, changedAt: performance.now() });
    cancelAnimationFrame(now.frame);
    const show = (share: number): void => {
      const eased = easeOut(share);
      now.shown = share < 1 ? to.map((value, i) => from[i] + eased * (value - from[i])) : to;
      path.current?.setAttribute('d', shape(now.shown));
    };
    if (jumps) return show(1);
    let start: number | undefined;
    now.frame = requestAnimationFrame(function advance(time) {
      const share = (time - (start ??= time) + HEAD_START) / GLIDE_MILLISECONDS;
      show(Math.min(1, share));
      if (share < 1) now.frame = requestAnimationFrame(advance);
    });
  }, [shape, to, layout, isStill]);

  return <path ref={path} d={first} {...attributes} />;
}
