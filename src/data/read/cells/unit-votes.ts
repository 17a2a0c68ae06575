import { greatest, group, least, sum } from 'd3-array';
import {
  type Measure,
  measureInName,
  measuresOf,
  MINUTE,
  scaledBy,
  scaleInName,
  SPELLED_DURATION,
} from './measures.ts';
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
}

interface Vote {
  measure: Measure;
  count: number;
  sizes?: Sizes;
}

const SIZES_KEPT = 500;

/** The typical size of the first positive numbers. */
class Sizes {
  private logs = 0;
  private count = 0;

  add(value: number): void {
    if (this.count === SIZES_KEPT || !(value > 0)) return;
    this.logs += Math.log(value);
    this.count++;
  }

  get typical(): number {
    return Math.exp(this.logs / this.count);
  }
}

/** Plain numbers within this factor of the others are in the same unit. */
const ALIKE = 3;
const MOST_UNITS = 200;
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
  private readonly plainSizes = new Sizes();
  private readonly rates = new Map<string, number>();

  add(reading: NumberReading): void {
    // Kept this short for the plain numbers of a large file.
    if (reading.measure || reading.isScaled || reading.per) this.addDecorated(reading);
    else if (++this.plain <= SIZES_KEPT) this.plainSizes.add(reading.withPoint || reading.withComma);
  }

  private addDecorated({ withPoint, withComma, measure, isScaled, per }: NumberReading): void {
    if (per && (this.rates.has(per) || this.rates.size < MOST_UNITS))
      this.rates.set(per, (this.rates.get(per) ?? 0) + 1);
    if (isScaled) this.scaled++;
    if (!measure) return;
    const vote = this.votes.get(measure.symbol) ?? { measure, count: 0, sizes: new Sizes() };
    if (vote.count++ === 0 && this.votes.size < MOST_UNITS) this.votes.set(measure.symbol, vote);
    vote.sizes?.add(withPoint || withComma);
  }

  /** The unit in which the plain numbers come nearest to those that name theirs: beside “1 hour”, 20 and 35 are minutes. */
  private guessPlain(seen: Vote[]): Measure | undefined {
    const { measure, sizes } = greatest(seen, ({ count }) => count) ?? {};
    const rivals = measuresOf(measure?.dimension ?? '');
    if (!measure || !sizes || this.plain === 0 || rivals.length < 2) return undefined;
    const misfit = ({ size }: Measure): number =>
      Math.abs(Math.log((this.plainSizes.typical * size) / (sizes.typical * measure.size)));
    const isAlike = measure.symbol !== SPELLED_DURATION.symbol && !(misfit(measure) > Math.log(ALIKE));
    return isAlike ? measure : least(rivals, misfit);
  }

  private meaningOfM(named?: Measure): UnitChoice['loneM'] {
    const others = [named, ...Array.from(this.votes.values(), ({ measure }) => measure)].filter(
      (one) => one?.symbol !== 'm',
    );
    const has = (dimension: string): boolean => others.some((one) => one?.dimension === dimension);
    if (!this.votes.has('m') || has('length') || named?.symbol === 'm') return undefined;
    return has('time') ? 'minutes' : this.scaled > 0 ? 'millions' : undefined;
  }

  private seen(loneM: UnitChoice['loneM']): Vote[] {
    return [...this.votes.values()].flatMap((vote) =>
      vote.measure.symbol !== 'm' || !loneM
        ? [vote]
        : loneM === 'minutes'
          ? [{ ...vote, measure: MINUTE }]
          : [],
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
    const all = named && this.plain > 0 ? [...seen, { measure: named, count: this.plain }] : seen;
    const rivals =
      greatest([...group(all, ({ measure }) => measure.dimension).values()].filter(isUsable), totalOf) ?? [];
    const support = ({ measure }: Vote): number =>
      totalOf(rivals.filter((other) => other.measure.symbol === measure.symbol));
    const unit = greatest(
      rivals,
      (a, b) => support(a) - support(b) || b.measure.size - a.measure.size,
    )?.measure;
    return {
      unit,
      plain: named?.dimension === unit?.dimension ? named : undefined,
      isGuess: !inName,
      loneM,
      // Among distances “5k” is 5 km, and among temperatures “310K” is 310 K.
      scale: unit?.symbol === 'km' || unit?.symbol === 'K' ? 1e3 : scaleInName(name),
      per: greatest(this.rates, ([, count]) => count)?.[0],
    };
  }

  /** What was converted, guessed or skipped under this choice. */
  doubts({ unit, plain, loneM, isGuess, per }: UnitChoice): string[] {
    const rates =
      this.rates.size > 1
        ? [
            `The column mixes rates (per ${[...this.rates.keys()].join(', ')}). Only those per “${per}” were kept.`,
          ]
        : [];
    if (!unit) return rates;
    const seen = this.seen(loneM).filter(
      ({ measure }) => !measure.isUnknown && (unit.dimension === 'score' || !couldBeFraction(measure)),
    );
    const measures = [...seen.map(({ measure }) => measure), ...(plain && this.plain > 0 ? [plain] : [])];
    const others = (isConvertible: boolean): string[] => [
      ...new Set(
        measures
          .filter(({ dimension, size }) =>
            dimension === unit.dimension ? isConvertible && size !== unit.size : !isConvertible,
          )
          .map(({ symbol }) => symbol),
      ),
    ];
    const [alike, foreign] = [others(true), others(false)];
    const mixes = (symbols: string[]): string =>
      `The column mixes units (${[unit.symbol, ...symbols].join(', ')}).`;
    const isSpelled = unit.symbol === SPELLED_DURATION.symbol;
    const couldDiffer = plain ? isGuess === true : unit.symbol === '%' && this.plainSizes.typical < 1;
    const doubts: [applies: boolean, text: string][] = [
      [alike.length > 0 && !isSpelled, `${mixes(alike)} They were converted to “${unit.symbol}”.`],
      [
        foreign.length > 0,
        `${mixes(foreign)} Cells that cannot be converted to “${unit.symbol}” were skipped.`,
      ],
      [
        this.plain > 0 && couldDiffer,
        `Numbers with no unit were taken to be in “${(plain ?? unit).symbol}”.`,
      ],
    ];
    return [...doubts.flatMap(([applies, text]) => (applies ? [text] : [])), ...rates];
  }
}
