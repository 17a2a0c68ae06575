import { sentences, t } from '../../../i18n/translate.ts';
import type { Row } from '../source.ts';
import { closingList, shownText, ungrouped } from './wording.ts';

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
  if (rows.count++ < MOST_NAMED)
    rows.first.push({ row, cells, text: shownText(text).slice(0, LONGEST_EXAMPLE) });
}

/** “row 3 (“n/a”), row 9 (empty)”, and an ellipsis if there are more. */
export function nameRows({ count, first }: NamedRows): string {
  const nameOf = (row: string, cell: string): string =>
    cell ? t('row {row} (“{cell}”)', { row, cell }) : t('row {row} (empty)', { row });
  const named = first.slice(0, EXAMPLES).map(({ row, text }) => nameOf(ungrouped(row), text));
  return closingList(named, count > named.length);
}

export const describeSummaries = (summaries: NamedRows): string =>
  t(
    '{count, plural, one {Left out {number}, as a summary} other {Left out {number}, as summaries}} and not people: {rows}',
    { count: summaries.count, number: ungrouped(summaries.count), rows: nameRows(summaries) },
  );

export const describeSuspects = (suspects: NamedRows): string =>
  t(
    '{count, plural, one {This row looks like a summary, such as the mean, highest, lowest or sum of all the others, but was} other {These rows look like summaries, such as the mean, highest, lowest or sum of others, but were}} kept: {rows}',
    { count: suspects.count, rows: nameRows(suspects) },
  );

export const describeHidden = (count: number, isSkipped = false): string =>
  sentences(
    t('The sheet hides {count} of these rows, perhaps with a filter.', { count: ungrouped(count) }),
    isSkipped ? t('Hidden rows were left out.') : t('Hidden rows were counted too.'),
  );
