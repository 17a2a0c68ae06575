import type { ReactNode } from 'react';
import { DistributionChart, type DistributionChartProps } from '../../charts/DistributionChart.tsx';
import { penOf } from '../../charts/pens.ts';
import type { MethodId } from '../../ldp/methods.ts';
import type { Answer } from '../../state/tasks/use-task.ts';
import { Measured } from '../../ui/figure/Measured.tsx';
import { useRecorded } from '../../ui/figure/placement.tsx';
import { useSnapshot } from '../explore/use-snapshot.ts';
import type { ViewProps } from '../workbench/view-props.ts';

export const PREVIEW_BINS = 64;

/** The true histogram under one run of each method. */
export const densityOf = ({
  request,
  result,
}: Answer<'snapshot'>): Omit<DistributionChartProps, 'height'> => ({
  plain: true,
  axis: request.recipe.axis,
  kind: 'density',
  bins: PREVIEW_BINS,
  truth: result.truth,
  curves: result.estimates.map(({ method, cdf }) => ({ pen: penOf(method), cdf })),
});

interface ShapePreviewProps extends ViewProps, Pick<DistributionChartProps, 'height' | 'span' | 'decorate'> {
  methods: MethodId[];
}

export function ShapePreview({ methods, height, span, decorate, ...props }: ShapePreviewProps): ReactNode {
  const { answer, busy } = useSnapshot(props, { methods });
  useRecorded(!busy);
  return (
    <Measured height={height}>
      {answer && <DistributionChart {...densityOf(answer)} {...{ height, span, decorate }} />}
    </Measured>
  );
}
