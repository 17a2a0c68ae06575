import { pairs, sum } from 'd3-array';
import { byLabel, type Candidate, LONGEST_BLOCK, type Outline } from './candidates.ts';
import { FEWEST_PEOPLE, withUniqueLabels } from './rules.ts';
import { confirms, matches, STATISTICS, type Tally, tallyOf } from './tally.ts';

// Rows that look like summaries but meet no rule. They are kept and named.

/** A sum with no label is named only above this size, and above this many times the largest of its parts. */
const SMALLEST_SUM = 10;
const TIMES_LARGEST_PART = 1.5;
/** More rows in a row with one label are a sorted category. */
const LONGEST_RUN = 100;
/** The error that adding decimals leaves. */
const FLOAT_ERROR = 1e-9;
/** As a share of the range. A published mean may be weighted. */
const NEAR_THE_MEAN = 0.1;

/** A sum well above every part is worth naming, even if it is too small to confirm a label. */
const looksLikeSummary = ({ value }: Candidate, people: Tally): boolean =>
  confirms(value, 'mean', people) ||
  (matches(value, 'sum', people) && value > Math.max(SMALLEST_SUM, TIMES_LARGEST_PART * people.highest));

/** Whatever their labels, rows at one end that are statistics of the rest. One of several may be another, such as a median. */
export function matchingAt(end: Candidate[], outline: Outline, sure: ReadonlySet<Candidate>): Candidate[] {
  const rows = end.filter((row) => !sure.has(row));
  for (let size = rows.length; size > 0; size--) {
    const block = rows.slice(0, size);
    const people = outline.without(new Set([...sure, ...block]));
    const found = block.map(({ value }) => STATISTICS.find((one) => matches(value, one, people)));
    const kinds = new Set(found.filter(Boolean)).size;
    // Each statistic comes once, and one row of three or more may match none.
    const isVaried = kinds === size || (kinds > 1 && kinds === size - 1);
    // Someone who ties for the highest value is not part of the block, unless the lowest is there too.
    const hasBothEnds = found.includes('highest') && found.includes('lowest');
    const inner = block[size - 1];
    const isBounded = looksLikeSummary(inner, people) || (hasBothEnds && found[size - 1] !== undefined);
    const isTelling = people.count >= FEWEST_PEOPLE && block.some((row) => looksLikeSummary(row, people));
    if (isVaried && isBounded && isTelling) return block;
  }
  return [];
}

function couldBeAsLabelled({ value, label }: Candidate, people: Tally): boolean {
  if (label?.statistic === undefined) return true;
  if (label.statistic === 'mean')
    return Math.abs(value - people.sum / people.count) <= NEAR_THE_MEAN * (people.highest - people.lowest);
  return label.statistic === 'lowest' ? value <= people.lowest : value >= people.highest;
}

/** Rows at one end whose values do not contradict their labels. */
export function labelledAt(end: Candidate[], outline: Outline, sure: ReadonlySet<Candidate>): Candidate[] {
  const unique = new Set(withUniqueLabels(outline.candidates));
  const firstOther = end.findIndex((row) => !unique.has(row) && !sure.has(row));
  const block = firstOther < 0 ? [] : end.slice(0, firstOther);
  const people = outline.without(new Set([...sure, ...block]));
  return block.filter((row) => couldBeAsLabelled(row, people));
}

/** The few rows below a table's last summary, such as “Passed” in a language that the reader lacks. */
export function belowTheFoot(outline: Outline, sure: ReadonlySet<Candidate>): Candidate[] {
  const foot = outline.candidates.slice(-LONGEST_BLOCK);
  const place = foot.findIndex((row) => sure.has(row));
  const below = place < 0 ? [] : foot.slice(place).filter((row) => !sure.has(row));
  return below.length > 0 && foot[place].index > Math.max(FEWEST_PEOPLE, below.length) ? below : [];
}

/** How many rows follow one another, each time that the label comes. */
function runLengthsOf(rows: Candidate[]): number[] {
  const lengths = [1];
  for (const [above, below] of pairs(rows)) {
    if (below.index === above.index + 1) lengths[lengths.length - 1]++;
    else lengths.push(1);
  }
  return lengths;
}

/** A total or mean that recurs in a pattern, as in “Total, Men, Women” for each region. A category comes at random. */
export function inAPattern(candidates: Candidate[], valueCount: number): Candidate[] {
  const isPattern = (rows: Candidate[]): boolean => {
    const lengths = new Set(runLengthsOf(rows));
    const isFew = rows.length <= valueCount / 2 && Math.max(...lengths) <= LONGEST_RUN;
    return rows.length > 1 && rows[0].label?.doubt !== 'name' && lengths.size === 1 && isFew;
  };
  return byLabel(candidates).filter(isPattern).flat();
}

/** The rows that each open a group with its sum, if such groups fill the table from its first row on. */
function openingSums(rows: Candidate[]): Candidate[] {
  const sums: Candidate[] = [];
  let next = 0;
  while (next < rows.length - 1) {
    const opener = rows[next++];
    const parts: number[] = [];
    let total = 0;
    while (next < rows.length && total < opener.value - FLOAT_ERROR) {
      total += rows[next].value;
      parts.push(rows[next++].value);
    }
    if (!confirms(opener.value, 'sum', tallyOf(Float64Array.from(parts)))) return [];
    sums.push(opener);
  }
  return sums.length > 1 ? sums : [];
}

/** Sums of groups with no known label, above or below each group, and their grand total. It takes all the table's rows. */
export function unlabelledSubtotals(rows: Candidate[]): Candidate[] {
  const orders = [rows, rows.toReversed()].flatMap((order) => [order, order.slice(1)]);
  const subtotals = orders.map(openingSums).find((sums) => sums.length > 0) ?? [];
  const grandTotal = sum(subtotals, ({ value }) => value);
  const ends = subtotals.length > 0 ? [rows[0], rows[rows.length - 1]] : [];
  return [
    ...subtotals,
    ...ends.filter(({ value }) => Math.abs(value - grandTotal) < FLOAT_ERROR * grandTotal),
  ];
}
