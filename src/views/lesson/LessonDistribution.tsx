import type { ComponentProps, ReactNode } from 'react';
import { DistributionChart } from '../../charts/DistributionChart.tsx';
import { Figure } from '../../ui/Figure.tsx';
import { distributionTable } from '../distribution-table.ts';

type FigureProps = ComponentProps<typeof Figure>;

interface LessonDistributionProps extends Pick<FigureProps, 'id' | 'title' | 'summary' | 'busy' | 'note'> {
  height?: number;
  chart?: Omit<ComponentProps<typeof DistributionChart>, 'height'>;
  above?: ReactNode;
  below?: ReactNode;
}

/** A lesson's figure around a distribution chart. */
export function LessonDistribution({
  chart,
  height = 340,
  above,
  below,
  ...figure
}: LessonDistributionProps): ReactNode {
  return (
    <Figure
      {...figure}
      height={height}
      table={chart && (() => distributionTable(chart.axis, chart.kind, chart.truth, chart.curves))}
    >
      {above}
      {chart && <DistributionChart {...chart} height={height} />}
      {below}
    </Figure>
  );
}
