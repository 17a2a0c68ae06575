import { LONGEST_SIGN, type Unit } from '../../units.ts';
import { type Cell, textOf } from '../source.ts';
import { readAnswer } from './answers.ts';
import { factorToBulk, usualRange } from './bulk.ts';
import { scaledBy } from './measures.ts';
import { type ColonReading, readColonTime, readMoment } from './moments.ts';
import { Evidence, type Notation } from './notation.ts';
import { emptyReading, readNumber } from './numbers.ts';
import { converted } from './unit-votes.ts';

/** Reads a column's cells in one notation, and shows each to the evidence. */
export class Interpreter {
  /** The numbers with no unit that were taken to be in another one than the rest, and what each became. */
  readonly strays = new Map<number, number>();
  private readonly reading = emptyReading();
  private readonly usual: [low: number, high: number];

  constructor(
    readonly notation: Notation,
    readonly evidence = new Evidence(),
  ) {
    this.usual = notation.bulk ? usualRange(notation.bulk) : [-Infinity, Infinity];
  }

  /** NaN for a cell that is not a value in this notation. */
  read(cell: Cell): number {
    const { reading, notation } = this;
    if (typeof cell === 'number') {
      reading.withPoint = reading.withComma = cell;
      reading.measure = reading.per = reading.multiplier = undefined;
      return Number.isFinite(cell) ? this.number('') : NaN;
    }
    if (!cell) return NaN;
    if (typeof cell === 'string' && readNumber(cell, reading)) return this.number(cell);
    const text = typeof cell === 'string' ? textOf(cell) : '';
    const colon = readColonTime(text);
    if (colon) return this.colonTime(colon, text);
    const moment = readMoment(typeof cell === 'string' ? text : cell);
    if (!moment) return readAnswer(text, reading) ? this.number(text) : NaN;
    this.evidence.addMoment(moment, text);
    if (notation.kind === 'date') return notation.order === 'day-first' ? moment.dayFirst : moment.monthFirst;
    return notation.kind === 'clock' ? moment.seconds : NaN;
  }

  private number(text: string): number {
    const { notation, reading } = this;
    const { withPoint, withComma, measure, multiplier, per } = reading;
    this.evidence.addNumber(reading, text);
    if (per && per !== notation.per) return NaN;
    const first = notation.decimal === '.' ? withPoint : withComma;
    // Among distances “5k” is 5 km, and among temperatures “310K” is 310 K.
    const scale = multiplier === 'k' && /^(km|K)$/.test(notation.unit?.symbol ?? '') ? 1e3 : notation.scale;
    const written = notation.takesBothMarks && Number.isNaN(first) ? withPoint || withComma : first;
    const value = multiplier && scale ? scaledBy(written, 1 / scale) : written;
    // Among durations, a plain number could be in any unit.
    if (!measure && !notation.plain) return notation.kind === 'number' ? value : NaN;
    if (notation.kind !== 'number' && notation.kind !== 'duration') return NaN;
    return measure ? converted(value, measure, notation) : this.plainNumber(value);
  }

  /** In the unit of the other plain numbers, unless that is far from the bulk and another unit is not. */
  private plainNumber(written: number): number {
    const { bulk, factors = [] } = this.notation;
    const value = converted(written, undefined, this.notation);
    const factor =
      bulk && (value < this.usual[0] || value > this.usual[1]) && factorToBulk(value, factors, bulk);
    if (factor) this.strays.set(written, scaledBy(value, factor));
    return scaledBy(value, factor || 1);
  }

  private colonTime(reading: ColonReading, text: string): number {
    const { kind, colon = 'm:ss', unit } = this.notation;
    this.evidence.addColonTime(reading, text);
    if (kind === 'clock' || kind === 'duration') return reading[kind === 'clock' ? kind : colon];
    // Among answers in hours, 7:30 is seven and a half.
    if (unit?.symbol === 'h') return reading['h:mm'] / 3600;
    return unit?.symbol === 'min' ? reading['m:ss'] / 60 : NaN;
  }

  get unit(): Unit {
    const { kind, unit } = this.notation;
    if (kind !== 'number' || !unit) return { kind };
    const { isPrefix, label: symbol = unit.symbol } = unit;
    if (isPrefix) return { kind, prefix: /\p{L}\.?$/u.test(symbol) ? `${symbol} ` : symbol };
    return { kind, suffix: (/^[%°]/.test(symbol) ? symbol : ` ${symbol}`).slice(0, LONGEST_SIGN) };
  }
}
