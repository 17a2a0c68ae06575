import { group } from 'd3-array';
import { sum } from '../../ldp/arrays.ts';
import { kindOf } from './cells/kinds.ts';
import { isBlank, type Row, textOf } from './source.ts';

const TOTALS = 'totals?|totale|totaal|sum|summe|gesamt|insgesamt|合計|合计|итого';
const AVERAGES = String.raw`averages?|avg|mean|median|mittelwert|durchschnitt|moyenne|promedio|平均|st(?:andar)?d\.? ?dev(?:iation)?|variance`;
const BEFORE = 'grand|sub|overall|class|course|group|section|column|sample|weighted';
const AFTER = String.raw`scores?|marks?|grades?|points|values?|result|all|(?:of|for|across) .*|\(.*\)`;
const labelled = (words: string): string => `(?:(?:${BEFORE})[ -]?)?(?:${words})(?: (?:${AFTER}))?`;

const AVERAGE = new RegExp(`^${labelled(AVERAGES)}\\W*$`, 'i');
const OTHERS = `points|pts|(?:points|marks) (?:possible|available)|(?:max(?:imum|\\.)?|possible|full) (?:points|marks|score)|out of|(?:highest|lowest) (?:${AFTER})|all students|student, test`;
const SUMMARY = new RegExp(`^(?:${labelled(`${TOTALS}|${AVERAGES}`)}|${OTHERS})[ .:]*$`, 'i');
/** Beside these, “Average” is a rating. */
const RATING = /^(?:good|poor|fair|excellent|high|low|(?:above|below) average)$/i;
/** Also names and answers, so they count only at the foot of a table, beside another such row. */
const PERHAPS_SUMMARY = /^(?:max(?:imum)?|min(?:imum)?|highest|lowest|count|n|mode|range|sd|std|all)[ .:]*$/i;
const EITHER = new RegExp(`^(?:${SUMMARY.source.slice(1)}|${PERHAPS_SUMMARY.source.slice(1)})`, 'i');
/** A pivot table ends each group with “North Total”. */
const GROUP_END = ' Total';
const LONGEST_LABEL = 60;

/** The text that starts a row, before the column that is read. After a first column, it must follow a blank. */
export function labelOf(row: Row, column: number): string {
  const isAfter = column === 0 && !row[1];
  for (let i = isAfter ? 2 : 0; i < (isAfter ? row.length : column); i++) {
    const cell = row[i];
    if (typeof cell !== 'string') {
      if (cell === null || cell === undefined) continue;
      return '';
    }
    // Most rows of a large file start with a digit, and must cost nothing here.
    const first = cell.charCodeAt(0);
    if ((first >= 48 && first <= 57) || cell.length > LONGEST_LABEL) return '';
    const text = cell.trim();
    if (text) return text;
  }
  return '';
}

export type SummaryTest = (label: string, row: Row) => 'surely' | 'perhaps' | undefined;

/** Tells a row of totals, averages or points possible by its label. One that many rows have is an answer, such as “Average”. */
export function summaryTest(body: Row[], isSparse: boolean): SummaryTest {
  const counts = group(body, (row) => labelOf(row, row.length) || labelOf(row, 0));
  const hasRatings = [...counts.keys()].some((label) => RATING.test(label));
  const isAnswer = (label: string): boolean =>
    (counts.get(label)?.length ?? 0) >
    (AVERAGE.test(label) ? (hasRatings ? 0 : 2) : Math.max(2, body.length / 2));
  // People also have a surname or an address where “Max,,,100” has a blank.
  const hasSecondLabel =
    !isSparse && body.filter((row) => kindOf(row[1]) === 'text').length > body.length / 2;
  return (label, row) => {
    // This runs for every row of a large file, so most labels must cost one test.
    if (!(EITHER.test(label) || label.endsWith(GROUP_END)) || isAnswer(label)) return undefined;
    return PERHAPS_SUMMARY.test(label) && !(hasSecondLabel && isBlank(row[1])) ? 'perhaps' : 'surely';
  };
}

/** Whether the last of the values is the sum of all before it. Fewer than three too often are by chance. */
export function endsWithItsSum(values: Float64Array): boolean {
  const [others, last] = [values.subarray(0, -1), values[values.length - 1]];
  return others.length >= 3 && Math.abs(sum(others) / last - 1) < 1e-9 && !others.includes(last);
}

const NOTE_START = /^[*#†©`([/_]|^(?:sources?|notes?|quelle)\b|:(?!\d)/i;
const WORDS_IN_A_SENTENCE = 5;

/** Whether a row with no value could start the footnotes. Otherwise it is someone who gave no number. */
export function startsNotes(row: Row, width: number, isSetApart: boolean): boolean {
  if (kindOf(row[0]) !== 'text' || (row.length >= width && !row.slice(1).every(isBlank))) return false;
  const text = textOf(row[0]);
  return (
    NOTE_START.test(text) || (width > 1 && (isSetApart || text.split(' ').length >= WORDS_IN_A_SENTENCE))
  );
}
