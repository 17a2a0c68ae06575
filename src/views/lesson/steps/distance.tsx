import type { ReactNode } from 'react';
import { positionIn } from '../../../charts/geometry/ticks.ts';
import { Block } from '../../../charts/lesson/marks.tsx';
import type { Curve } from '../../../charts/parts/Curves.tsx';
import type { Pen } from '../../../charts/pens.ts';
import { formatDistance } from '../../../data/units.ts';
import { msg, t } from '../../../i18n/translate.ts';
import { integers, sum } from '../../../ldp/numeric/arrays.ts';
import { cdfOf } from '../../../ldp/cdf.ts';
import { errorsOf, gapsBetween, PAPER_GRID } from '../../../ldp/errors.ts';
import { cellOf } from '../../../ldp/population.ts';
import { formatShare } from '../../../i18n/format.ts';
import { rich } from '../../../ui/text/rich.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { MADE_UP } from '../../embed/sources.ts';
import type { ViewProps } from '../../workbench/view-props.ts';
import { LessonDistribution } from '../LessonDistribution.tsx';
import { type Step, tex } from '../step.ts';
import { StepLayout } from '../StepLayout.tsx';

const BINS = 16;
/** The bin that both estimates take people from. */
const FROM_BIN = 1;
const EVEN = new Float64Array(BINS).fill(1 / BINS);
const TRUTH = cdfOf(EVEN);
/** The share of all people that is misplaced: three quarters of one bin. */
const MOVED = 0.75 / BINS;
/** The top of the axis, a little above the bin that gains them. */
const TALLEST = 2.1 / BINS;

function movedTo(bin: number, pen: Pen): Curve & { binError: number; distance: number } {
  const masses = EVEN.with(FROM_BIN, EVEN[FROM_BIN] - MOVED).with(bin, EVEN[bin] + MOVED);
  const cdf = cdfOf(masses);
  const gaps = gapsBetween(cdf, TRUTH, PAPER_GRID);
  return {
    pen,
    cdf,
    gaps,
    binError: sum(masses.map((mass, i) => Math.abs(mass - EVEN[i]))),
    distance: errorsOf(gaps).wasserstein,
  };
}

function Distance({ settings, update, recipe }: ViewProps): ReactNode {
  const target = Math.max(FROM_BIN + 1, cellOf(settings.x, BINS));
  const near = movedTo(FROM_BIN + 1, { label: t('Estimate A'), colour: 'var(--alert)', dash: '5 3' });
  const far = movedTo(target, { label: t('Estimate B'), colour: 'var(--accent)' });
  const show = (length: number): string => (recipe ? formatDistance(recipe.axis, length) : '…');
  const moveTo = (bin: number): void => update({ x: (bin + 0.5) / BINS });
  return (
    <StepLayout
      prose={
        <>
          <p>
            {t(
              'When the secret is a number, such as your pay, we want the whole histogram. Suppose the true one is flat. Two estimates each take {share} of people out of one bin and put them in another: A next door, B farther away.',
              { share: formatShare(MOVED) },
            )}
          </p>
          <p>
            {rich(
              'Bin by bin they are equally wrong: too few here, too many there, {share} in all. But B turns low earners into high ones. The <b>Wasserstein error</b> sees this. It is how far people must move, on average, to turn the estimate into the truth: the coloured areas in the lower chart.',
              { share: formatShare(near.binError) },
            )}
          </p>
        </>
      }
      task={t('Drag B’s misplaced people along the axis. Which of the two errors changes?')}
      controls={
        <Slider
          label={t('B misplaces them by')}
          value={target}
          steps={integers(FROM_BIN + 1, BINS - 1)}
          format={(bin) => show((bin - FROM_BIN) / BINS)}
          onChange={moveTo}
        />
      }
    >
      <LessonDistribution
        id="distance"
        title={t('Equally wrong by bins, not by distance')}
        summary={t(
          'Bin by bin, A is wrong by {shareA} and B by {shareB}; in <wasserstein>Wasserstein error</wasserstein>, A {distanceA}, B {distanceB}.',
          {
            shareA: formatShare(near.binError),
            shareB: formatShare(far.binError),
            distanceA: show(near.distance),
            distanceB: show(far.distance),
          },
        )}
        busy={!recipe}
        chart={
          recipe && {
            axis: recipe.axis,
            kind: 'density',
            bins: BINS,
            truth: TRUTH,
            curves: [near, far],
            span: [0, TALLEST],
            decorate: (plot) => ({
              marks: [
                { bin: FROM_BIN + 1, colour: near.pen.colour, label: 'A' },
                { bin: target, colour: far.pen.colour, label: 'B' },
              ].map(({ bin, ...block }) => (
                <Block
                  key={block.label}
                  {...block}
                  plot={plot}
                  from={bin / BINS}
                  to={(bin + 1) / BINS}
                  low={1 / BINS}
                  high={1 / BINS + MOVED}
                />
              )),
              handles: [
                {
                  label: t('B’s misplaced people'),
                  text: show((target - FROM_BIN) / BINS),
                  at: [plot.x((target + 0.5) / BINS), plot.view.y(1 / BINS + MOVED / 2)],
                  direction: 'horizontal',
                  value: target,
                  range: [FROM_BIN + 1, BINS - 1],
                  step: 1,
                  valueAt: (x) => BINS * positionIn(plot.frame, x) - 0.5,
                  onChange: moveTo,
                },
              ],
            }),
            onPick: (x) => moveTo(cellOf(x, BINS)),
          }
        }
      />
    </StepLayout>
  );
}

export default {
  name: msg('Distance'),
  title: msg('Numbers are not categories'),
  preset: { x: 0.7 },
  inExplore: { methods: ['wavelet', 'binning-64'], curve: 'density' },
  sources: { data: MADE_UP, methods: [] },
  formula: () => ({
    lines: [tex`W = \int |G(x) - F(x)| \, dx`],
    gloss: t('F(x) is the true share of people below x, and G(x) the estimated share.'),
  }),
  Body: Distance,
} satisfies Step;
