import { sum } from '../numeric/arrays.ts';
import { reject } from './check.ts';
import type { Estimator, Scenario } from '../estimator.ts';
import { shuffledValues } from '../population.ts';

/** A caller's own protocol. Nothing checks that it is private. */
export interface OwnMethod<Report = unknown> {
  /** Seeds its trials, as a built-in id does. */
  id: string;
  /** One person's report. `x` is the centre of their cell, in [0, 1]. For repeatable trials, draw only from `random`. */
  randomise(x: number, epsilon: number, random: () => number): Report;
  /** From the reports, in random order, the masses of any number of equal cells: none negative, and adding up to 1. */
  estimate(reports: Report[], epsilon: number): ArrayLike<number>;
}

/** A trial holds every report at once, and an engine that runs out of memory dies without a word. */
const MOST_PEOPLE = 20_000_000;
const MOST_BYTES = 1e9;
const WEIGHED_REPORTS = 20;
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

/** Roughly, as V8 stores it. What several reports share counts once. */
function bytesOf(value: unknown, seen: Set<unknown>): number {
  if (typeof value === 'string') return 24 + value.length;
  if (typeof value !== 'object' || value === null || seen.has(value)) return 8;
  seen.add(value);
  if (ArrayBuffer.isView(value)) return 200 + value.byteLength;
  const parts = value instanceof Set || value instanceof Map ? [...value] : Object.values(value);
  return 48 + sum(parts.map((part) => bytesOf(part, seen)));
}

function checkMemory(sample: unknown[], people: number): void {
  const seen = new Set();
  const [, ...later] = sample.map((report) => bytesOf(report, seen));
  const bytes = Math.ceil(sum(later) / later.length);
  const most = Math.floor(MOST_BYTES / bytes);
  if (people > most)
    reject('population.n', `at most ${most}, so that reports of about ${bytes} bytes fit in memory`, people);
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
    const reports: unknown[] = [];
    for (const x of shuffledValues(population, random))
      if (reports.push(method.randomise(x, epsilon, random)) === WEIGHED_REPORTS)
        checkMemory(reports, population.n);
    return checkedMasses(method.estimate(reports, epsilon), method.id);
  };
}
