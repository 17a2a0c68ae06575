import type { ReactNode } from 'react';
import { DistributionChart } from '../../../charts/DistributionChart.tsx';
import { PAPER_GRID } from '../../../ldp/errors.ts';
import { useTask } from '../../../state/use-task.ts';
import type { Scope } from '../../scope.ts';

const HEIGHT = 170;

/** The true histogram alone. */
export function ShapePreview({ crowd }: Pick<Scope, 'crowd'>): ReactNode {
  const { answer } = useTask('expansions', crowd && { crowd, grid: PAPER_GRID });
  return (
    answer && (
      <DistributionChart
        axis={answer.request.crowd.axis}
        height={HEIGHT}
        kind="density"
        bins={64}
        truth={answer.result.at(-1)?.cdf}
        curves={[]}
      />
    )
  );
}
