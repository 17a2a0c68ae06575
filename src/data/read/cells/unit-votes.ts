import { greatest, group, sum } from 'd3-array';
import { type Measure, MINUTE, scaledBy, SPELLED_DURATION } from './measures.ts';

/** What a column's amounts are given in. */
export interface UnitChoice {
  unit?: Measure;
  /** The unit of its plain numbers, where its header says so. */
  plain?: Measure;
  /** Among times, “45m” is minutes; among “900k”, it is millions. */
  loneM?: 'minutes' | 'millions';
}

interface Vote {
  measure: Measure;
  count: number;
}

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
  { unit, plain, loneM }: UnitChoice,
): number {
  if (written?.symbol === 'm' && loneM === 'millions') return scaledBy(value, 1e6);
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

  add(measure: Measure): void {
    const vote = this.votes.get(measure.symbol);
    if (vote) vote.count++;
    else if (this.votes.size < MOST_UNITS) this.votes.set(measure.symbol, { measure, count: 1 });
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

  /** The commonest unit of the commonest dimension. Plain numbers vote for the unit that the header names. */
  choose(named?: Measure): UnitChoice {
    if (this.votes.size === 0) return {};
    const loneM = this.meaningOfM(named);
    const seen = this.seen(loneM);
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
    return { unit, plain: named?.dimension === unit?.dimension ? named : undefined, loneM };
  }

  /** What was converted, guessed or skipped under this choice. */
  doubts({ unit, plain, loneM }: UnitChoice): string[] {
    if (!unit) return [];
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
    const couldDiffer = ['time', 'length', 'mass', 'volume', 'speed'].includes(unit.dimension);
    const doubts: [applies: boolean, text: string][] = [
      [alike.length > 0 && !isSpelled, `${mixes(alike)} They were converted to “${unit.symbol}”.`],
      [
        foreign.length > 0,
        `${mixes(foreign)} Cells that cannot be converted to “${unit.symbol}” were skipped.`,
      ],
      [
        this.plain > 0 && !plain && couldDiffer && !isSpelled,
        `Numbers with no unit were taken to be in “${unit.symbol}”.`,
      ],
    ];
    return doubts.flatMap(([applies, text]) => (applies ? [text] : []));
  }
}
