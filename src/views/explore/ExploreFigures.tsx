import { type ReactNode, useState } from 'react';
import type { CoefficientIndex } from '../../charts/CoefficientChart.tsx';
import type { Interval } from '../../charts/DistributionChart.tsx';
import { useMedia } from '../../ui/theme.ts';
import type { Scope } from '../scope.ts';
import { CdfFigure } from './CdfFigure.tsx';
import { CoefficientFigure } from './CoefficientFigure.tsx';
import { ErrorVsJFigure } from './ErrorVsJFigure.tsx';
import { useSnapshot } from './use-snapshot.ts';

function intervalOf({ j, k }: CoefficientIndex): Interval {
  return [k / 2 ** j, (k + 1) / 2 ** j];
}

/** The two figures of one run. Pointing at a coefficient shows its interval on the cdf. */
function RunFigures(scope: Scope): ReactNode {
  const snapshot = useSnapshot(scope);
  const [pointed, setPointed] = useState<CoefficientIndex>();
  // Both figures fit on a 768-pixel laptop screen.
  const isTight = useMedia('(min-width: 900px) and (max-height: 880px)');
  return (
    <>
      <CdfFigure
        {...scope}
        snapshot={snapshot}
        height={isTight ? 300 : 380}
        highlight={pointed && intervalOf(pointed)}
      />
      <CoefficientFigure
        {...scope}
        snapshot={snapshot}
        height={isTight ? 256 : 340}
        pointed={pointed}
        onPoint={setPointed}
      />
    </>
  );
}

export function ExploreFigures(scope: Scope): ReactNode {
  return (
    <>
      <RunFigures {...scope} />
      <ErrorVsJFigure {...scope} height={420} />
    </>
  );
}
