import type { ReactNode } from 'react';
import { formatList } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { useChartWidth } from '../ui/figure/Measured.tsx';
import { Surface } from './parts/Surface.tsx';
import { layOutLegend, Legend, type LegendItem } from './parts/labels.tsx';

export const legendHeight = (items: LegendItem[], width: number): number => layOutLegend(items, width).height;

/** One legend for several charts. */
export function LegendStrip({ items }: { items: LegendItem[] }): ReactNode {
  const layout = layOutLegend(items, useChartWidth());
  const names = formatList(
    items.map(({ label }) => label),
    'plain',
  );
  return (
    <Surface height={layout.height} label={t('Legend: {names}.', { names })}>
      <Legend layout={layout} />
    </Surface>
  );
}
