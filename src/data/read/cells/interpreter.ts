import { LONGEST_SIGN, type Unit } from '../../units.ts';
import { type Cell, textOf } from '../source.ts';
import { readAnswer } from './answers.ts';
import { scaledBy } from './measures.ts';
import { type ColonReading, readColonTime, readMoment } from './moments.ts';
import { Evidence, type Notation } from './notation.ts';
import { emptyReading, readNumber } from './numbers.ts';
import { rescaled } from './rescaling.ts';
import { converted } from './unit-choice.ts';

const MOST_PLAIN_VALUES = 5000;

/** Reads a column's cells in one notation, and shows each to the evidence. */
export class Interpreter {
  /** In a column with a unit, the numbers that name none, as written. */
  readonly plainNumbers = new Set<number>();
  private readonly reading = emptyReading();

  constructor(
    readonly notation: Notation,
    readonly evidence = new Evidence(),
  ) {}

  /** NaN for a cell that is not a value in this notation. */
  read(cell: Cell): number {
    const { reading, notation } = this;
    if (typeof cell === 'number') {
      reading.withPoint = reading.withComma = cell;
      reading.measure = reading.parts = reading.per = reading.multiplier = undefined;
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
    const written = notation.takesBothMarks && Number.isNaN(first) ? withPoint || withComma : first;
    // Among durations, a plain number could be in any unit.
    if (notation.kind !== 'number' && !(notation.kind === 'duration' && (measure ?? notation.plain)))
      return NaN;
    if (!measure && !multiplier) return this.plainNumber(written);
    if (!measure && notation.unitOfK && multiplier?.toLowerCase() === 'k')
      return converted(scaledBy(written, 1 / 1000), notation.unitOfK, notation);
    const value = multiplier && notation.scale ? scaledBy(written, 1 / notation.scale) : written;
    return converted(value, measure, notation);
  }

  private plainNumber(written: number): number {
    const { notation, plainNumbers } = this;
    // Nearly every cell of a large file ends here.
    if (!notation.unit && !notation.rescaling) return written;
    if (plainNumbers.size < MOST_PLAIN_VALUES) plainNumbers.add(written);
    const value = converted(written, undefined, notation);
    return notation.rescaling ? rescaled(value, notation.rescaling) : value;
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
