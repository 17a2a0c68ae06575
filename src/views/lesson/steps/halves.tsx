import { maxIndex } from 'd3-array';
import { type ReactNode, useState } from 'react';
import { binShares } from '../../../charts/geometry/curves.ts';
import { Block, Dividers } from '../../../charts/lesson/marks.tsx';
import { penOf } from '../../../charts/pens.ts';
import { formatDistance, formatPosition } from '../../../data/units.ts';
import { integers } from '../../../ldp/arrays.ts';
import type { Cdf } from '../../../ldp/cdf.ts';
import { errorsOf, gapsBetween, PAPER_GRID } from '../../../ldp/errors.ts';
import { useTask } from '../../../state/use-task.ts';
import { formatPercent, formatShare } from '../../../i18n/format.ts';
import { Slider } from '../../../ui/Slider.tsx';
import type { ViewProps } from '../../view-props.ts';
import { LessonDistribution } from '../LessonDistribution.tsx';
import { type Step, tex } from '../step.ts';
import { StepLayout } from '../StepLayout.tsx';

const DEEPEST = 5;
const BINS = 2 ** (DEEPEST + 1);

/** The fullest of a level's cells, with `leftShare` of its people in its left half; by default the true share. */
function splitOf(
  expansion: Cdf,
  leftShare?: number,
): { cdf: Cdf; cell: number; mass: number; leftShare: number } {
  const masses = binShares(expansion, (expansion.length - 1) / 2);
  const cell = maxIndex(masses);
  const [before, mass] = [expansion[2 * cell], masses[cell]];
  leftShare ??= (expansion[2 * cell + 1] - before) / mass;
  return { cdf: expansion.with(2 * cell + 1, before + leftShare * mass), cell, mass, leftShare };
}

function Halves({ recipe, settings, update }: ViewProps): ReactNode {
  const { answer, busy } = useTask('expansions', recipe && { recipe, grid: PAPER_GRID });
  const J = Math.min(DEEPEST, Number(settings.J) || 0);
  const axis = answer?.request.recipe.axis;
  const expansion = answer?.result[J];
  const left = answer?.result[0].cdf[1] ?? 0.5;
  const splits = 2 ** (J + 1) - 1;
  const [moved, setMoved] = useState<{ J: number; leftShare: number }>();
  const isMoved = moved?.J === J;
  const split = expansion && splitOf(expansion.cdf, isMoved ? moved.leftShare : undefined);
  const truth = answer?.result.at(-1)?.cdf;
  const show = (error: number): string => (axis ? formatDistance(axis, error) : '…');
  return (
    <StepLayout
      prose={
        <>
          <p>
            Set privacy aside, and describe a histogram of hourly pay by halving. Cut the range in half and
            note how people split:{' '}
            {answer && axis ? `${formatShare(left)} earn less than ${formatPosition(axis, 0.5)}` : '…'}. That
            is <b>level 0</b>. Level 1 splits each of those two <b>cells</b> in half, level 2 the resulting
            four, and so on.
          </p>
          <p>
            Each split is one number, left minus right, called a <b>wavelet coefficient</b>; the first is{' '}
            {formatShare(left)} − {formatShare(1 - left)}. Early levels set the rough shape, and later ones
            add detail, so their mistakes matter less.
          </p>
        </>
      }
      task="Drag the knob to misstate the two shares. Then add levels and do it again: at which level does a mistake cost most?"
      controls={
        <>
          <Slider
            label="Deepest level J"
            value={J}
            steps={integers(0, DEEPEST)}
            onChange={(depth) => update({ J: depth })}
          />
          <button type="button" disabled={!isMoved} onClick={() => setMoved(undefined)}>
            True split
          </button>
        </>
      }
    >
      <LessonDistribution
        id="halves"
        title="Built from halves, with no noise"
        summary={
          expansion &&
          split &&
          truth &&
          (isMoved
            ? `With this split moved, the picture is off by ${show(errorsOf(gapsBetween(split.cdf, truth, PAPER_GRID)).wasserstein)} instead of ${show(expansion.errors.wasserstein)}.`
            : `Up to level ${J}, ${splits} ${splits > 1 ? 'splits make' : 'split makes'} ${splits + 1} bins, and the picture is off by ${show(expansion.errors.wasserstein)}.`)
        }
        busy={busy}
        note={
          answer && J > 0
            ? `Error, level by level: ${answer.result
                .slice(0, J + 1)
                .map(({ errors }) => show(errors.wasserstein))
                .join(' → ')}${J === DEEPEST ? ', all from detail finer than this chart' : ''}.`
            : undefined
        }
        chart={
          axis &&
          split && {
            axis,
            kind: 'density',
            bins: BINS,
            truth,
            curves: [
              { pen: { ...penOf('wavelet'), label: J ? `Levels 0 to ${J}` : 'Level 0' }, cdf: split.cdf },
            ],
            decorate(plot) {
              const { cell, mass, leftShare } = split;
              const half = 2 ** -(J + 1);
              const [start, perBin] = [2 * cell * half, mass / (half * BINS)];
              const halves = [leftShare, 1 - leftShare].map((share, side) => (
                <Block
                  key={side}
                  plot={plot}
                  from={start + side * half}
                  to={start + (side + 1) * half}
                  low={0}
                  high={share * perBin}
                  colour="var(--wavelet)"
                  label={J < 3 ? formatPercent(share * mass) : undefined}
                />
              ));
              return {
                marks: (
                  <>
                    <Dividers plot={plot} cells={2 ** J} isSplit />
                    {halves}
                  </>
                ),
                handles: [
                  {
                    label: 'The split',
                    text: `${formatPercent(leftShare)} in the left half`,
                    at: [plot.x(start + half / 2), plot.view.y(leftShare * perBin)],
                    direction: 'vertical',
                    value: leftShare,
                    range: [0, 1],
                    step: 0.02,
                    valueAt: (y) => plot.view.shareAt(y) / perBin,
                    onChange: (share) => setMoved({ J, leftShare: share }),
                  },
                ],
              };
            },
          }
        }
      />
    </StepLayout>
  );
}

export default {
  name: 'Halves',
  title: 'Halves of halves',
  preset: { J: 0 },
  inExplore: { methods: ['wavelet'], curve: 'density', eps: 10 },
  formula: {
    lines: [tex`a_{jk} = 2^{j/2} \cdot (\text{left} - \text{right})`],
    gloss:
      'Left and right are the shares of people in the two halves of cell k at level j. These are the coefficients of the Haar wavelet.',
  },
  Body: Halves,
} satisfies Step;
