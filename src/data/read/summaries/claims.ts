import { range } from 'd3-array';
import { type Row, textOf } from '../source.ts';

/** A row that gave a value, that value's place among all, and the values in its first columns. */
export type Person = Record<'row' | 'index' | 'value', number> & { cells: Row; beside: number[] };
/** That a row sums up some others. */
export type Claim = [suspect: Person, others: Person[]];

export const LONGEST_RUN = 8;
const MARKED_COLUMNS = 6;

/** That the first row, or each of the first few, sums up the rest. */
export const runsIn = (people: Person[]): Claim[][] =>
  range(1, people.length > 3 ? 1 + Math.min(LONGEST_RUN, people.length >> 1) : 1).map((length) =>
    people.slice(0, length).map((one) => [one, people.slice(length)]),
  );

/** That each group opens with its summary: where the last group's sum is reached, or where a cell of the first recurs. */
export function groupsIn(people: Person[]): Claim[][] {
  const tiled = (first: number): number[] => {
    let [total, parts] = [0, 0];
    return range(first, people.length).filter((i) => {
      const opens = Math.abs(total - parts) <= 1e-9 * total && people[i].value !== 0;
      [total, parts] = opens ? [people[i].value, 0] : [total, parts + people[i].value];
      return opens;
    });
  };
  const marked = (column: number): number[] =>
    people.flatMap(({ cells }, i) => (textOf(cells[column]) === textOf(people[0].cells[column]) ? i : []));
  // A grand total may come first or last.
  return [tiled(0), tiled(1), ...range(MARKED_COLUMNS).map(marked)]
    .map((starts) => starts.map((start, i): Claim => [people[start], people.slice(start + 1, starts[i + 1])]))
    .map((claims) => claims.filter(([, others]) => others.length > 0))
    .filter((claims) => claims.length > 1);
}
