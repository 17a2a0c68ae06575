import type { ReactNode } from 'react';
import { DistributionChart } from '../../../charts/DistributionChart.tsx';
import { penOf } from '../../../charts/style.ts';
import { useSnapshot } from '../../explore/use-snapshot.ts';
import type { Scope } from '../../scope.ts';

const HEIGHT = 220;

/** The true histogram under one run of a method that smooths and of one that does not. */
export function ShapePreview(scope: Scope): ReactNode {
  const { answer } = useSnapshot(
    { ...scope, settings: { ...scope.settings, methods: ['sw-ems', 'wavelet'], band: false } },
    { cdf: true, coefficients: false },
  );
  if (!answer) return <div style={{ height: HEIGHT }} />;
  const curves = answer.result.estimates.map(({ method, cdf }) => ({ pen: penOf(method), cdf }));
  return (
    <DistributionChart
      axis={answer.request.crowd.axis}
      height={HEIGHT}
      kind="density"
      bins={64}
      truth={answer.result.truth}
      curves={curves}
    />
  );
}
