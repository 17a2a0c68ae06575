import type { ReactNode } from 'react';
import { useChartWidth } from '../ui/Measured.tsx';
import { Surface } from './parts/Surface.tsx';
import { layOutLegend, Legend, type LegendItem } from './parts/labels.tsx';

export const legendHeight = (items: LegendItem[], width: number): number => layOutLegend(items, width).height;

/** One legend for several charts. */
export function LegendStrip({ items }: { items: LegendItem[] }): ReactNode {
  const layout = layOutLegend(items, useChartWidth());
  return (
    <Surface height={layout.height} label={`Legend: ${items.map(({ label }) => label).join(', ')}.`}>
      <Legend layout={layout} />
    </Surface>
  );
}
