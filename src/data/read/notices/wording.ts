import { formatList } from '../../../i18n/format.ts';
import { formatWith } from '../../../i18n/numbers.ts';
import { msg, t } from '../../../i18n/translate.ts';

/** With every digit and no thousands separator, so that a mark in it can only be a decimal mark. */
export const ungrouped = (value: number): string =>
  formatWith(value, { useGrouping: false, maximumSignificantDigits: 21 });

/** A list that ends a sentence: with a full stop, or an ellipsis if there are more. */
export function closingList(items: string[], hasMore: boolean): string {
  const list = formatList(items, 'plain');
  return hasMore ? t('{list}…', { list }) : t('{list}.', { list });
}

/** These stand in for cells that have no text. The reader goes by them, so they are translated only when shown. */
export const NESTED = '(nested data)';
export const NOT_CALCULATED = '(formula)';

const STAND_INS = new Map([
  [NESTED, msg('(nested data)')],
  [NOT_CALCULATED, msg('(formula)')],
]);

export const shownText = (text: string): string => STAND_INS.get(text)?.() ?? text;
