/** How many rows of one sort there were, and the first few, counted from 1, each with the text that tells why. */
export interface NamedRows {
  count: number;
  first: { row: number; text: string }[];
}

const EXAMPLES = 5;

/** “row 3 (“n/a”), row 9 (empty)”, and an ellipsis if there are more. */
export function nameRows({ count, first }: NamedRows): string {
  const named = first
    .slice(0, EXAMPLES)
    .map(({ row, text }) => `row ${row} (${text ? `“${text}”` : 'empty'})`);
  return named.join(', ') + (count > named.length ? '…' : '.');
}

export const describeSummaries = (summaries: NamedRows): string =>
  `Left out ${summaries.count}, as ${summaries.count > 1 ? 'summaries' : 'a summary'} and not people: ${nameRows(summaries)}`;

/** Without the rows' cells, to send from a worker. */
export const namedRows = ({ count, first }: NamedRows): NamedRows => ({
  count,
  first: first.map(({ row, text }) => ({ row, text })),
});
