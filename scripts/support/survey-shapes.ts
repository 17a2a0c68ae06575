import { range } from 'd3-array';
import { randomExponential, randomGamma, randomLogNormal } from 'd3-random';
import type { Domain } from '../../src/ldp/population.ts';
import { pickWeighted, type Random } from '../../src/ldp/random/generator.ts';

/** A made-up lecture whose answers are shaped like those of a real survey, and the poll that would ask it. */
export interface Survey {
  poll: { domain: Domain; epsilon: number; expected: number; step?: number };
  answers: (random: Random) => number[];
}

const STUDENTS = 250;

/** Skewed, and heaped: most people round to 5 or 15 minutes. */
function commutes(random: Random): number[] {
  const minutes = randomLogNormal.source(random)(Math.log(18 + 10 * random()), 0.7);
  return range(STUDENTS).map(() => {
    const exact = minutes();
    const unit = [1, 5, 15][pickWeighted([2, 11, 7], random)];
    return Math.min(120, Math.round(exact / unit) * unit || Math.ceil(exact));
  });
}

/** Mostly 17 to 19, with a thin tail of older students. */
function ages(random: Random): number[] {
  const young = randomGamma.source(random)(2, 0.9);
  const older = randomExponential.source(random)(1 / 9);
  const olderShare = 0.08 + 0.14 * random();
  return range(STUDENTS).map(() => Math.min(40, random() < olderShare ? 20 + older() : 16.8 + young()));
}

const COMMUTE: Survey['poll'] = { domain: [0, 120], epsilon: 2, expected: STUDENTS };
const AGE: Survey['poll'] = { domain: [16, 40], epsilon: 3, expected: STUDENTS };

export const SURVEYS = {
  'commuting times': { poll: COMMUTE, answers: commutes },
  ages: { poll: AGE, answers: ages },
  'ages in whole years': { poll: { ...AGE, step: 1 }, answers: (random) => ages(random).map(Math.floor) },
} satisfies Record<string, Survey>;
