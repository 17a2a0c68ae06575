import { answerWith, drive, type Randomise } from '../audit/asking.ts';
import { estimateWithChannel, learnChannel } from '../baselines/learned-channel.ts';
import { sum } from '../numeric/arrays.ts';
import { reject } from './check.ts';
import type { Estimator, Scenario } from '../estimator.ts';
import { shuffledValues } from '../population.ts';
import { gatherReports } from './report-memory.ts';

/** A caller's own protocol. Running it does not check that it is private; `audit` looks for a leak. */
export interface OwnMethod<Report = unknown> {
  /** Seeds its trials, as a built-in id does. */
  id: string;
  /** One person's report. `x` is the centre of their cell, in [0, 1]. For repeatable trials, draw only from `random`. */
  randomise(x: number, epsilon: number, random: () => number): Report;
  /**
   * From the reports, in random order, the masses of any number of equal cells: none negative, and adding up to 1.
   * Where a report is one number, boolean or text, it may be left out: EM then runs on a channel learned from `randomise`.
   */
  estimate?(reports: Report[], epsilon: number): ArrayLike<number>;
}

/** Even the smallest reports of more people would not fit in memory. */
const MOST_PEOPLE = 20_000_000;
/** Loose enough for masses in single precision. */
const SUM_TOLERANCE = 1e-6;

export function checkOwnMethod(method: OwnMethod, people: number): void {
  if (typeof method.id !== 'string' || method.id === '') reject('method.id', 'a text', method.id);
  if (typeof method.randomise !== 'function')
    reject('method.randomise', 'a function', typeof method.randomise);
  if (method.estimate !== undefined && typeof method.estimate !== 'function')
    reject('method.estimate', 'a function', typeof method.estimate);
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

function estimatorOf(method: OwnMethod, epsilon: number): (reports: unknown[]) => Float64Array {
  const estimate = method.estimate?.bind(method);
  if (estimate) return (reports) => checkedMasses(estimate(reports, epsilon), method.id);
  const randomise: Randomise = (x, _, random) => {
    const report = method.randomise(x, epsilon, random);
    if (typeof report === 'object' && report !== null)
      reject('method.estimate', 'a function, unless a report is one number, boolean or text', undefined);
    return report;
  };
  const channel = drive(learnChannel(), answerWith(randomise, epsilon));
  return (reports) => estimateWithChannel(channel, reports);
}

/** People come in random order, so that a report's place says nothing of its sender's value. */
export function ownProtocol(method: OwnMethod, { population, epsilon }: Scenario): Estimator['estimate'] {
  const estimate = estimatorOf(method, epsilon);
  return (random) => {
    const reports = gatherReports(shuffledValues(population, random), (x) =>
      method.randomise(x, epsilon, random),
    );
    return estimate(reports);
  };
}
