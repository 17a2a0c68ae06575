import { MILLISECONDS_A_DAY, SECONDS_A_DAY } from '../../units.ts';
import { anyOf, numbersOf, pattern } from '../words/index.ts';

export type DateOrder = 'day-first' | 'month-first';

/** A time or date as written, with no time-zone shift. A part that is absent or impossible is NaN. */
export interface MomentReading {
  /** Since midnight. */
  seconds: number;
  /** Days since 1970-01-01, under each order. */
  dayFirst: number;
  monthFirst: number;
  /** Written like 10.03.04, which may be either a time or a date. */
  isEither?: boolean;
}

export const MONTHS = numbersOf('months');
const LONGEST_MOMENT = 60;

const TIME =
  /(?:^|T|,? +(?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d(?:[.,]\d+)?))?|(?= ?[ap]\.?m))(?:\s?([ap])(?:\. ?)?m\.?)?(?: ?(?:Z|UTC|GMT|MES?Z|MSK|[A-Z]{1,4}T)?(?:[+-]\d\d?(?::?\d\d)?)?)$/i;
/** As C and Unix write it, with the year last. */
const TIME_BEFORE_YEAR = /^(\w{3} \w{3}) +(\d\d?) ([\d:]{8}(?: \S+)?) (\d{4})$/;
/** Chinese, Japanese and Korean put “AM” and “PM” first. */
const HALF_DAY_FIRST = pattern` ?(?:(${anyOf('morning')})|${anyOf('afternoon')}|${anyOf('evening')}(?= ?(?:[5-9]|1[01]):)) ?([\d:]+)`;
const MARKED_DATE = pattern`^(\d{4}) ?${anyOf('yearMarks')} ?(\d\d?) ?${anyOf('monthMarks')}(?: ?(\d\d?) ?${anyOf('dayMarks')}?)? ?`;
const MARKED_TIME = pattern`(\d) ?${anyOf('hourMarks')} ?(\d\d)${anyOf('minutesAmongTimes')}?$`;
const FILLERS = new RegExp(` ${anyOf('fillers')} `, 'gi');
const DOTTED_HALF_DAY = /^(\d\d?)\.(?=\d\d ?[ap]\.?m)/i;
const DOTTED_TIME = /(?:^| )(\d\d?)\.(\d\d)\.(\d\d)$/;
const YEAR_FIRST = /^(\d{4})(?:([-/.])(\d\d?)\2(\d\d?)|-(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const NAMED_MONTH =
  /^(?:[a-zà-ÿ]{3,9}\.?,? )??(?:(\d\d?)(?:st|nd|rd|th|er|[.º°])?[- /]?([a-zà-ÿ]{3,10})\.?|([a-zà-ÿ]{3,10})\.? (\d\d?)(?!\d\d$)(?:st|nd|rd|th)?),?[- /]?(\d{4}|\d\d)$/i;

function dayNumber(yearText: string, month: number, day: number): number {
  // Two-digit years pivot at 1969, as in POSIX.
  const year = Number(yearText) + (yearText.length > 2 ? 0 : Number(yearText) < 69 ? 2000 : 1900);
  const time = Date.UTC(year, month - 1, day);
  const exists = month >= 1 && month <= 12 && day >= 1 && time < Date.UTC(year, month, 1);
  return exists ? time / MILLISECONDS_A_DAY : NaN;
}

function readDate(text: string): Pick<MomentReading, 'dayFirst' | 'monthFirst'> {
  let parts = YEAR_LAST.exec(text);
  if (parts) {
    const first = Number(parts[1]);
    const second = Number(parts[3]);
    return { dayFirst: dayNumber(parts[4], second, first), monthFirst: dayNumber(parts[4], first, second) };
  }
  let day = NaN;
  if ((parts = YEAR_FIRST.exec(text))) {
    day = dayNumber(parts[1], Number(parts[3] ?? parts[5]), Number(parts[4] ?? 1));
  } else if ((parts = NAMED_MONTH.exec(text) ?? NAMED_MONTH.exec(text.replace(FILLERS, ' ')))) {
    const name = (parts[2] ?? parts[3]).toLowerCase();
    const month = MONTHS.get(name) ?? MONTHS.get(`${name.slice(0, 3)}*`) ?? NaN;
    day = dayNumber(parts[5], month, Number(parts[1] ?? parts[4]));
  }
  return { dayFirst: day, monthFirst: day };
}

function secondsOf([, hourText, minutes = '0', seconds = '0', half]: RegExpExecArray): number {
  const hour = Number(hourText);
  const pastHour = 60 * Number(minutes) + Number(seconds.replace(',', '.'));
  if (Number(minutes) > 59 || parseInt(seconds) > 60 || (half && hour > 12)) return NaN;
  const total = 3600 * (half ? (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour) + pastHour;
  return total <= SECONDS_A_DAY ? total : NaN;
}

export function readMoment(cell: string | Date): MomentReading | undefined {
  if (cell instanceof Date) {
    const time = cell.getTime();
    const day = Math.floor(time / MILLISECONDS_A_DAY);
    const seconds = (time - day * MILLISECONDS_A_DAY) / 1000;
    return Number.isNaN(time) ? undefined : { seconds, dayFirst: day, monthFirst: day };
  }
  // Web pages and locale formats put no-break spaces in dates, and before AM and PM.
  const written = /[^ -~]/.test(cell)
    ? cell
        .replace(/[\u00a0\u202f]/g, ' ')
        .replaceAll('：', ':')
        .replace(MARKED_DATE, (_, year, month, day = 1) => `${year}-${month}-${day} `)
        .replace(MARKED_TIME, '$1:$2')
        .replace(HALF_DAY_FIRST, (_, am, time) => ` ${time} ${am ? 'am' : 'pm'}`)
        .trim()
    : cell;
  // JavaScript ends a timestamp with its zone's name in brackets.
  const unzoned = written.includes(' GMT') ? written.replace(/ \([^()]*\)$/, '') : written;
  if (unzoned.length > LONGEST_MOMENT) return undefined;
  const startsWithLetter = unzoned >= 'A';
  const text = startsWithLetter
    ? unzoned.replace(TIME_BEFORE_YEAR, '$1 $2 $4 $3')
    : unzoned.replace(DOTTED_HALF_DAY, '$1:');
  const time = TIME.exec(text) ?? DOTTED_TIME.exec(text);
  const isEither = time?.index === 0 && DOTTED_TIME.test(text);
  const dateText = time && !isEither ? text.slice(0, time.index) : text;
  const { dayFirst, monthFirst } = readDate(dateText);
  const seconds = time ? secondsOf(time) : NaN;
  const hasDate = !(Number.isNaN(dayFirst) && Number.isNaN(monthFirst));
  const hasTime = !Number.isNaN(seconds);
  const isValid = isEither
    ? hasDate || hasTime
    : hasDate === (dateText !== '') && hasTime === (time !== null);
  return isValid ? { seconds, dayFirst, monthFirst, isEither: isEither && hasDate && hasTime } : undefined;
}

/** Digits and colons alone, which may be a time of day or a duration. Each is in seconds, or NaN if it cannot be that. */
export interface ColonReading {
  clock: number;
  'h:mm': number;
  'm:ss': number;
}
export type TimeForm = keyof ColonReading;
export const TIME_FORMS = ['clock', 'h:mm', 'm:ss'] as const;

/** Data frames put whole days in front. */
const COLON_TIME = pattern`^(-)?(?:(\d+) days?,? )?(\d{1,6})[:：]([0-5]\d)(?:[:：]([0-5]\d))?(?:[.,](\d+))?(?: ?${anyOf('afterHours')}|((?: ?mins?)?(?: ?/ ?(?:km|mi))?))$`;
const LONGEST_COLON_TIME = 36;

/** With three parts, both kinds of duration are h:mm:ss. */
export function readColonTime(text: string): ColonReading | undefined {
  const parts = text.length <= LONGEST_COLON_TIME && COLON_TIME.exec(text);
  if (!parts) return undefined;
  const [, minus, days, first, second, third, fraction, minutes] = parts as (string | undefined)[];
  const sign = minus ? -1 : 1;
  const sixtieths = 60 * Number(first) + Number(second);
  const withFraction = (seconds: number): number => (fraction ? Number(`${seconds}.${fraction}`) : seconds);
  const long = withFraction(SECONDS_A_DAY * Number(days ?? 0) + 60 * sixtieths + Number(third ?? 0));
  const isMinutes = !third && Boolean(fraction ?? minutes);
  return {
    clock: minus || days || isMinutes || long > SECONDS_A_DAY ? NaN : long,
    'h:mm': isMinutes ? NaN : sign * long,
    'm:ss': sign * (third || days ? long : withFraction(sixtieths)),
  };
}
