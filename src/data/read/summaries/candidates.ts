import { group } from 'd3-array';
import type { Row } from '../source.ts';
import type { Label } from './labels.ts';
import { combined, type Tally, tallyOf } from './tally.ts';

/** A row that could be a summary, because of its label or because it is near an end of the table. */
export interface Candidate {
  /** Counted from 1. */
  row: number;
  /** Its place among the column's values. */
  index: number;
  value: number;
  cells: Row;
  label?: Label;
}

/** The most summaries that are looked for at each end of a table. */
export const LONGEST_BLOCK = 8;

/** A column as its candidates, in order, and tallies of the values between them. Each sum then needs no pass over all the values. */
export class Outline {
  /** The values before each candidate, and then those after the last. */
  private readonly gaps: Tally[];
  private readonly own: Tally[];

  constructor(
    readonly candidates: Candidate[],
    values: Float64Array,
  ) {
    const starts = [0, ...candidates.map(({ index }) => index + 1)];
    this.gaps = starts.map((start, i) => tallyOf(values.subarray(start, candidates.at(i)?.index)));
    this.own = candidates.map(({ index }) => tallyOf(values.subarray(index, index + 1)));
  }

  /** Whether no value lies between the candidate at this place and the one before it. */
  touchesPrevious(place: number): boolean {
    return this.gaps[place].count === 0;
  }

  /** The values between the candidates at two places, which may be just outside the list. */
  between(start: number, end: number): Tally {
    return combined([...this.gaps.slice(start + 1, end + 1), ...this.own.slice(start + 1, end)]);
  }

  without(left: ReadonlySet<Candidate>): Tally {
    return combined([...this.gaps, ...this.own.filter((_, place) => !left.has(this.candidates[place]))]);
  }

  /** The rows at the top and at the foot, each from the outside in. */
  get ends(): Candidate[][] {
    const { candidates } = this;
    return [candidates.slice(0, LONGEST_BLOCK), candidates.slice(-LONGEST_BLOCK).reverse()];
  }
}

/** The rows of each label. */
export function byLabel(candidates: Candidate[]): Candidate[][] {
  const labelled = candidates.filter(({ label }) => label);
  return [...group(labelled, ({ label }) => label?.text).values()];
}
