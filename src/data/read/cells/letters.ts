import { numbersOf, wordsFor } from '../words/index.ts';
import { logRatio } from './bulk.ts';
import { KILOMETRE, type Measure, MINUTE, PESO } from './measures.ts';
import type { UnitVotes } from './unit-votes.ts';

/** By a unit's symbol, the other unit or the multiplier that it stands for in one column. */
export type Senses = Partial<Record<string, Measure | number>>;

/** A letter after a number that may be a unit or a multiplier. */
export interface OpenLetter {
  letter: string;
  size: number;
  multiplies: boolean;
}

export interface LetterChoice {
  senses?: Senses;
  /** Among distances “5k” may be 5 km, and among temperatures “310K” is 310 K. */
  unitOfK?: Measure;
  openLetter?: OpenLetter;
}

export const AS_MINUTES: Senses = Object.fromEntries(
  wordsFor('minutesAmongTimes').map((word) => [word, MINUTE]),
);
const SHORT_MULTIPLIERS = numbersOf('shortMultipliers');

/** Whether multiplying brings some numbers nearer to the others. It does for 1.2m beside 900k, not for 5000m beside 10k. */
const comeNearer = (numbers: number[], size: number, others: number[]): boolean =>
  logRatio(others, numbers) > Math.log(size) / 2;

function shortMultiplierIn({ votes, plain, multiples }: UnitVotes, chosen?: boolean): LetterChoice {
  for (const [letter, size] of SHORT_MULTIPLIERS) {
    const vote = votes.get(letter);
    if (!vote) continue;
    const hasMultiples = multiples.count > 0;
    const isNearer = comeNearer(vote.sizes, size, hasMultiples ? multiples.sizes : plain.sizes);
    if (!isNearer && !hasMultiples && chosen === undefined) continue;
    // Beside plain numbers alone, a known unit stays one.
    const multiplies = chosen ?? (isNearer && (hasMultiples || vote.measure.isUnknown === true));
    return { senses: multiplies ? { [letter]: size } : {}, openLetter: { letter, size, multiplies } };
  }
  return {};
}

function senseOfK({ votes, multiples, multipliers }: UnitVotes, chosen?: boolean): LetterChoice {
  const letter = ['k', 'K'].find((one) => multipliers.has(one));
  const vote = votes.get('km') ?? votes.get('mi') ?? votes.get('K');
  if (!letter || !vote) return {};
  const size = 1000;
  const asWritten = multiples.sizes.map((multiple) => multiple / size);
  const multiplies = chosen ?? comeNearer(asWritten, size, vote.sizes);
  const unit = vote.measure.isUnknown ? vote.measure : KILOMETRE;
  return { unitOfK: multiplies ? undefined : unit, openLetter: { letter, size, multiplies } };
}

/** What the letters with several meanings are in one column. `named` is the unit that its header gives. */
export function chooseLetters(units: UnitVotes, named?: Measure, multiplies?: boolean): LetterChoice {
  const measures = [named, ...Array.from(units.votes.values(), ({ measure }) => measure)];
  const has = (dimension: string): boolean =>
    measures.some((one) => one?.dimension === dimension && one.symbol !== 'm');
  const ofK = senseOfK(units, multiplies);
  if (ofK.openLetter || has('length') || named?.symbol === 'm') return ofK;
  if (has('time')) return { senses: AS_MINUTES };
  const choice = shortMultiplierIn(units, multiplies);
  return has('pesos') ? { ...choice, senses: { ...choice.senses, $: PESO } } : choice;
}
