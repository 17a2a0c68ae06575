import type { Unit } from '../../units.ts';
import { within } from '../words/index.ts';
import { AS_MINUTES } from './letters.ts';
import { type Measure, measureInName, SECOND, SPELLED_DURATION } from './measures.ts';
import type { ColonReading, DateOrder, MomentReading, TimeForm } from './moments.ts';
import type { DecimalMark, NumberReading } from './numbers.ts';
import type { Rescaling } from './rescaling.ts';
import { chooseUnits, type UnitChoice, type UnitOverrides } from './unit-choice.ts';
import { UnitVotes } from './unit-votes.ts';

/** How a whole column is read. */
export interface Notation extends UnitChoice {
  kind: Unit['kind'];
  decimal: DecimalMark;
  /** Whether typed answers use either mark for decimals, and neither for thousands. */
  takesBothMarks?: boolean;
  /** Whether there is no need to ask what 1.345 is. */
  isMarkSure?: boolean;
  order: DateOrder;
  /** What 12:34 is, in a column of durations. */
  colon?: Exclude<TimeForm, 'clock'>;
  /** For plain numbers that are in another unit than the rest. */
  rescaling?: Rescaling;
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

  get isSplit(): boolean {
    return this.first > 0 && this.second > 0;
  }

  get isAmbiguous(): boolean {
    return this.undecided > 0 && this.first === this.second;
  }
}

const DURATION_NAME = within('durationWords');
const HOURS_NAME = within('hoursWords');
const CLOCK_NAME = within('clockWords');
const DAWN = 6 * 3600;
const NOON = 12 * 3600;
const MINUTES_FORMAT = /(^|[^:m])mm?:ss/i;

/** What a column's cells show about the notation that is right for them. */
export class Evidence {
  readonly decimals = new Votes();
  readonly orders = new Votes();
  readonly units = new UnitVotes();
  /** Of the cells that are only digits and colons: those that no clock shows, and those such as 1:01.33. */
  readonly colons = { all: 0, pastClock: 0, withDecimals: 0, zeros: 0, example: '', twoPartExample: '' };
  /** Of those that a clock shows, the ones in the small hours and the ones after noon. */
  private readonly hours = { small: 0, late: 0 };
  /** The shortest of those that may be h:mm or m:ss, read as m:ss, and the shortest of the others. */
  private readonly shortest = { either: Infinity, sure: Infinity };
  /** Two different whole numbers from 100 up, if there are that many. */
  private readonly largeWholes = new Set<number>();
  /** Of the numbers such as 1.345, those that end in 00. */
  private roundUndecided = 0;
  private hasWholes = false;
  numbers = 0;
  moments = 0;
  /** Moments with a time other than midnight, or with no date. */
  times = 0;
  plainDates = 0;
  timesOrDates = 0;
  timestamps = 0;
  /** Times with AM or PM, and no date. */
  halfDays = 0;

  /** The column's name may say what its cells leave open. */
  constructor(readonly name = '') {}

  addNumber(reading: NumberReading, text: string): void {
    this.units.add(reading);
    if (!reading.measure?.isUnknown) this.numbers++;
    this.decimals.add(reading.withPoint, reading.withComma, text);
    const { withPoint, withComma } = reading;
    if (withComma % 100 === 0 && withPoint < withComma) this.roundUndecided++;
    if (withPoint !== withComma || reading.multiplier) return;
    this.hasWholes = true;
    if (withPoint >= 100 && this.largeWholes.size < 2) this.largeWholes.add(withPoint);
  }

  /** Whether the dot in 1.345 groups thousands. That takes two signs, since $3.469 is a price of fuel. */
  groupingByDots(hasSemicolons: boolean): 'likely' | 'sure' | undefined {
    const { example, undecided } = this.decimals;
    // “1.250 kg” can stand beside “800 g”.
    if (!example.includes('.') || this.units.areMixed) return undefined;
    const settings = Number(this.units.areMoney) + Number(hasSemicolons);
    if (settings > 0 && this.largeWholes.size > 0) return 'sure';
    const areRound = this.roundUndecided === undecided;
    // A table of measurements may pad 3.4 to 3.400. A price is not padded so, nor a column that also has a plain 12.
    const isRoundMoney = areRound && this.units.areMoney;
    if (isRoundMoney || (areRound && this.hasWholes)) return 'likely';
    const signs = settings + this.largeWholes.size;
    return signs > 1 ? 'likely' : undefined;
  }

  addColonTime(reading: ColonReading, text: string): void {
    const { colons } = this;
    const isEither = reading['h:mm'] !== reading['m:ss'] && !Number.isNaN(reading['h:mm']);
    colons.all++;
    if (text === '0:00:00') colons.zeros++;
    if (Number.isNaN(reading.clock)) colons.pastClock++;
    colons.example ||= text.trim();
    if (reading.clock < DAWN) this.hours.small++;
    if (reading.clock >= NOON) this.hours.late++;
    if (isEither) colons.twoPartExample ||= text.trim();
    if (Number.isNaN(reading['h:mm']) && !Number.isInteger(reading['m:ss'])) colons.withDecimals++;
    const sort = isEither ? 'either' : 'sure';
    if (reading['m:ss'] > 0) this.shortest[sort] = Math.min(this.shortest[sort], reading['m:ss']);
  }

