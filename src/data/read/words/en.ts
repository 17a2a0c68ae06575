/**
 * The words that the reader knows in English, and the model for every other table. All tables apply to every file.
 *
 * A comma and a space part the entries. Case is ignored, except in a unit of one letter, and an accent may be left off. A space
 * stands for any gap or punctuation between words, a hyphen for one that may be missing, and * for any text.
 */
export const en = {
  // Amounts

  /** After a number, by what they multiply it. */
  multipliers: {
    1e3: 'thousand',
    1e5: 'lakh, lakhs',
    1e6: 'mn, mio, million, millions',
    1e7: 'crore, crores',
    1e9: 'bn, billion, billions',
    1e12: 'tn, trillion, trillions',
  },
  /**
   * Those that may mean something else. Unless listed above too, they multiply only where that brings them nearer to
   * the other numbers. The reader says when it has guessed.
   */
  shortMultipliers: { 1e6: 'm' },
  /** In a heading, by what its plain numbers are multiples of. */
  scales: {
    1e3: '*thousands*, in thousand, 000), 000s), (k), ($k), (€k), (£k), (¥k), (₹k)',
    1e6: '*millions*, in million, (million, ($m), (€m), (£m), (¥m), (₹m), mio',
    1e9: '*billions*, in billion, (billion, bn',
  },
  /** By their symbols in `cells/measures.ts`. Each may also take an s. Where the symbol is a word, the first is shown. */
  units: {
    ms: 'msec, millisecond',
    s: 'sec, second',
    min: 'minute',
    h: 'H, hr, hour',
    days: 'days, d, day',
    weeks: 'weeks, wk, week',
    months: 'months, mo, month',
    years: 'years, y, yr, yo, year',
    mm: 'millimeter, millimetre',
    cm: 'centimeter, centimetre',
    m: 'meter, metre',
    km: 'kilometer, kilometre',
    in: `", '', inch, inches`,
    ft: `', foot, feet`,
    yd: 'yard',
    mi: 'mile',
    mg: 'milligram',
    g: 'gram',
    kg: 'kilo, kilogram',
    oz: 'ounce',
    lb: 'pound',
    st: 'stone',
    ml: 'milliliter, millilitre',
    l: 'L, liter, litre',
    'km/h': 'kph, kmh',
    '°C': 'celsius',
    '°F': 'fahrenheit',
    '%': 'percent',
    $: 'dollar',
    US$: 'usd',
    '€': 'eur, euro',
    '£': 'gbp',
    '¥': 'yuan, rmb, cny',
  },
  /** Minutes among times, and something else elsewhere. */
  minutesAmongTimes: 'm',
  /** After a number, these are no unit: “7 or less”. Nor is a month. */
  notUnits: 'or, plus, and, to',
  /** Between the parts of an amount or a date: “1 hour and 5 minutes”, “5 de mayo”. */
  fillers: 'and',
  half: 'and a half',
  hedgesBefore: 'about, around, approx, approximately, roughly, maybe, probably, usually, like, circa, ca',
  hedgesAfter: '-ish, or so, approx, old, I think',
  /** An amount with one of these is read as its lowest value. */
  orMore: 'or more, or over, or above, or older, and more, and over, and above, and older, and up',
  /** Before the period of a rate: “3 hours a week”. */
  per: 'per, a, an, each',
  /** Periods that count as a day there. */
  night: 'night',
  /** In a score: “8 out of 10”. */
  outOf: 'out of',

  // Dates and times

  /** A * here can only follow three letters. */
  months: {
    1: 'jan, jan*',
    2: 'feb, feb*',
    3: 'mar, mar*',
    4: 'apr, apr*',
    5: 'may, may*',
    6: 'jun, jun*',
    7: 'jul, jul*',
    8: 'aug, aug*',
    9: 'sep, sep*',
    10: 'oct, oct*',
    11: 'nov, nov*',
    12: 'dec, dec*',
  },
  /** After the numbers of a date or a time, in the languages that write 2004年3月5日 7点30分. */
  yearMarks: '',
  monthMarks: '',
  dayMarks: '',
  hourMarks: '',
  /** AM and PM, in the languages that put them before the time. */
  morning: '',
  afternoon: '',
  /** PM only from 5 to 11. */
  evening: '',
  /** After 7:30, to say that the 7 is hours. */
  afterHours: 'h, hr, hrs',

  // Headings. A “word” may stand anywhere in one, and a “name” is all of it.

  /** Under these, 7:30 is a duration. */
  durationWords:
    '*duration*, *elapsed*, *length*, lap*, *pace*, *taken*, *spent*, *split*, *chip*, *run-time*, *hours*, *minutes*, how long, how much time',
  /** Under these, that duration is in hours and minutes. */
  hoursWords: '*hours*, hr, hrs, h:mm*, hh:mm*',
  /** Under these, it is a time of day. */
  clockWords: '*start*, end*, *arriv*, *depart*, *clock*, bed*, wake*, when*, *stamp*, of day',
  /** Under these, the cells may be people's heights. */
  heightWords: 'how tall, your height, body height, stature',
  heightNames: 'height',
  /** Under these, 03/04/2005 is in April unless another date shows otherwise. */
  dayFirstWords: '',
  dateWords: 'date, day, time, timestamp, when',
  /** Columns that name people and do not measure them. */
  identifierWords:
    'id, ids, uuid, index, idx, key, code, zip, postcode, fips, phone, *serial*, row, rank, place, pos, position, bib, nr, #, unnamed, year, seqn, pid, sid, uid, idno, idnum, caseid, hhid, respid, pernum',
  identifierNames: 'no, num, number, * no, * num, * number, respondent, participant, subject, student',
  /** What survey tools add to each response. */
  formNames:
    'timestamp, progress, finished, status, response type, duration (in seconds), location-latitude, location-longitude, start-date, start-time, end-date, end-time, recorded-date, recorded-time, completion-date, completion-time, submit-date, submit-time, last modified-date, last modified-time',
  /** The weights and design of a survey's sample. Plain “weight” is more often the body's. */
  designNames:
    '*wght, *wgt*, perwt, hhwt, slwt, asecwt, repwt*, wtfinl, wtss*, wtmec*, wtint*, *llcpwt, dweight, pweight, anweight, sampling-weight, sample-weight, survey-weight, design-weight, person-weight, household-weight, final-weight, cluster, strata, stratum, psu',
  /** What SurveyMonkey puts under a question. */
  responseNames: 'response, open-ended response',
  /** Columns that say how many people have each value. */
  countNames:
    'n, count, counts, freq, frequency, people, persons, respondents, population, n* of people, n* of persons, n* of respondents, n* of students, n* of households, # of people, # of persons, # of respondents, # of students, # of households',
  /** Sheets that come with the data. */
  notesNames:
    'note, notes, read-me, about, info, information, instructions, contents, cover, legend, metadata',

  // Cells and rows that are not people

  missing:
    'na, n/a, n.a, n.a., nd, n/d, n.d, n.d., nan, nat, null, nil, undefined, inf, infinity, none, missing, unknown, no answer, not applicable, skipped',
  /** Labels that leave a row out by themselves, so none may be a name or a usual answer. */
  totals: 'total, totals, sum',
  averages:
    'average, averages, avg, mean, median, std-dev, std. dev, st-dev, std-deviation, std. deviation, standard-dev, standard-deviation, variance',
  /** What may stand before and after those. */
  beforeSummary: 'grand, sub, overall, class, course, group, section, column, sample, weighted',
  afterSummary:
    'score, scores, mark, marks, grade, grades, points, value, values, result, all, of *, for *, across *, (*)',
  otherSummaries:
    'points, pts, points possible, points available, marks possible, marks available, max* points, max* marks, max* score, possible points, possible marks, possible score, full points, full marks, full score, out of, highest score, highest mark, highest grade, highest value, lowest score, lowest mark, lowest grade, lowest value, all students, student test',
  /** How a pivot table ends a group's label, in this case only: “North Total”. */
  groupEnds: 'Total',
  /** Labels that may also be names or answers. They leave a row out only if its value or its neighbours confirm it. */
  perhapsSummaries: {
    sum: 'total *, world, national, overall',
    mean: '',
    highest: 'max, maximum, highest, highest *',
    lowest: 'min, minimum, lowest, lowest *',
    other: 'passed, failed, count, n, mode, range, sd, std, all',
  },
  /** Beside these, “Total” and “Average” may be categories. */
  categories: 'partial, good, poor, fair, excellent, high, low, above average, below average',
  /** The start of a footnote. */
  noteStarts: 'source, sources, note, notes',
};

type Model = typeof en;

/** A language's table may leave out any entry. */
export type Words = { [Key in keyof Model]?: Model[Key] extends string ? string : Record<string, string> };
