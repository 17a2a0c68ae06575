import { type ReactNode, useState } from 'react';
import type { CoefficientIndex } from '../../charts/CoefficientChart.tsx';
import type { Interval } from '../../ldp/cdf.ts';
import type { FigureId } from '../../state/settings.ts';
import { useMedia } from '../../ui/theme.ts';
import type { Scope } from '../scope.ts';
import { CdfFigure } from './CdfFigure.tsx';
import { CoefficientFigure } from './CoefficientFigure.tsx';
import { ErrorVsJFigure } from './ErrorVsJFigure.tsx';
import { useSnapshot } from './use-snapshot.ts';

function intervalOf({ j, k }: CoefficientIndex): Interval {
  return [k / 2 ** j, (k + 1) / 2 ** j];
}

export const EXPLORE_FIGURES: FigureId[] = ['cdf', 'coefficients', 'error-vs-j'];

/** The two figures of one run. Pointing at a coefficient shows its interval on the cdf. */
function RunFigures({ only, ...scope }: Scope & { only: FigureId[] }): ReactNode {
  const shows = { cdf: only.includes('cdf'), coefficients: only.includes('coefficients') };
  const snapshot = useSnapshot(scope, shows);
  const [pointed, setPointed] = useState<CoefficientIndex>();
  // Both figures fit on a 768-pixel laptop screen. An embed's height follows its content, so it must not ask.
  const isTight = useMedia('(min-width: 900px) and (max-height: 880px)') && scope.settings.embed.length === 0;
  return (
    <>
      {shows.cdf && (
        <CdfFigure
          {...scope}
          snapshot={snapshot}
          height={isTight ? 300 : 380}
          highlight={pointed && intervalOf(pointed)}
        />
      )}
      {shows.coefficients && (
        <CoefficientFigure
          {...scope}
          snapshot={snapshot}
          height={isTight ? 250 : 340}
          pointed={pointed}
          onPoint={setPointed}
        />
      )}
    </>
  );
}

export function ExploreFigures({
  only = EXPLORE_FIGURES,
  ...scope
}: Scope & { only?: FigureId[] }): ReactNode {
  return (
    <>
      {(only.includes('cdf') || only.includes('coefficients')) && <RunFigures {...scope} only={only} />}
      {only.includes('error-vs-j') && <ErrorVsJFigure {...scope} height={420} />}
    </>
  );
}