  addMoment({ seconds, dayFirst, monthFirst, isEither }: MomentReading, text: string): void {
    const hasDate = !(Number.isNaN(dayFirst) && Number.isNaN(monthFirst));
    this.moments++;
    if (hasDate) this.orders.add(dayFirst, monthFirst, text);
    if (isEither) this.timesOrDates++;
    else if (Number.isNaN(seconds)) this.plainDates++;
    else if (seconds > 0 || !hasDate) this.times++;
    if (hasDate && !isEither && seconds > 0) this.timestamps++;
    if (!hasDate && /m\.?\s*$/i.test(text)) this.halfDays++;
  }

  /** Whether 59:10 is surely m:ss: the header says so, or it is then of a size with times such as 1:02:03. */
  private get isMinutes(): boolean {
    return MINUTES_FORMAT.test(this.name) || this.shortest.sure < 10 * this.shortest.either;
  }

  /** Few people do a thing before dawn, so 0:47:29 and 1:35:54 are lengths of time. Either way they keep their values. */
  private get areAllEarly(): boolean {
    const { all, twoPartExample } = this.colons;
    return (
      !twoPartExample && this.hours.late === 0 && this.hours.small > all / 2 && !CLOCK_NAME.test(this.name)
    );
  }

  private kindOfTimes(chosen?: TimeForm): Notation['kind'] {
    const { all, pastClock, zeros } = this.colons;
    if (chosen && all > 0) return chosen === 'clock' ? chosen : 'duration';
    const isNamedSo = DURATION_NAME.test(this.name) || MINUTES_FORMAT.test(this.name);
    // Many people spend no time on a thing, but few do one on the stroke of midnight.
    const hasZeros = zeros > all / 20 && !CLOCK_NAME.test(this.name);
    const isLength = isNamedSo || hasZeros || this.areAllEarly;
    if (pastClock > this.moments || (all > this.moments && isLength)) return 'duration';
    // Timestamps that are all at midnight are dates.
    const isClock = this.times + all > this.plainDates || (this.timesOrDates > 0 && this.plainDates === 0);
    return isClock ? 'clock' : 'date';
  }

  /** The unit of time that the header names, if any. */
  private get namedTime(): Measure | undefined {
    const named = measureInName(this.name);
    return named?.dimension === 'time' ? named : undefined;
  }

  private unitsUnder(overrides: UnitOverrides): UnitChoice {
    const units = chooseUnits(this.units, this.name, overrides);
    const { namedTime } = this;
    // Under “Hours”, 7:30 can stand beside 7 and 8.
    const takesHeaders = !units.unit && namedTime && this.colons.all > 0;
    return takesHeaders ? { unit: namedTime, plain: namedTime, per: units.per } : units;
  }

  private colonForm(chosen?: TimeForm): Notation['colon'] {
    if (chosen && chosen !== 'clock') return chosen;
    return HOURS_NAME.test(this.name) && !this.isMinutes ? 'h:mm' : 'm:ss';
  }

  /** The notation that the cells so far support. Where they say nothing, it is `otherwise`. */
  verdict(otherwise: Notation, overrides: UnitOverrides & { times?: TimeForm } = {}): Notation {
    const units = this.unitsUnder(overrides);
    // A race that some finish within the minute has 59.90 beside 1:01.33.
    const isRace = this.colons.withDecimals > 0 && !units.unit;
    const isAmounts = !isRace && this.numbers >= this.moments + this.colons.all;
    const isSpelled = units.unit?.symbol === SPELLED_DURATION.symbol;
    const kindOfAmounts = isSpelled ? 'duration' : 'number';
    const kind = isAmounts ? kindOfAmounts : this.kindOfTimes(overrides.times);

    const mark = isAmounts || isRace ? this.decimals.winner<DecimalMark>('.', ',') : undefined;
    const order = kind === 'date' ? this.orders.winner<DateOrder>('day-first', 'month-first') : undefined;
    const notation: Notation = {
      kind,
      decimal: mark ?? otherwise.decimal,
      order: order ?? otherwise.order,
      isMarkSure: otherwise.isMarkSure,
      takesBothMarks: units.unit && this.decimals.isSplit && this.decimals.undecided === 0,
    };
    if (kind === 'number') return { ...notation, ...units };
    if (kind !== 'duration') return notation;
    return {
      ...notation,
      unit: SPELLED_DURATION,
      plain: (isSpelled ? units.plain : this.namedTime) ?? (isRace ? SECOND : undefined),
      isGuess: units.isGuess,
      per: units.per,
      senses: AS_MINUTES,
      colon: this.colonForm(overrides.times),
    };
  }

  /** The other things that the column's times, such as 2:30, could be. */
  otherTimeForms({ kind, colon }: Notation): TimeForm[] {
    const { twoPartExample, pastClock } = this.colons;
    if (this.colons.all === 0 || this.moments > 0) return [];
    if (kind === 'clock' && CLOCK_NAME.test(this.name)) return [];
    if (kind === 'clock' && twoPartExample) return ['m:ss', 'h:mm'];
    if (kind === 'clock') return this.hours.small > this.colons.all / 3 ? ['h:mm'] : [];
    if (!twoPartExample) {
      const isGuess = kind === 'duration' && pastClock === 0 && !DURATION_NAME.test(this.name);
      return isGuess ? ['clock'] : [];
    }
    if (kind !== 'duration' || (colon === 'm:ss' && this.isMinutes)) return [];
    return [colon === 'm:ss' ? 'h:mm' : 'm:ss', ...(pastClock === 0 ? (['clock'] as const) : [])];
  }
}
