import { indexOfMinimum } from '../../ldp/numeric/arrays.ts';

/** Round numbers from `min` to `max`, spaced about evenly on a log scale. */
export function logSteps(min: number, max: number, perDecade: number[]): number[] {
  const steps = [min];
  for (let power = Math.floor(Math.log10(min)); 10 ** power < max; power++) {
    for (const factor of perDecade) {
      const step = Number(`${factor}e${power}`);
      if (step > min && step < max) steps.push(step);
    }
  }
  return max > min ? [...steps, max] : steps;
}

export function linearSteps(min: number, max: number, step: number): number[] {
  const count = Math.round((max - min) / step) + 1;
  return Array.from({ length: count }, (_, i) => Number((min + i * step).toPrecision(10)));
}

/** The place in `steps` where a slider shows this value. */
export const nearestStep = (steps: number[], value: number): number =>
  indexOfMinimum(steps.map((step) => Math.abs(step - value)));
