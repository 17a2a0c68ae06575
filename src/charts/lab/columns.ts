import { formatNumber } from '../../i18n/format.ts';
import { t } from '../../i18n/translate.ts';
import type { Bar, Picture } from '../../ldp/audit/picture.ts';

export interface Column {
  /** The reports that it holds. */
  name: string;
  bar: Bar;
}

/** An audit's bars, from left to right. */
export function columnsOf(picture: Picture): Column[] {
  if (picture.kind === 'label') {
    const { labels, bars, rest } = picture;
    const named = labels.map((label, i) => ({
      name: typeof label === 'number' ? formatNumber(label, 4) : String(label),
      bar: bars[i],
    }));
    return rest ? [...named, { name: t('others', {}, 'labels'), bar: rest }] : named;
  }
  const edges = picture.edges.map((edge) => formatNumber(edge, 4));
  return picture.bars.map((bar, i) => ({
    name: t('{low} to {high}', { low: edges[i], high: edges[i + 1] }),
    bar,
  }));
}

export const inkOf = (leaks: boolean): string => (leaks ? 'var(--alert)' : 'var(--own)');
