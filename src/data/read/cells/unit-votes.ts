import { greatest, group, least, sort, sum } from 'd3-array';
import { formatCount, formatList } from '../../../i18n/format.ts';
import { msg, sentences, t } from '../../../i18n/translate.ts';
import { numbersOf, partsOf, within, wordsFor } from '../words/index.ts';
import { type Bulk, BULK_SIZE, bulkOf } from './bulk.ts';
import { measureInName, MINUTE, PESO, rivalsOf, scaledBy, SPELLED_DURATION } from './measures.ts';
import type { Measure } from './measures.ts';
import { CURRENCY, type NumberReading } from './numbers.ts';

/** What a column's amounts are given in. */
export interface UnitChoice {
  unit?: Measure;
  /** The unit of its plain numbers. */
  plain?: Measure;
  /** The unit or the multiplier that a word is here. Among times, “45m” is minutes; among “900k”, it is millions. */
  senses?: [symbol: string, sense: Measure | number][];
  /** Whether `plain` comes from the size of the numbers, and not from the header. */
  isGuess?: boolean;
  /** What plain numbers are multiples of. Among millions, “40 million” is 40. */
  scale?: number;
  /** The commonest rate. Amounts at another cannot be compared. */
  per?: string;
  /** Where the values lie, in `unit`, and what the units that a plain number could be in are, as multiples of `plain`. */
  bulk?: Bulk;
  factors?: number[];
}

interface Vote {
  measure: Measure;
  count: number;
  /** The first values. */
  sizes: number[];
}

/** Plain numbers within this factor of the others are in the same unit, unless a very different one fits far better. */
const ALIKE = 3;
const MOST_UNITS = 200;
/** What a header says that its plain numbers are multiples of, as “Population (millions)” does. */
const SCALES = partsOf('scales').map(([size, words]) => [within(words), Number(size)] as const);
const SHORT = [...numbersOf('shortMultipliers')];
const MIXED_RATES = msg('The column mixes rates (per {units}). Only those per “{unit}” were kept.');
const MONEY = new RegExp(`^(?:${CURRENCY}|pesos)$`, 'u');
export const AS_MINUTES = wordsFor('minutesAmongTimes').map((word): [string, Measure] => [word, MINUTE]);
const totalOf = (votes: Vote[]): number => sum(votes, ({ count }) => count);

/** Whether enough of the cells that end in some word end in this one. */
export const isAgreedWord = (count: number, worded: number): boolean => count >= 2 && count >= 0.75 * worded;

/** Among plain numbers, 1/2 is a half and not a score. */
const couldBeFraction = ({ dimension, size }: Measure): boolean => dimension === 'score' && size >= 1 / 4;

const senseOf = (written: Measure, senses: UnitChoice['senses']): Measure | number =>
  senses?.find(([symbol]) => symbol === written.symbol)?.[1] ?? written;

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

/** Counts the units that a column's cells name. */
export class UnitVotes {
  plain = 0;
  private bare = 0;
  private readonly multipliers = new Set<string>();
  private readonly votes = new Map<string, Vote>();
  private readonly plainSizes: number[] = [];
  private readonly rates = new Map<string, number>();

  add(reading: NumberReading): void {
    // Kept this short for the plain numbers of a large file.
    if (reading.measure || reading.multiplier || reading.per) this.addDecorated(reading);
    else if (++this.plain <= BULK_SIZE) this.plainSizes.push(reading.withPoint || reading.withComma);
  }

  private addDecorated({ withPoint, withComma, measure, multiplier, per }: NumberReading): void {
    if (per && (this.rates.has(per) || this.rates.size < MOST_UNITS))
      this.rates.set(per, (this.rates.get(per) ?? 0) + 1);
    if (multiplier) this.multipliers.add(multiplier);
    if (!measure) return void this.bare++;
    const vote = this.votes.get(measure.symbol) ?? { measure, count: 0, sizes: [] };
    if (vote.count++ === 0 && this.votes.size < MOST_UNITS) this.votes.set(measure.symbol, vote);
    if (vote.count <= BULK_SIZE) vote.sizes.push(withPoint || withComma);
  }

  /** Whether the amounts are money, or else all in one unit. */
  get sort(): 'money' | 'alike' | 'mixed' {
    if ([...this.votes.keys()].some((symbol) => MONEY.test(symbol))) return 'money';
    return this.votes.size + this.multipliers.size > 1 ? 'mixed' : 'alike';
  }

  /** The unit in which the plain numbers come nearest to those that name theirs: beside “1 hour”, 20 and 35 are minutes. */
  private guessPlain(seen: Vote[]): Measure | undefined {
    // A stray word must not win a tie against a real unit.
    const { measure, sizes = [] } =
      greatest(seen, (one) => one.count - (one.measure.isUnknown ? 0.5 : 0)) ?? {};
    const rivals = measure && this.plain > 0 ? rivalsOf(measure, this.votes) : [];
    if (!measure || rivals.length < 2) return undefined;
    const gap = bulkOf(this.plainSizes)[0] - bulkOf(sizes)[0];
    const misfit = ({ size }: Measure): number => Math.abs(gap + Math.log(size / measure.size));
    const best = least(rivals, misfit) ?? measure;
    const isFarBetter =
      Math.abs(Math.log2(best.size / measure.size)) > 1 && misfit(best) < misfit(measure) / 3;
    return measure === SPELLED_DURATION || misfit(measure) > Math.log(ALIKE) || isFarBetter ? best : measure;
  }

