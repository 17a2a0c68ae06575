import type { ReactNode } from 'react';
import { useChartWidth } from '../ui/Measured.tsx';
import { Canvas } from './Canvas.tsx';
import { layOutLegend, Legend, type LegendItem } from './labels.tsx';

/** One legend for several charts. */
export function LegendStrip({ items }: { items: LegendItem[] }): ReactNode {
  const layout = layOutLegend(items, useChartWidth());
  return (
    <Canvas height={layout.height} label={`Legend: ${items.map(({ label }) => label).join(', ')}.`}>
      <Legend layout={layout} />
    </Canvas>
  );
}
