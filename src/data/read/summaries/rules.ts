import { byLabel, type Candidate, type Outline } from './candidates.ts';
import { isClear } from './labels.ts';
import { confirms, matches, type Tally } from './tally.ts';

// The rules that leave a row out, as docs/data.md lists them. Each needs a label: arithmetic alone only names a row.

/** Of three rows, one is often the sum of the other two. */
export const FEWEST_PEOPLE = 3;

/** A label that recurs may be a category. */
export const withUniqueLabels = (candidates: Candidate[]): Candidate[] =>
  byLabel(candidates)
    .filter((same) => same.length === 1)
    .flat();

export const withClearLabels = (candidates: Candidate[]): Candidate[] =>
  withUniqueLabels(candidates).filter(({ label }) => isClear(label));

function areHighestAndLowest(rows: Candidate[], people: Tally): boolean {
  const matched = rows.filter(({ value, label }) => matches(value, label?.statistic, people));
  const statistics = matched.map(({ label }) => label?.statistic);
  return statistics.includes('highest') && statistics.includes('lowest');
}

/**
 * The labelled rows at one end of the table, from a sure summary outwards. Between that and the people, “Max” may be
 * a pupil, so it goes only together with “Min”.
 */
export function blockAt(end: Candidate[], outline: Outline, sure: ReadonlySet<Candidate>): Candidate[] {
  const unique = new Set(withUniqueLabels(outline.candidates));
  const firstUnlabelled = end.findIndex((row) => !row.label && !sure.has(row));
  for (let size = firstUnlabelled < 0 ? end.length : firstUnlabelled; size > 0; size--) {
    const block = end.slice(0, size);
    const people = outline.without(new Set([...sure, ...block]));
    const isSure = (row: Candidate): boolean =>
      sure.has(row) || (unique.has(row) && confirms(row.value, row.label?.statistic, people));
    const isBounded = isSure(block[size - 1]) || areHighestAndLowest(block.slice(-2), people);
    if (people.count >= FEWEST_PEOPLE && isBounded && block.some(isSure)) return block;
  }
  return [];
}
