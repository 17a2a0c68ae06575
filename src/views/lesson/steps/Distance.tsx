import type { ReactNode } from 'react';
import type { Curve } from '../../../charts/DistributionChart.tsx';
import type { Pen } from '../../../charts/style.ts';
import { formatDistance } from '../../../data/units.ts';
import { integers, sum } from '../../../ldp/arrays.ts';
import { cdfOf } from '../../../ldp/cdf.ts';
import { errorsOf, gapsBetween, PAPER_GRID } from '../../../ldp/errors.ts';
import { cellOf } from '../../../ldp/population.ts';
import { formatShare } from '../../../ui/format.ts';
import { Slider } from '../../../ui/Slider.tsx';
import type { Scope } from '../../scope.ts';
import { LessonDistribution } from '../LessonDistribution.tsx';
import { StepLayout } from '../StepLayout.tsx';

const BINS = 16;
const SOURCE = 1;
const EVEN = new Float64Array(BINS).fill(1 / BINS);
const TRUTH = cdfOf(EVEN);
const MOVED = 0.75 / BINS;
const NEAR: Pen = { label: 'Estimate A', colour: 'var(--alert)', dash: '5 3' };
const FAR: Pen = { label: 'Estimate B', colour: 'var(--accent)' };

function movedTo(bin: number, pen: Pen): Curve & { binError: number; distance: number } {
  const masses = EVEN.with(SOURCE, EVEN[SOURCE] - MOVED).with(bin, EVEN[bin] + MOVED);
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

export function Distance({ settings, update, crowd }: Scope): ReactNode {
  const target = Math.max(SOURCE + 1, cellOf(settings.x, BINS));
  const [near, far] = [movedTo(SOURCE + 1, NEAR), movedTo(target, FAR)];
  const show = (share: number): string => (crowd ? formatDistance(crowd.axis, share) : '…');
  const moveTo = (bin: number): void => update({ x: (bin + 0.5) / BINS });
  return (
    <StepLayout
      prose={
        <>
          <p>
            Now the secret is a number, such as your pay, and we want the whole histogram. Suppose the true
            one is flat. Two estimates each take {formatShare(MOVED)} of people out of one bin and put them in
            another: A next door, B farther away.
          </p>
          <p>
            Bin by bin they are equally wrong: too few here, too many there, {formatShare(near.binError)} in
            all. But B turns low earners into high ones. The <b>Wasserstein error</b> sees this. It is how far
            people must move, on average, to turn the estimate into the truth: the coloured areas in the lower
            chart.
          </p>
        </>
      }
      task="Move B’s misplaced people with the slider, or by dragging in the figure. Which of the two errors changes?"
      controls={
        <Slider
          label="B misplaces them by"
          value={target}
          steps={integers(SOURCE + 1, BINS - 1)}
          format={(bin) => show((bin - SOURCE) / BINS)}
          onChange={moveTo}
        />
      }
    >
      <LessonDistribution
        id="distance"
        title="Equally wrong by bins, not by distance"
        summary={`Bin-by-bin error: A ${formatShare(near.binError)}, B ${formatShare(far.binError)}. Wasserstein error: A ${show(near.distance)}, B ${show(far.distance)}.`}
        busy={!crowd}
        chart={
          crowd && {
            axis: crowd.axis,
            kind: 'density',
            bins: BINS,
            truth: TRUTH,
            curves: [near, far],
            plain: true,
            onPick: (x) => moveTo(cellOf(x, BINS)),
          }
        }
      />
    </StepLayout>
  );
}
