import { type ReactNode, useState } from 'react';
import type { Pointed } from '../../charts/coefficients/use-coefficient-probe.ts';
import { collectorOf } from '../../state/experiments.ts';
import { FIGURE_NAMES, type FigureId, VIEW_FIGURES } from '../../state/settings.ts';
import { Recovery } from '../../ui/Recovery.tsx';
import type { ViewProps } from '../view-props.ts';
import { CdfFigure } from './CdfFigure.tsx';
import { CoefficientFigure, hasBalance } from './CoefficientFigure.tsx';
import { CollectionFigure } from './CollectionFigure.tsx';
import { ErrorVsJFigure } from './ErrorVsJFigure.tsx';
import { useSnapshot } from './use-snapshot.ts';
import { useTypicalErrors } from './use-typical-errors.ts';

const RUN_FIGURES: FigureId[] = ['collection', 'cdf', 'coefficients'];

/** The figures of one run. Pointing at a coefficient or a level shows what it does to the distribution. */
function RunFigures({ only, ...props }: ViewProps & { only: FigureId[] }): ReactNode {
  const { methods, detail, embed, fit } = props.settings;
  const [collection, cdf, coefficients] = RUN_FIGURES.map((id) => only.includes(id));
  const snapshot = useSnapshot(props, {
    methods: cdf ? methods : [],
    detail: coefficients ? detail : undefined,
    collector: collection ? collectorOf(props.settings) : undefined,
  });
  const typical = useTypicalErrors(snapshot.answer?.request, props.settings);
  const [pointed, setPointed] = useState<Pointed>();
  const margins = { hasBalance: hasBalance(props.settings), showsGroups: props.settings.groups };
  // On the page, the cdf and the coefficients share a screen of 768 pixels with the controls. Posts have left room for the rest.
  const [cdfHeight, coefficientHeight] = embed.length > 0 ? [380, fit ? 256 : 340] : [420, 256];
  return (
    <>
      {collection && <CollectionFigure {...props} snapshot={snapshot} typical={typical} />}
      {cdf && (
        <CdfFigure
          {...props}
          snapshot={snapshot}
          typical={typical}
          height={cdfHeight}
          below={coefficients ? { margins, pointed } : undefined}
        />
      )}
      {coefficients && (
        <CoefficientFigure
          {...props}
          snapshot={snapshot}
          height={coefficientHeight}
          pointed={pointed}
          onPoint={setPointed}
        />
      )}
    </>
  );
}

export function ExploreFigures({
  only = VIEW_FIGURES,
  ...props
}: ViewProps & { only?: FigureId[] }): ReactNode {
  return (
    <>
      {RUN_FIGURES.some((id) => only.includes(id)) && (
        <Recovery part="This run" retryOn={props.settings}>
          <RunFigures {...props} only={only} />
        </Recovery>
      )}
      {only.includes('error-vs-j') && (
        <Recovery part={`“${FIGURE_NAMES['error-vs-j']}”`} retryOn={props.settings}>
          <ErrorVsJFigure {...props} height={420} />
        </Recovery>
      )}
    </>
  );
}
