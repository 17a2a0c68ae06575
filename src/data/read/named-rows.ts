import type { Row } from './source.ts';

/** A row, counted from 1 as a spreadsheet does, with the text that tells why it is named. */
export interface NamedRow {
  row: number;
  text: string;
  cells: Row;
}

/** How many rows of one sort there were, and the first few. */
export interface NamedRows {
  count: number;
  first: NamedRow[];
}

export const MOST_NAMED = 100;
const EXAMPLES = 5;
const LONGEST_EXAMPLE = 40;

export const noRows = (): NamedRows => ({ count: 0, first: [] });

export function note(rows: NamedRows, row: number, cells: Row, text: string): void {
  if (rows.count++ < MOST_NAMED) rows.first.push({ row, cells, text: text.slice(0, LONGEST_EXAMPLE) });
}

/** “row 3 (“n/a”), row 9 (empty)”, and an ellipsis if there are more. */
export function nameRows({ count, first }: NamedRows): string {
  const named = first.map(({ row, text }) => `row ${row} (${text ? `“${text}”` : 'empty'})`);
  return named.slice(0, EXAMPLES).join(', ') + (count > Math.min(named.length, EXAMPLES) ? '…' : '.');
}

export const describeSummaries = (summaries: NamedRows): string =>
  `Left out ${summaries.count}, as ${summaries.count > 1 ? 'summaries' : 'a summary'} and not people: ${nameRows(summaries)}`;

export const describeHidden = (count: number, isSkipped = false): string =>
  `The sheet hides ${count} of these rows, perhaps with a filter. Hidden rows were ${isSkipped ? 'left out' : 'counted too'}.`;
