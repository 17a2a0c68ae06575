import type { Unit } from '../../units.ts';
import type { Cell } from '../source.ts';
import { type DateOrder, type MomentReading, readMoment } from './moments.ts';
import { type DecimalMark, emptyReading, readNumber } from './numbers.ts';

/** How a whole column is read. */
export interface Notation {
  kind: Unit['kind'];
  decimal: DecimalMark;
  order: DateOrder;
}

/** Cells that can be read only the first way, only the second, or both ways with different results. */
class Votes {
  first = 0;
  second = 0;
  undecided = 0;
  /** A cell of the last sort. */
  example = '';

  add(first: number, second: number, text: string): void {
    if (first === second) return;
    if (Number.isNaN(second)) this.first++;
    else if (Number.isNaN(first)) this.second++;
    else if (this.undecided++ === 0) this.example = text.trim();
  }

  winner<Choice>(first: Choice, second: Choice): Choice | undefined {
    return this.first === this.second ? undefined : this.first > this.second ? first : second;
  }

  get isAmbiguous(): boolean {
    return this.undecided > 0 && this.first === this.second;
  }
}

/** Reads a column's cells in one notation, while it gathers the evidence for which notation is right. */
export class Interpreter {
  readonly decimals = new Votes();
  readonly orders = new Votes();
  /** Currency and percent signs, each with the side that it stands on. */
  readonly signs = new Map<string, 'prefix' | 'suffix'>();
  numbers = 0;
  moments = 0;
  /** Moments with a time other than midnight, or with no date. */
  times = 0;
  plainDates = 0;
  timesOrDates = 0;
  private readonly reading = emptyReading();

  constructor(readonly notation: Notation) {}

  /** NaN for a cell that is not a value in this notation. */
  read(cell: Cell): number {
    if (typeof cell === 'number') {
      if (!Number.isFinite(cell)) return NaN;
      this.numbers++;
      return this.notation.kind === 'number' ? cell : NaN;
    }
    if (!cell) return NaN;
    if (typeof cell === 'string' && readNumber(cell, this.reading)) return this.number(cell);
    const moment = readMoment(cell);
    return moment ? this.moment(moment, typeof cell === 'string' ? cell : '') : NaN;
  }

  private number(text: string): number {
    const { withPoint, withComma, prefix, suffix } = this.reading;
    this.numbers++;
    this.decimals.add(withPoint, withComma, text);
    if (prefix || suffix) this.signs.set(prefix || suffix, prefix ? 'prefix' : 'suffix');
    if (this.notation.kind !== 'number') return NaN;
    return this.notation.decimal === '.' ? withPoint : withComma;
  }

  private moment({ seconds, dayFirst, monthFirst, isEither }: MomentReading, text: string): number {
    const hasDate = !(Number.isNaN(dayFirst) && Number.isNaN(monthFirst));
    this.moments++;
    if (hasDate) this.orders.add(dayFirst, monthFirst, text);
    if (isEither) this.timesOrDates++;
    else if (Number.isNaN(seconds)) this.plainDates++;
    else if (seconds > 0 || !hasDate) this.times++;
    const { kind, order } = this.notation;
    if (kind === 'date') return order === 'day-first' ? dayFirst : monthFirst;
    return kind === 'clock' ? seconds : NaN;
  }

  /** The notation that the cells so far support. Where they say nothing, it is `otherwise`. */
  verdict(otherwise: Notation): Notation {
    // Timestamps that are all at midnight are dates.
    const isClock = this.times > this.plainDates || (this.timesOrDates > 0 && this.plainDates === 0);
    const kind = this.numbers >= this.moments ? 'number' : isClock ? 'clock' : 'date';
    return {
      kind,
      decimal: (kind === 'number' && this.decimals.winner<DecimalMark>('.', ',')) || otherwise.decimal,
      order:
        (kind === 'date' && this.orders.winner<DateOrder>('day-first', 'month-first')) || otherwise.order,
    };
  }

  get unit(): Unit {
    const { kind } = this.notation;
    if (kind !== 'number' || this.signs.size !== 1) return { kind };
    const [[sign, side]] = this.signs;
    if (sign === '%') return { kind, suffix: sign };
    const gap = /\p{L}\.?$/u.test(sign) ? ' ' : '';
    return side === 'prefix' ? { kind, prefix: sign + gap } : { kind, suffix: ` ${sign}` };
  }
}
