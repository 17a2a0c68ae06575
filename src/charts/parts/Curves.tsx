import { memo, type ReactNode, useMemo } from 'react';
import type { Cdf } from '../../ldp/cdf.ts';
import type { CurveKind, CurveView } from '../geometry/curves.ts';
import { closedTo, LINE } from '../geometry/shapes.ts';
import { type Pen, TRUTH } from '../pens.ts';
import { Glide } from './Glide.tsx';

export interface Curve {
  pen: Pen;
  cdf: Cdf;
  /** Estimate minus truth on the error grid. */
  gaps?: Float64Array;
  /** The KS error on the finest grid, where the gaps miss most of it. */
  hiddenKs?: number;
}

interface CurvesProps {
  view: CurveView;
  kind: CurveKind;
  truth?: Cdf;
  curves: Curve[];
  others: Curve[];
  plain?: boolean;
}

/** The lines of a distribution chart. Pointing at the chart does not redraw them. */
export const Curves = memo(function Curves(props: CurvesProps): ReactNode {
  const { view, kind, truth, curves, others, plain } = props;
  const truthLine = useMemo(() => truth && view.line(truth), [view, truth]);
  const faint = useMemo(
    () =>
      others.map(({ pen, cdf }, i) => (
        <path key={i} className="other-run" d={LINE(view.line(cdf))} stroke={pen.colour} />
      )),
    [view, others],
  );
  const isDensity = kind === 'density';
  return (
    <>
      {faint}
      {truthLine && isDensity && <Glide className="truth-area" to={closedTo(view.y(0), truthLine)} />}
      {truthLine && (
        <Glide className={isDensity ? 'line thin' : 'line truth'} to={truthLine} stroke={TRUTH.colour} />
      )}
      {curves.toReversed().map(({ pen, cdf }) => (
        <Glide
          key={pen.colour}
          className={isDensity && !plain ? 'line thin estimate' : 'line estimate'}
          to={view.line(cdf)}
          stroke={pen.colour}
          strokeDasharray={pen.dash}
        />
      ))}
    </>
  );
});
