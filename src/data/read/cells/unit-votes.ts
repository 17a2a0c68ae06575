import { BULK_SIZE } from './bulk.ts';
import type { Measure } from './measures.ts';
import { CURRENCY, type NumberReading } from './numbers.ts';

/** How many numbers of one sort there are, and the first of them. */
export interface Amounts {
  count: number;
  sizes: number[];
}

export interface Vote extends Amounts {
  measure: Measure;
}

const MOST_UNITS = 200;
const MONEY = new RegExp(`^(?:${CURRENCY}|pesos)$`, 'u');

/** Whether enough of the cells that end in some word end in this one. */
export const isAgreedWord = (count: number, worded: number): boolean => count >= 2 && count >= 0.75 * worded;

function addTo(amounts: Amounts, { withPoint, withComma }: NumberReading): void {
  if (++amounts.count <= BULK_SIZE) amounts.sizes.push(withPoint || withComma);
}

/** Counts the units that a column's cells name. */
export class UnitVotes {
  readonly plain: Amounts = { count: 0, sizes: [] };
  /** Numbers with a multiplier or a rate, but no unit. */
  readonly multiples: Amounts = { count: 0, sizes: [] };
  readonly multipliers = new Set<string>();
  /** By symbol. */
  readonly votes = new Map<string, Vote>();
  /** The units inside amounts that name several, by symbol. */
  readonly parts = new Map<string, Measure>();
  readonly rates = new Map<string, number>();

  add(reading: NumberReading): void {
    // Kept this short for the plain numbers of a large file.
    if (reading.measure || reading.multiplier || reading.per) this.addDecorated(reading);
    else addTo(this.plain, reading);
  }

  private addDecorated(reading: NumberReading): void {
    const { measure, parts = [], multiplier, per } = reading;
    if (per && (this.rates.has(per) || this.rates.size < MOST_UNITS))
      this.rates.set(per, (this.rates.get(per) ?? 0) + 1);
    if (multiplier) this.multipliers.add(multiplier);
    for (const part of parts) this.parts.set(part.symbol, part);
    if (!measure) return addTo(this.multiples, reading);
    const vote = this.votes.get(measure.symbol) ?? { measure, count: 0, sizes: [] };
    if (vote.count === 0 && this.votes.size < MOST_UNITS) this.votes.set(measure.symbol, vote);
    addTo(vote, reading);
  }

  get areMoney(): boolean {
    return [...this.votes.keys()].some((symbol) => MONEY.test(symbol));
  }

  get areMixed(): boolean {
    return !this.areMoney && this.votes.size + this.multipliers.size > 1;
  }
}
