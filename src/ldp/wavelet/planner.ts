import { LIMITS } from '../api/check.ts';
import { integers } from '../numeric/arrays.ts';
import { paperPlan } from './plan.ts';

export interface Design {
  n: number;
  epsilon: number;
}

export type Unknown = keyof Design;

/** The values at which the unknown is simulated. The error falls along each. */
export const LADDERS: Record<Unknown, number[]> = {
  n: [10, 30, 100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6, 3e6, 1e7, 3e7, 1e8, 3e8, 1e9],
  epsilon: [0.05, 0.1, 0.2, 0.35, 0.5, 0.7, 1, 1.5, 2, 3, 4, 5, 7, 10],
};

const BISECTIONS = 50;

/** Up to a number that one can say: more people and a larger ε both lower the error. */
function roundedUp(unknown: Unknown, value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  const rounded = Number((Math.ceil(value / step - 1e-9) * step).toPrecision(3));
  return Math.min(LIMITS[unknown].max, unknown === 'n' ? Math.ceil(rounded) : rounded);
}

/** The least n or ε whose bound is within the tolerance, a share of the domain; nothing if none is. */
export function solveByBound(unknown: Unknown, given: Design, tolerance: number): number | undefined {
  const isEnough = (value: number): boolean =>
    paperPlan({ ...given, [unknown]: unknown === 'n' ? Math.ceil(value) : value }).bound <= tolerance;
  let low: number = LIMITS[unknown].min;
  let high: number = LIMITS[unknown].max;
  if (!isEnough(high)) return undefined;
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = Math.sqrt(low * high);
    if (isEnough(middle)) high = middle;
    else low = middle;
  }
  return roundedUp(unknown, high);
}

/** Where the error falls through the tolerance between a rung and the next, read on log axes. */
export function crossing(
  unknown: Unknown,
  rung: number,
  [above, within]: number[],
  tolerance: number,
): number {
  const ladder = LADDERS[unknown];
  const along = within > 0 ? Math.log(above / tolerance) / Math.log(above / within) : 1;
  return roundedUp(unknown, ladder[rung] * (ladder[rung + 1] / ladder[rung]) ** along);
}

/** Where mean errors on the unknown's ladder last fall through the tolerance. */
export function solveByMeasurement(
  unknown: Unknown,
  errors: number[],
  tolerance: number,
): number | undefined {
  const ladder = LADDERS[unknown];
  const rung = errors.findLastIndex((error) => error > tolerance);
  if (rung < 0) return ladder[0];
  if (rung === ladder.length - 1) return undefined;
  return crossing(unknown, rung, errors.slice(rung), tolerance);
}

const FINE_STEPS = 6;

/**
 * The values to try next where the error cannot be read between rungs, as a statistic's cannot: it jumps when J does.
 * They rise to the rung from which on the tolerance is met. There are none if it never is.
 */
export function finerLadder(unknown: Unknown, errors: number[], tolerance: number): number[] {
  const ladder = LADDERS[unknown];
  const rung = errors.findLastIndex((error) => error > tolerance);
  if (rung < 0) return [ladder[0]];
  if (rung === ladder.length - 1) return [];
  const ratio = ladder[rung + 1] / ladder[rung];
  return integers(1, FINE_STEPS).map((step) =>
    roundedUp(unknown, ladder[rung] * ratio ** (step / FINE_STEPS)),
  );
}
