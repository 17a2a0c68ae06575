import type { ReactNode } from 'react';
import { DistributionChart, type DistributionChartProps } from '../../../charts/DistributionChart.tsx';
import { penOf } from '../../../charts/pens.ts';
import type { MethodId } from '../../../ldp/methods.ts';
import { Measured } from '../../../ui/Measured.tsx';
import { useSnapshot } from '../../explore/use-snapshot.ts';
import type { ViewProps } from '../../view-props.ts';

export const PREVIEW_BINS = 64;

interface ShapePreviewProps extends ViewProps, Pick<DistributionChartProps, 'height' | 'span' | 'decorate'> {
  methods: MethodId[];
}

/** The true histogram under one run of each method. */
export function ShapePreview({ methods, height, span, decorate, ...props }: ShapePreviewProps): ReactNode {
  const { answer } = useSnapshot(props, { methods });
  return (
    <Measured height={height}>
      {answer && (
        <DistributionChart
          plain
          axis={answer.request.recipe.axis}
          height={height}
          kind="density"
          bins={PREVIEW_BINS}
          span={span}
          truth={answer.result.truth}
          curves={answer.result.estimates.map(({ method, cdf }) => ({ pen: penOf(method), cdf }))}
          decorate={decorate}
        />
      )}
    </Measured>
  );
}