  private sensesUnder(named?: Measure): UnitChoice['senses'] {
    const all = [named, ...Array.from(this.votes.values(), ({ measure }) => measure)];
    const has = (kind: string): boolean => all.some((one) => one?.dimension === kind && one.symbol !== 'm');
    // “2.1w” is a multiple beside 8500, but not beside 60.
    const isMultiple = ({ measure, sizes }: Vote): boolean =>
      this.multipliers.size > 0 || (!!measure.isUnknown && bulkOf(this.plainSizes)[0] - bulkOf(sizes)[0] > 2);
    if (has('length') || named?.symbol === 'm') return undefined;
    const multiples = [...this.votes.values()].filter(isMultiple).map(({ measure }) => measure.symbol);
    const senses = has('time') ? AS_MINUTES : SHORT.filter(([word]) => multiples.includes(word));
    return has('pesos') ? [...senses, ['$', PESO]] : senses;
  }

  private seen(senses: UnitChoice['senses']): Vote[] {
    return [...this.votes.values()].flatMap((vote) => {
      const measure = senseOf(vote.measure, senses);
      return typeof measure === 'number' ? [] : { ...vote, measure };
    });
  }

  /** The commonest unit of the commonest dimension. Plain numbers vote for the unit that the header names, or that suits them. */
  choose(name: string): UnitChoice {
    if (this.votes.size + this.bare === 0) return {};
    const [scaleWords, scale] = greatest(SCALES, ([one, size]) => (one.test(name) ? size : NaN)) ?? [];
    const inName = measureInName(name.replace(scaleWords ?? '', ' '));
    const senses = this.sensesUnder(inName);
    const seen = this.seen(senses);
    const named = inName ?? this.guessPlain(seen);
    const worded = totalOf(seen.filter(({ measure }) => measure.isUnknown));
    const isUsable = (votes: Vote[]): boolean => {
      if (votes[0].measure.isUnknown) return isAgreedWord(totalOf(votes), worded);
      // With no usual most, 3/15 and 4/2 are more likely to be dates.
      const usual = ({ measure, count }: Vote): boolean =>
        2 * count >= totalOf(votes) && (!couldBeFraction(measure) || count > this.plain);
      return votes[0].measure.dimension !== 'score' || votes.some(usual);
    };
    if (named && this.plain > 0) seen.push({ measure: named, count: this.plain, sizes: this.plainSizes });
    const rivals =
      greatest([...group(seen, ({ measure }) => measure.dimension).values()].filter(isUsable), totalOf) ?? [];
    const support = ({ measure }: Vote): number =>
      totalOf(rivals.filter((other) => other.measure.symbol === measure.symbol));
    const bySize = sort(rivals, ({ measure }) => measure.size);
    const unit = greatest(bySize, support)?.measure;
    const plain = named?.dimension === unit?.dimension ? named : undefined;
    const inUnit = ({ measure, sizes }: Vote): number[] =>
      sizes.map((size) => converted(size, measure, { unit }));
    const bulk = plain && this.plain > 0 ? bulkOf(rivals.flatMap(inUnit)) : undefined;
    const factors = plain && rivalsOf(plain, this.votes).map(({ size }) => size / plain.size);
    const per = greatest(this.rates, ([, count]) => count)?.[0];
    return { unit, plain, bulk, factors, isGuess: !inName, senses, scale, per };
  }

  /** What was converted, guessed or skipped under this choice. */
  doubts({ unit, plain, senses, isGuess, per }: UnitChoice): (string | false)[] {
    const rates = [...this.rates.keys()];
    const ofRates = rates.length > 1 && MIXED_RATES({ units: formatList(rates, 'plain'), unit: per ?? '' });
    const isDoubtful = (word: string): boolean =>
      senses?.some(([one]) => one === word) ||
      (this.multipliers.has(word) && this.plain + this.votes.size === 0);
    const ofMultipliers = SHORT.filter(([word]) => word !== 'm' && isDoubtful(word)).map(([word, size]) =>
      t('“{word}” was taken to multiply by {size}.', { word, size: formatCount(size) }),
    );
    if (!unit) return [ofRates, ...ofMultipliers];
    const measures = this.seen(senses)
      .map(({ measure }) => measure)
      .filter((measure) => !measure.isUnknown && (unit.dimension === 'score' || !couldBeFraction(measure)))
      .concat(plain && this.plain > 0 ? plain : []);
    const mixes = (others: Measure[], outcome: string): string | false => {
      const units = formatList([...new Set([unit, ...others].map(({ symbol }) => symbol))], 'plain');
      return others.length > 0 && sentences(t('The column mixes units ({units}).', { units }), outcome);
    };
    const foreign = measures.filter(({ dimension }) => dimension !== unit.dimension);
    const alike = measures.filter((measure) => !foreign.includes(measure) && measure.size !== unit.size);
    const couldDiffer = plain ? isGuess === true : unit.symbol === '%' && bulkOf(this.plainSizes)[0] < 0;
    const guess = t('Numbers with no unit were taken to be in “{unit}”.', { unit: (plain ?? unit).symbol });
    return [
      unit.symbol !== SPELLED_DURATION.symbol &&
        mixes(alike, t('They were converted to “{unit}”.', { unit: unit.symbol })),
      mixes(foreign, t('Cells that cannot be converted to “{unit}” were skipped.', { unit: unit.symbol })),
      this.plain > 0 && couldDiffer && guess,
      unit.isUnknown === true &&
        this.plain + this.bare > 0 &&
        !AS_MINUTES.some(([word]) => word === unit.symbol) &&
        sentences(
          t('Only some numbers end in “{word}”, which was taken for the unit of all.', { word: unit.symbol }),
          t('If it multiplies, as “thousand” does, write those numbers in full.'),
        ),
      ofRates,
      ...ofMultipliers,
    ];
  }
}
