import { greatest, group, least, sort, sum } from 'd3-array';
import { formatList } from '../../../i18n/format.ts';
import { sentences, t } from '../../../i18n/translate.ts';
import { type Bulk, BULK_SIZE, bulkOf } from './bulk.ts';
import { type Measure, measureInName, MINUTE, rivalsOf, scaledBy, SPELLED_DURATION } from './measures.ts';
import type { NumberReading } from './numbers.ts';

/** What a column's amounts are given in. */
export interface UnitChoice {
  unit?: Measure;
  /** The unit of its plain numbers. */
  plain?: Measure;
  /** Among times, “45m” is minutes; among “900k”, it is millions. */
  loneM?: 'minutes' | 'millions';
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
const SCALES: [pattern: RegExp, size: number][] = [
  [/thousands|in thousand|000s?\)|\(\p{Sc}?k\)/iu, 1e3],
  [/millions|in million|\(million|\(\p{Sc}m\)|\bmio\b/iu, 1e6],
  [/billions|in billion|\(billion|\bbn\b/i, 1e9],
];
const totalOf = (votes: Vote[]): number => sum(votes, ({ count }) => count);

/** Whether enough of the cells that end in some word end in this one. */
export const isAgreedWord = (count: number, worded: number): boolean => count >= 2 && count >= 0.75 * worded;

/** Among plain numbers, 1/2 is a half and not a score. */
const couldBeFraction = ({ dimension, size }: Measure): boolean => dimension === 'score' && size >= 1 / 4;

/** An amount in the column's unit; NaN if it cannot be converted. */
export function converted(
  value: number,
  written: Measure | undefined,
  { unit, plain, loneM, scale = 1 }: UnitChoice,
): number {
  if (written?.symbol === 'm' && loneM === 'millions') return scaledBy(value, 1e6 / scale);
  const measure = written?.symbol === 'm' && loneM ? MINUTE : (written ?? plain);
  if (!measure) return value;
  if (measure.dimension === unit?.dimension) return scaledBy(value, measure.size / unit.size);
  return couldBeFraction(measure) && value * measure.size < 1
    ? converted(value * measure.size, undefined, { unit, plain })
    : NaN;
}

/** Counts the units that a column's cells name. */
export class UnitVotes {
  plain = 0;
  scaled = 0;
  private readonly votes = new Map<string, Vote>();
  private readonly plainSizes: number[] = [];
  private readonly rates = new Map<string, number>();

  add(reading: NumberReading): void {
    // Kept this short for the plain numbers of a large file.
    if (reading.measure || reading.isScaled || reading.per) this.addDecorated(reading);
    else if (++this.plain <= BULK_SIZE) this.plainSizes.push(reading.withPoint || reading.withComma);
  }

  private addDecorated({ withPoint, withComma, measure, isScaled, per }: NumberReading): void {
    if (per && (this.rates.has(per) || this.rates.size < MOST_UNITS))
      this.rates.set(per, (this.rates.get(per) ?? 0) + 1);
    if (isScaled) this.scaled++;
    if (!measure) return;
    const vote = this.votes.get(measure.symbol) ?? { measure, count: 0, sizes: [] };
    if (vote.count++ === 0 && this.votes.size < MOST_UNITS) this.votes.set(measure.symbol, vote);
    if (vote.count <= BULK_SIZE) vote.sizes.push(withPoint || withComma);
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

  private meaningOfM(named?: Measure): UnitChoice['loneM'] {
    const all = [named, ...Array.from(this.votes.values(), ({ measure }) => measure)];
    const has = (kind: string): boolean => all.some((one) => one?.dimension === kind && one.symbol !== 'm');
    if (!this.votes.has('m') || has('length') || named?.symbol === 'm') return undefined;
    return has('time') ? 'minutes' : this.scaled > 0 ? 'millions' : undefined;
  }

  private seen(loneM: UnitChoice['loneM']): Vote[] {
    const meant = (vote: Vote): Vote[] => (loneM === 'minutes' ? [{ ...vote, measure: MINUTE }] : []);
    return [...this.votes.values()].flatMap((vote) =>
      loneM && vote.measure.symbol === 'm' ? meant(vote) : vote,
    );
  }

  /** The commonest unit of the commonest dimension. Plain numbers vote for the unit that the header names, or that suits them. */
  choose(name: string): UnitChoice {
    if (this.votes.size + this.scaled + this.rates.size === 0) return {};
    const inName = measureInName(name);
    const loneM = this.meaningOfM(inName);
    const seen = this.seen(loneM);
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
    return {
      unit,
      plain,
      bulk: plain && this.plain > 0 ? bulkOf(rivals.flatMap(inUnit)) : undefined,
      factors: plain && rivalsOf(plain, this.votes).map(({ size }) => size / plain.size),
      isGuess: !inName,
      loneM,
      // Among distances “5k” is 5 km, and among temperatures “310K” is 310 K.
      scale:
        unit?.symbol === 'km' || unit?.symbol === 'K' ? 1e3 : SCALES.find(([one]) => one.test(name))?.[1],
      per: greatest(this.rates, ([, count]) => count)?.[0],
    };
  }

  /** What was converted, guessed or skipped under this choice. */
  doubts({ unit, plain, loneM, isGuess, per }: UnitChoice): (string | false)[] {
    const rates = [...this.rates.keys()];
    const ofRates =
      rates.length > 1 &&
      t('The column mixes rates (per {units}). Only those per “{unit}” were kept.', {
        units: formatList(rates, 'plain'),
        unit: per ?? '',
      });
    if (!unit) return [ofRates];
    const measures = this.seen(loneM)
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
      ofRates,
    ];
  }
}
