import type { ReactNode } from 'react';
import { DistributionChart, type DistributionChartProps } from '../../charts/DistributionChart.tsx';
import { Figure, type FigureProps } from '../../ui/figure/Figure.tsx';
import { distributionTable } from '../captions/distribution-table.ts';
import { PICTURE_HEIGHT } from './StepLayout.tsx';

interface LessonDistributionProps extends Pick<
  FigureProps,
  'id' | 'title' | 'summary' | 'busy' | 'origin' | 'note'
> {
  chart?: Omit<DistributionChartProps, 'height' | 'plain'>;
  /** Another chart, which takes its height from the distribution's. */
  above?: { chart: ReactNode; height: number };
}

/** A lesson's figure around a distribution chart. */
export function LessonDistribution({ chart, above, ...figure }: LessonDistributionProps): ReactNode {
  return (
    <Figure
      {...figure}
      height={PICTURE_HEIGHT}
      table={chart && (() => distributionTable(chart.axis, chart.kind, chart.truth, chart.curves))}
    >
      {above?.chart}
      {chart && <DistributionChart {...chart} plain height={PICTURE_HEIGHT - (above?.height ?? 0)} />}
    </Figure>
  );
}
