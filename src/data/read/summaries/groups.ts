import { pairs } from 'd3-array';
import { byLabel, type Candidate, type Outline } from './candidates.ts';
import { isClear } from './labels.ts';
import { confirms, matches, type Tally } from './tally.ts';

/** Labelled rows that follow one another, by the places of the first and the last among the candidates. */
interface Block {
  first: number;
  last: number;
  rows: Candidate[];
}

/** A group's total stands alone, or once beside the grand total. A category often follows itself. */
const standApart = (rows: Candidate[]): boolean =>
  pairs(rows).filter(([above, below]) => below.index === above.index + 1).length <= 1;

const isSumOrMean = ({ label }: Candidate): boolean =>
  label?.statistic === 'sum' || label?.statistic === 'mean';

function blocksOf(outline: Outline, members: ReadonlySet<Candidate>): Block[] {
  const blocks: Block[] = [];
  outline.candidates.forEach((candidate, place) => {
    if (!members.has(candidate)) return;
    const open = blocks.at(-1);
    if (open?.last === place - 1 && outline.touchesPrevious(place)) {
      open.last = place;
      open.rows.push(candidate);
    } else blocks.push({ first: place, last: place, rows: [candidate] });
  });
  return blocks;
}

/** For each labelled row, the values from it up to the next total or mean on one side. */
function groupsOn(side: 'above' | 'below', blocks: Block[], outline: Outline): Map<Candidate, Tally> {
  const groups = new Map<Candidate, Tally>();
  blocks.forEach(({ first, last, rows }, i) => {
    const tally =
      side === 'above'
        ? outline.between(i === 0 ? -1 : blocks[i - 1].last, first)
        : outline.between(last, blocks.at(i + 1)?.first ?? outline.candidates.length);
    for (const row of rows) groups.set(row, tally);
  });
  return groups;
}

/**
 * The rows that are the total or mean of their group, as their labels say and as is every row with the same label.
 * They are sure if two of the matches confirm it.
 */
export function groupSummaries(outline: Outline): { rows: Candidate[]; areSure: boolean } {
  const labels = byLabel(outline.candidates).filter(standApart);
  const blocks = blocksOf(outline, new Set(labels.flat())).filter(({ rows }) =>
    rows.some((row) => isSumOrMean(row) || isClear(row.label)),
  );
  const everyone = outline.without(new Set(blocks.flatMap(({ rows }) => rows)));
  for (const side of ['above', 'below'] as const) {
    const groups = groupsOn(side, blocks, outline);
    const passes = (test: typeof matches, row: Candidate): boolean =>
      [groups.get(row), everyone].some((tally) => tally && test(row.value, row.label?.statistic, tally));
    const rows = labels
      .filter((same) => same.every((row) => isSumOrMean(row) && passes(matches, row)))
      .flat();
    const hasGroups = new Set(rows.map((row) => groups.get(row))).size > 1;
    if (hasGroups) return { rows, areSure: rows.filter((row) => passes(confirms, row)).length > 1 };
  }
  return { rows: [], areSure: false };
}
