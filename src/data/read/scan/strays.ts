import { BULK_SIZE, bulkOf } from '../cells/bulk.ts';
import type { Interpreter } from '../cells/interpreter.ts';
import { CENTIMETRE, METRE, rivalsOf } from '../cells/measures.ts';
import { rescaled, type Rescaling } from '../cells/rescaling.ts';
import { converted } from '../cells/unit-choice.ts';
import { whole, within } from '../words/index.ts';

/** Plain numbers that seem to be in another unit than the rest, such as 1.75 among heights in centimetres. */
export interface Strays {
  rescaling: Rescaling;
  /** The first of them, as written and as they would be rescaled. */
  examples: { written: number; value: number }[];
  /** Only people's heights are rescaled unasked. */
  areHeights: boolean;
}

export const MOST_EXAMPLES = 10;
const HEIGHT_HEADINGS = [within('heightWords'), whole('heightNames')];
const HUMAN_CENTIMETRES = { low: 120, high: 220 };
const DECIMAL_SHIFTS = [1e-3, 1e-2, 1e2, 1e3];
/** Closer units, such as feet and metres, cannot be told apart by size. */
const SMALLEST_FACTOR = 10;
const FEWEST_VALUES = 4;
/** In logarithms. A wider column holds values of any size. */
const WIDEST_SPREAD = 0.4;

function examplesOf(
  numbers: Iterable<number>,
  rescaling: Rescaling,
  { notation }: Interpreter,
): Strays['examples'] {
  const { low, high } = rescaling.usual;
  const found = new Map<number, number>();
  for (const written of numbers) {
    const plain = notation.plain ? converted(written, undefined, notation) : written;
    if (plain >= low && plain <= high) continue;
    const value = rescaled(plain, rescaling);
    if (value !== plain) found.set(written, value);
    if (found.size > MOST_EXAMPLES) break;
  }
  return Array.from(found, ([written, value]) => ({ written, value }));
}

/** A number can be a person's height in only one of the usual units. Every value must be one, or nothing is assumed. */
function amongHeights(values: Float64Array, interpreter: Interpreter): Strays | undefined {
  const { notation, evidence, plainNumbers } = interpreter;
  const { unit, plain, isGuess } = notation;
  if (!unit || !plain || !isGuess || unit.dimension !== METRE.dimension) return undefined;
  const { parts, votes } = evidence.units;
  const isMetric = [...votes.keys()].every((symbol) => symbol === 'cm' || symbol === 'm');
  const isAsked = HEIGHT_HEADINGS.some((words) => words.test(evidence.name));
  if (!(isMetric && isAsked) && !(parts.has('ft') && parts.has('in'))) return undefined;

  const usual = { low: HUMAN_CENTIMETRES.low / unit.size, high: HUMAN_CENTIMETRES.high / unit.size };
  const factors = [CENTIMETRE, METRE, ...parts.values()].map(({ size }) => size / plain.size);
  const rescaling = { usual, factors };
  const isHuman = (value: number): boolean => value >= usual.low && value <= usual.high;
  const plainValues = Array.from(plainNumbers, (written) => converted(written, undefined, notation));
  const mended = new Set(plainValues.filter((value) => isHuman(rescaled(value, rescaling))));
  // Nobody gives their height as a bare 2.
  if (plainNumbers.has(2) || !values.every((value) => isHuman(value) || mended.has(value))) return undefined;
  return { rescaling, examples: examplesOf(plainNumbers, rescaling, interpreter), areHeights: true };
}

function outOfScale(values: Float64Array, interpreter: Interpreter, codes: number[]): Strays | undefined {
  const first = [...values.subarray(0, BULK_SIZE)];
  const { centre, spread } = bulkOf(first);
  // With values between them and the bulk, they are only the end of a long tail.
  const between = first
    .map((value) => Math.abs(Math.log(value) - centre))
    .filter((gap) => gap > 1.5 && gap < 3);
  if (first.length < FEWEST_VALUES || !(spread <= WIDEST_SPREAD) || between.length > 1 + first.length / 100)
    return undefined;

  const { unit, plain } = interpreter.notation;
  const reach = Math.max(Math.log(1.8), 3 * spread);
  const usual = { low: Math.exp(centre - reach), high: Math.exp(centre + reach) };
  const ratios = plain ? rivalsOf(plain).map(({ size }) => size / plain.size) : DECIMAL_SHIFTS;
  const factors = ratios.filter((ratio) => Math.max(ratio, 1 / ratio) > SMALLEST_FACTOR);
  const rescaling = { usual, factors, spared: codes };
  const examples = examplesOf(unit ? interpreter.plainNumbers : values, rescaling, interpreter);
  return { rescaling, examples, areHeights: false };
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
