import { sum } from '../numeric/arrays.ts';
import { reject } from './check.ts';
import type { Estimator, Scenario } from '../estimator.ts';
import { shuffledValues } from '../population.ts';
import { gatherReports } from './report-memory.ts';

/** A caller's own protocol. Nothing checks that it is private. */
export interface OwnMethod<Report = unknown> {
  /** Seeds its trials, as a built-in id does. */
  id: string;
  /** One person's report. `x` is the centre of their cell, in [0, 1]. For repeatable trials, draw only from `random`. */
  randomise(x: number, epsilon: number, random: () => number): Report;
  /** From the reports, in random order, the masses of any number of equal cells: none negative, and adding up to 1. */
  estimate(reports: Report[], epsilon: number): ArrayLike<number>;
}

/** Even the smallest reports of more people would not fit in memory. */
const MOST_PEOPLE = 20_000_000;
/** Loose enough for masses in single precision. */
const SUM_TOLERANCE = 1e-6;

export function checkOwnMethod(method: OwnMethod, people: number): void {
  if (typeof method.id !== 'string' || method.id === '') reject('method.id', 'a text', method.id);
  for (const name of ['randomise', 'estimate'] as const)
    if (typeof method[name] !== 'function') reject(`method.${name}`, 'a function', typeof method[name]);
  if (people > MOST_PEOPLE)
    reject(
      'population.n',
      `at most ${MOST_PEOPLE} for an own method, whose reports must fit in memory`,
      people,
    );
}

function checkedMasses(masses: ArrayLike<number>, id: string): Float64Array {
  const name = `estimate of ${JSON.stringify(id)}`;
  if (typeof masses !== 'object' || !(masses?.length > 0))
    reject(`The ${name}`, 'an array of at least 1 mass', masses?.length === 0 ? 'empty' : masses);
  for (let i = 0; i < masses.length; i++)
    if (!(Number.isFinite(masses[i]) && masses[i] >= 0))
      reject(`Mass ${i} in the ${name}`, 'a finite number from 0', masses[i]);
  const total = sum(masses);
  if (Math.abs(total - 1) > SUM_TOLERANCE) reject(`The sum of the masses in the ${name}`, '1', total);
  return Float64Array.from(masses);
}

/** People come in random order, so that a report's place says nothing of its sender's value. */
export function ownProtocol(method: OwnMethod, { population, epsilon }: Scenario): Estimator['estimate'] {
  return (random) => {
    const reports = gatherReports(shuffledValues(population, random), (x) =>
      method.randomise(x, epsilon, random),
    );
    return checkedMasses(method.estimate(reports, epsilon), method.id);
  };
}
