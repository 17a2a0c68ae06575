import { range, sort } from 'd3-array';
import { type Candidate, LONGEST_BLOCK, Outline } from './candidates.ts';
import { groupSummaries } from './groups.ts';
import type { Label } from './labels.ts';
import { blockAt, withClearLabels } from './rules.ts';
import { belowTheFoot, inAPattern, labelledAt, matchingAt, unlabelledSubtotals } from './suspects.ts';

export interface Findings {
  /** Rows to leave out. */
  summaries: Candidate[];
  /** Rows to keep and name. */
  suspects: Candidate[];
}

/** A table this short is kept whole, so that unlabelled subtotals can be named. */
const SHORT_TABLE = 2000;
/** A label on more rows than this is a category. */
const MOST_USES = 10_000;

const inOrder = (rows: Iterable<Candidate>): Candidate[] => sort(new Set(rows), ({ row }) => row);

/** Collects the rows that could be summaries while a column is read, and judges them at its end. */
export class SummaryFinder {
  private readonly first: Candidate[] = [];
  private readonly labelled: Candidate[] = [];
  private readonly uses = new Map<string, number>();
  private last: Candidate[] = [];

  /** The places of the values, from `start` up to `end`, that must be added even without a label. */
  static wanted(start: number, end: number): number[] {
    const first = range(start, Math.min(end, SHORT_TABLE));
    return [...first, ...range(Math.max(start, SHORT_TABLE, end - LONGEST_BLOCK), end)];
  }

  add(candidate: Candidate): void {
    if (candidate.index < SHORT_TABLE) this.first.push(candidate);
    else this.last = [...this.last, candidate].slice(-LONGEST_BLOCK);
  }

  hasSeen({ text }: Label): boolean {
    return this.uses.has(text);
  }

  addLabelled(candidate: Candidate & { label: Label }): void {
    const uses = this.uses.get(candidate.label.text) ?? 0;
    if (uses === MOST_USES) return;
    this.labelled.push(candidate);
    this.uses.set(candidate.label.text, uses + 1);
  }

  /** Every row that is at hand, with its label if it has one. */
  get candidates(): Candidate[] {
    const all = [...this.first, ...this.last, ...this.labelled];
    return inOrder(new Map(all.map((one) => [one.index, one])).values());
  }

  /** Arithmetic says nothing about dates, times of day, or the values of a frequency table. */
  judge(values: Float64Array, areAmounts: boolean): Findings {
    const { candidates } = this;
    const sure = new Set(withClearLabels(candidates));
    if (!areAmounts) return { summaries: inOrder(sure), suspects: [] };

    const outline = new Outline(candidates, values);
    const groups = groupSummaries(outline);
    if (groups.areSure) groups.rows.forEach((row) => sure.add(row));
    for (const end of outline.ends) blockAt(end, outline, sure).forEach((row) => sure.add(row));

    const people = candidates.filter((row) => !sure.has(row));
    const subtotals = values.length <= SHORT_TABLE ? unlabelledSubtotals(people) : [];
    const suspects = [
      ...groups.rows,
      ...subtotals,
      ...inAPattern(people, values.length),
      ...(groups.rows.length > 0 ? [] : belowTheFoot(outline, sure)),
      ...outline.ends.flatMap((end) => [
        ...labelledAt(end, outline, sure),
        ...matchingAt(end, outline, sure),
      ]),
    ];
    return { summaries: inOrder(sure), suspects: inOrder(suspects.filter((row) => !sure.has(row))) };
  }
}
