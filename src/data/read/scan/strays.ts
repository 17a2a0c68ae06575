import { BULK_SIZE, bulkOf } from '../cells/bulk.ts';
import type { Interpreter } from '../cells/interpreter.ts';
import { CENTIMETRE, METRE, rivalsOf } from '../cells/measures.ts';
import type { Evidence, Notation } from '../cells/notation.ts';
import { rescaled, type Rescaling } from '../cells/rescaling.ts';
import { converted } from '../cells/unit-choice.ts';
import { whole, within } from '../words/index.ts';

/** Plain numbers that seem to be in another unit than the rest, such as 1.75 among heights in centimetres. */
export interface Strays {
  rescaling: Rescaling;
  /** The first of them, as written and as they would be rescaled. */
  examples: { written: number; value: number }[];
  /** People's heights are rescaled by default. Any others are only pointed out. */
  areHeights: boolean;
}

export const MOST_EXAMPLES = 10;

/** The numbers that would change, each once. It gives one more than is shown, to tell that there are more. */
function examplesOf(numbers: Iterable<number>, rescaling: Rescaling, notation: Notation): Strays['examples'] {
  const found = new Map<number, number>();
  for (const written of numbers) {
    const asRead = inColumnUnit(written, notation);
    const value = rescaled(asRead, rescaling);
    if (value !== asRead) found.set(written, value);
    if (found.size > MOST_EXAMPLES) break;
  }
  return Array.from(found, ([written, value]) => ({ written, value }));
}

const inColumnUnit = (plainNumber: number, notation: Notation): number =>
  notation.plain ? converted(plainNumber, undefined, notation) : plainNumber;

const HEIGHT_HEADINGS = [within('heightWords'), whole('heightNames')];
const HUMAN_CENTIMETRES = { low: 120, high: 220 };
/** The only whole number that could pass for a height in metres. Nobody writes theirs so, but a plant may be 2 cm tall. */
const BARE_TWO = 2;

function looksLikeHeights({ name, units }: Evidence): boolean {
  const hasFeetAndInches = units.parts.has('ft') && units.parts.has('in');
  const isMetric = [...units.votes.keys()].every((symbol) => symbol === 'cm' || symbol === 'm');
  return hasFeetAndInches || (isMetric && HEIGHT_HEADINGS.some((words) => words.test(name)));
}

/** A number can be a person's height in only one of the usual units. If any value cannot be a height, nothing is assumed. */
function amongHeights(
  values: Float64Array,
  { notation, evidence, plainNumbers }: Interpreter,
): Strays | undefined {
  const { unit, plain: unitOfPlain, isGuess } = notation;
  const isLength = unit?.dimension === METRE.dimension;
  if (!isLength || !unitOfPlain || !isGuess || !looksLikeHeights(evidence) || plainNumbers.has(BARE_TWO))
    return undefined;

  const centimetresAUnit = unit.size / CENTIMETRE.size;
  const usual = {
    low: HUMAN_CENTIMETRES.low / centimetresAUnit,
    high: HUMAN_CENTIMETRES.high / centimetresAUnit,
  };
  const possibleUnits = [CENTIMETRE, METRE, ...evidence.units.parts.values()];
  const rescaling = { usual, factors: possibleUnits.map(({ size }) => size / unitOfPlain.size) };
  const plainValues = new Set(Array.from(plainNumbers, (written) => inColumnUnit(written, notation)));
  const endsAsHeight = (value: number): boolean => {
    const result = plainValues.has(value) ? rescaled(value, rescaling) : value;
    return result >= usual.low && result <= usual.high;
  };
  if (!values.every(endsAsHeight)) return undefined;
  return { rescaling, examples: examplesOf(plainNumbers, rescaling, notation), areHeights: true };
}

const FEWEST_VALUES = 4;
/** The most that the logarithms of a column may spread. Where values vary more, none is surprising. */
const WIDEST_SPREAD = 0.4;
/** Values this many times from the typical one, up or down, are too far to be usual and too near to be in another unit. */
const TAIL = { from: 4.5, to: 20 };
/** A column with more than one value and this share of its values there has a long tail, not strays. */
const SHARE_IN_TAIL = 0.01;
/** Usual values are within this many spreads of the typical one, or at least within this factor of it. */
const USUAL = { spreads: 3, leastFactor: 1.8 };
/** With no unit named, these stand for metres among centimetres, grams among kilograms and the like. */
const DECIMAL_SHIFTS = [1e-3, 1e-2, 1e2, 1e3];
/** Units that differ by this factor or less, such as feet and metres, cannot be told apart by size. */
const TOO_ALIKE = 10;

/** Where a column's values lie, if they lie close together. */
function usualRangeOf(values: Float64Array): Rescaling['usual'] | undefined {
  const sample = [...values.subarray(0, BULK_SIZE)];
  const { centre, spread } = bulkOf(sample);
  const timesFromTypical = sample.map((value) => Math.exp(Math.abs(Math.log(value) - centre)));
  const inTail = timesFromTypical.filter((times) => times > TAIL.from && times < TAIL.to).length;
  const isClose = spread <= WIDEST_SPREAD && inTail <= 1 + SHARE_IN_TAIL * sample.length;
  if (sample.length < FEWEST_VALUES || !isClose) return undefined;
  const reach = Math.max(Math.log(USUAL.leastFactor), USUAL.spreads * spread);
  return { low: Math.exp(centre - reach), high: Math.exp(centre + reach) };
}

function outOfScale(
  values: Float64Array,
  { notation, plainNumbers }: Interpreter,
  codes: number[],
): Strays | undefined {
  const usual = usualRangeOf(values);
  if (!usual) return undefined;
  const unitOfPlain = notation.plain;
  const ratios = unitOfPlain
    ? rivalsOf(unitOfPlain).map(({ size }) => size / unitOfPlain.size)
    : DECIMAL_SHIFTS;
  const factors = ratios.filter((ratio) => Math.max(ratio, 1 / ratio) > TOO_ALIKE);
  const rescaling = { usual, factors, spared: codes };
  // A number that names its unit is never doubted.
  const doubted = notation.unit ? plainNumbers : values;
  return { rescaling, examples: examplesOf(doubted, rescaling, notation), areHeights: false };
}

/** `interpreter` is the one that has read the values, and `codes` may stand for “missing”. */
export function findStrays(
  values: Float64Array,
  interpreter: Interpreter,
  codes: number[],
): Strays | undefined {
  if (interpreter.notation.kind !== 'number') return undefined;
  const strays = amongHeights(values, interpreter) ?? outOfScale(values, interpreter, codes);
  return strays?.examples.length ? strays : undefined;
}
