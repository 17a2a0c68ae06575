import { packHistogram } from '../../src/data/histogram/pack.ts';
import { population } from '../../src/ldp/population.ts';

const PEOPLE = 12;
const AXIS = { label: 'salary', domain: [0, 200_000], unit: { kind: 'number' } };

function histogramOf(salaryOf) {
  const salaries = Array.from({ length: PEOPLE }, (_, person) => salaryOf(person));
  return { name: 'pay.csv', axis: AXIS, counts: population(salaries, AXIS.domain).counts, credit: '' };
}

/** Two firms with no salary in common: one that pays little, except to one person, and one that pays well. */
export const TWINS = [
  histogramOf((person) => (person === 0 ? 197_000 : 20_000 + 100 * person)),
  histogramOf((person) => 70_000 + 10_000 * person),
];

/** A seed that was searched for: at this ε, and at any J or n, it makes every report noise, so the twins' estimates are equal. */
export const ALL_NOISE = { eps: 0.05, J: 2, seed: 171 };

export const keysOfData = (histogram) => `data=file&hist=${packHistogram(histogram)}`;
