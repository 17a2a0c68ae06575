import { normSub as shiftAndCut } from '../baselines/norm-sub.ts';
import { reject } from './check.ts';

/** Makes an unbiased estimate a distribution: shifts all masses by one amount and cuts them off at 0, to add up to 1. */
export function normSub(masses: ArrayLike<number>): number[] {
  if (typeof masses !== 'object' || !(masses?.length > 0))
    reject('masses', 'an array of at least 1 number', masses?.length === 0 ? 'empty' : masses);
  for (let i = 0; i < masses.length; i++)
    if (!Number.isFinite(masses[i])) reject(`masses[${i}]`, 'a finite number', masses[i]);
  return [...shiftAndCut(Float64Array.from(masses))];
}
