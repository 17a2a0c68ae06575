import { intervalOf, type Pointed } from '../../charts/coefficients/use-coefficient-probe.ts';
import type { DistributionChartProps } from '../../charts/DistributionChart.tsx';
import { LINE } from '../../charts/geometry/shapes.ts';
import { penOf } from '../../charts/pens.ts';
import { t } from '../../i18n/translate.ts';
import { cdfAt } from '../../ldp/cdf.ts';
import { gapsBetween } from '../../ldp/errors.ts';
import type { Answer } from '../../state/tasks/use-task.ts';
import type { FigureId } from '../../settings/figures.ts';
import type { ViewProps } from '../workbench/view-props.ts';

/** The coefficient or level under the pointer, and the run that it is part of. */
type Pointing = [Pointed, Answer<'snapshot'>];

/** What Explore's figures know of each other. */
export interface ExploreProps extends ViewProps {
  ids: FigureId[];
  pointing?: Pointing;
  onPointing: (pointing?: Pointing) => void;
}

/**
 * What pointing in the coefficients changes in the distribution above them. A level leaves only the estimate built that
 * far, and a coefficient adds its own tent or step to that.
 */
export function pointedAt(
  pointed: Pointed | undefined,
  { request, result: { truth, detailed, coefficients } }: Answer<'snapshot'>,
  { hasGaps }: { hasGaps: boolean },
): Partial<DistributionChartProps> {
  if (!pointed || !detailed || pointed.j >= coefficients.length) return {};
  const { j, k } = pointed;
  const halves = 2 ** (j + 1);
  const cdf = new Float64Array(halves + 1).map((_, edge) => cdfAt(detailed.cdf, edge / halves));
  const pen = { ...penOf(detailed.method), label: t('Up to level {level}', { level: j }) };
  const curves = [{ pen, cdf, gaps: hasGaps && truth ? gapsBetween(cdf, truth, request.grid) : undefined }];
  const built = { curves, others: undefined, band: undefined };
  if (k === undefined) return built;
  const cell = intervalOf(j, k);
  return {
    ...built,
    highlight: cell,
    decorate: ({ view }) => ({
      marks: (
        <path
          className="effect"
          d={`${LINE(view.effectOf(cdf, cell))}z`}
          fill={pen.colour}
          stroke={pen.colour}
        />
      ),
    }),
  };
}
