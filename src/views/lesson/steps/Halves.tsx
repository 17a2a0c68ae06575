import type { ReactNode } from 'react';
import { penOf } from '../../../charts/style.ts';
import { formatDistance, formatPosition } from '../../../data/units.ts';
import { integers } from '../../../ldp/arrays.ts';
import { PAPER_GRID } from '../../../ldp/errors.ts';
import { useTask } from '../../../state/use-task.ts';
import { formatShare } from '../../../ui/format.ts';
import { Slider } from '../../../ui/Slider.tsx';
import type { Scope } from '../../scope.ts';
import { LessonDistribution } from '../LessonDistribution.tsx';
import { StepLayout } from '../StepLayout.tsx';

const DEEPEST = 5;

export function Halves({ crowd, settings, update }: Scope): ReactNode {
  const { answer, busy } = useTask('expansions', crowd && { crowd, grid: PAPER_GRID });
  const J = Math.min(DEEPEST, Number(settings.J) || 0);
  const axis = answer?.request.crowd.axis;
  const expansion = answer?.result[J];
  const left = answer?.result[0].cdf[1] ?? 0.5;
  const splits = 2 ** (J + 1) - 1;
  return (
    <StepLayout
      prose={
        <>
          <p>
            Set privacy aside for a moment, and describe the histogram another way. Cut the range in half and
            note how people split:{' '}
            {answer && axis ? `${formatShare(left)} earn less than ${formatPosition(axis, 0.5)}` : '…'}. That
            is <b>level 0</b>. Level 1 splits each of those two <b>cells</b> in half, level 2 the resulting
            four, and so on.
          </p>
          <p>
            Each split is one number, left minus right, called a <b>wavelet coefficient</b>; the first is{' '}
            {formatShare(left)} − {formatShare(1 - left)}. Early levels place people roughly, and later ones
            only nudge them. So a mistake at a late level cannot move anyone far.
          </p>
        </>
      }
      task="Add one level at a time. Which level removes the most error? After which could you stop?"
      controls={
        <Slider
          label="Deepest level J"
          value={J}
          steps={integers(0, DEEPEST)}
          onChange={(depth) => update({ J: depth })}
        />
      }
    >
      <LessonDistribution
        id="halves"
        title="Built from halves, with no noise"
        summary={
          axis &&
          expansion &&
          `Up to level ${J}, ${splits} ${splits > 1 ? 'splits make' : 'split makes'} ${splits + 1} bins, and the picture is off by ${formatDistance(axis, expansion.errors.wasserstein)}.`
        }
        busy={busy}
        note={
          axis && (
            <p>
              Solid lines bound level {J}’s cells, and dotted lines split them. Error so far:{' '}
              {answer.result
                .slice(0, J + 1)
                .map(({ errors }) => formatDistance(axis, errors.wasserstein))
                .join(' → ')}
              {J === DEEPEST && ', all from detail finer than this chart'}.
            </p>
          )
        }
        chart={
          answer &&
          expansion && {
            axis: answer.request.crowd.axis,
            kind: 'density',
            bins: 2 ** (DEEPEST + 1),
            plain: true,
            dividers: 2 ** J,
            truth: answer.result[answer.result.length - 1].cdf,
            curves: [
              { pen: { ...penOf('wavelet'), label: J ? `Levels 0 to ${J}` : 'Level 0' }, cdf: expansion.cdf },
            ],
          }
        }
      />
    </StepLayout>
  );
}
