import { greatest, group, least, sort, sum } from 'd3-array';
import { partsOf, within } from '../words/index.ts';
import { logRatio } from './bulk.ts';
import { chooseLetters, type LetterChoice, type Senses } from './letters.ts';
import {
  knownMeasure,
  type Measure,
  measureInName,
  rivalsOf,
  scaledBy,
  SPELLED_DURATION,
} from './measures.ts';
import { isAgreedWord, type UnitVotes, type Vote } from './unit-votes.ts';

/** What a column's amounts are given in. Each unit here is one that the header, a cell or the user names. */
export interface UnitChoice extends LetterChoice {
  unit?: Measure;
  /** The unit of its plain numbers. */
  plain?: Measure;
  /** Whether `plain` comes from the other cells, and not from the header or the user. */
  isGuess?: boolean;
  /** What plain numbers are multiples of. Among millions, “40 million” is 40. */
  scale?: number;
  /** The commonest rate. Amounts at another cannot be compared. */
  per?: string;
}

export interface UnitOverrides {
  /** The unit of the numbers that name none, such as `kg`. */
  unit?: string;
  /** Whether the m of “1.2m”, or a like letter, is a multiplier rather than a unit. */
  multiplies?: boolean;
}

/** What a header says that its plain numbers are multiples of, as “Population (millions)” does. */
const SCALES = partsOf('scales').map(({ part, words }) => ({ words: within(words), size: Number(part) }));

const FEWEST_TO_COMPARE = 3;

const totalOf = (votes: Vote[]): number => sum(votes, ({ count }) => count);

/** Among plain numbers, 1/2 is a half and not a score. */
export const couldBeFraction = ({ dimension, size }: Measure): boolean =>
  dimension === 'score' && size >= 1 / 4;

const senseOf = (written: Measure, senses: Senses = {}): Measure | number =>
  Object.hasOwn(senses, written.symbol) ? (senses[written.symbol] ?? written) : written;

/** An amount in the column's unit; NaN if it cannot be converted. */
export function converted(
  value: number,
  written: Measure | undefined,
  { unit, plain, senses, scale = 1 }: UnitChoice,
): number {
  const measure = written ? senseOf(written, senses) : plain;
  if (typeof measure === 'number')
    return converted(scaledBy(value, measure / scale), undefined, { unit, plain });
  if (!measure) return value;
  if (measure.dimension === unit?.dimension) return scaledBy(value, measure.size / unit.size);
  return couldBeFraction(measure) && value * measure.size < 1
    ? converted(value * measure.size, undefined, { unit, plain })
    : NaN;
}

/** The votes for units, once each letter has its sense. */
export function votesUnder(senses: Senses | undefined, { votes }: UnitVotes): Vote[] {
  return [...votes.values()].flatMap((vote) => {
    const measure = senseOf(vote.measure, senses);
    return typeof measure === 'number' ? [] : { ...vote, measure };
  });
}

/** The votes of the commonest dimension. A stray word must not win a tie against a real unit. */
function commonestDimension(votes: Vote[], plainCount: number, named?: Measure): Vote[] {
  const worded = totalOf(votes.filter(({ measure }) => measure.isUnknown));
  const isUsable = (same: Vote[]): boolean => {
    if (same[0].measure.isUnknown) return isAgreedWord(totalOf(same), worded);
    // With no usual most, 3/15 and 4/2 are more likely to be dates.
    const isUsual = ({ measure, count }: Vote): boolean =>
      2 * count >= totalOf(same) && (!couldBeFraction(measure) || count > plainCount);
    return same[0].measure.dimension !== 'score' || same.some(isUsual);
  };
  const ofPlain = named && plainCount > 0 ? [{ measure: named, count: plainCount, sizes: [] }] : [];
  const dimensions = [...group([...votes, ...ofPlain], ({ measure }) => measure.dimension).values()];
  const support = (same: Vote[]): number => totalOf(same) - (same[0].measure.isUnknown ? 0.5 : 0);
  return greatest(dimensions.filter(isUsable), support) ?? [];
}

/** How far plain numbers, if they were in this unit, would be from the amounts that name theirs. As a logarithm. */
function misfitOf({ size }: Measure, plain: number[], votes: Vote[]): number {
  const amounts = votes.flatMap(({ measure, sizes }) => sizes.map((amount) => amount * measure.size));
  return Math.abs(logRatio(plain, amounts) + Math.log(size));
}

/** Of the units that cells name, the one that suits the plain numbers: beside “1 hour” and “45 min”, 20 is minutes. */
function suitedToPlain({ plain, parts }: UnitVotes, votes: Vote[]): Measure | undefined {
  const [first] = votes;
  if (!first || first.measure.isUnknown || rivalsOf(first.measure).length < 2) return undefined;
  const named = [
    ...sort(votes, ({ count }) => -count).map(({ measure }) => measure),
    ...parts.values(),
  ].filter((measure) => measure.dimension === first.measure.dimension && measure !== SPELLED_DURATION);
  return least(named, (measure) => misfitOf(measure, plain.sizes, votes)) ?? named.at(0);
}

/** A unit that no cell names, but that would suit the plain numbers far better. It is only ever offered. */
export function betterForPlain(units: UnitVotes, { plain, senses }: UnitChoice): Measure | undefined {
  if (!plain || units.plain.count < FEWEST_TO_COMPARE) return undefined;
  const votes = votesUnder(senses, units).filter(({ measure }) => measure.dimension === plain.dimension);
  const misfit = (measure: Measure): number => misfitOf(measure, units.plain.sizes, votes);
  const best = least(rivalsOf(plain), misfit);
  const isFarBetter = best && misfit(best) < misfit(plain) - Math.LN2;
  return isFarBetter ? best : undefined;
}

/** The commonest unit of the commonest dimension. Plain numbers vote for the unit that they are taken to be in. */
export function chooseUnits(units: UnitVotes, heading: string, overrides: UnitOverrides = {}): UnitChoice {
  const chosen = knownMeasure(overrides.unit ?? '');
  if (units.votes.size + units.multiples.count === 0 && !chosen) return {};
  const scale = greatest(SCALES, ({ words, size }) => (words.test(heading) ? size : NaN));
  const named = chosen ?? measureInName(heading.replace(scale?.words ?? '', ' '));
  const letters = chooseLetters(units, named, overrides.multiplies);
  const plainCount = units.plain.count;
  const votes = commonestDimension(votesUnder(letters.senses, units), plainCount, named);
  const isNamed = named !== undefined && named.dimension === votes.at(0)?.measure.dimension;
  const suited = !isNamed && plainCount > 0 ? suitedToPlain(units, votes) : undefined;
  const all = suited ? [...votes, { measure: suited, count: plainCount, sizes: [] }] : votes;
  const support = ({ measure }: Vote): number =>
    totalOf(all.filter((other) => other.measure.symbol === measure.symbol));
  const smallestFirst = sort(all, ({ measure }) => measure.size);
  return {
    ...letters,
    unit: greatest(smallestFirst, support)?.measure,
    plain: isNamed ? named : suited,
    isGuess: suited !== undefined,
    scale: scale?.size,
    per: greatest(units.rates, ([, count]) => count)?.[0],
  };
}
