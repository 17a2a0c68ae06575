import { least } from 'd3-array';
import type { ReactNode } from 'react';
import { penOf } from '../../../charts/style.ts';
import { formatDistance } from '../../../data/units.ts';
import { useTask } from '../../../state/use-task.ts';
import { formatPeople } from '../../../ui/format.ts';
import { Slider } from '../../../ui/Slider.tsx';
import { EpsilonSlider, RedrawButton } from '../../controls/sliders.tsx';
import type { Scope } from '../../scope.ts';
import { LessonDistribution } from '../LessonDistribution.tsx';
import { StepLayout } from '../StepLayout.tsx';

const DEPTHS = [0, 1, 2, 3, 4, 5, 6];
const binsAt = (J: number): number => 2 ** (J + 1);
const GUESSES = [4, 16, 128];

export function Bins(scope: Scope): ReactNode {
  const { crowd, settings, update } = scope;
  const { eps: epsilon, seed, trials } = settings;
  const J = Math.min(Number(settings.J) || 0, DEPTHS.length - 1);
  const { answer, busy } = useTask(
    'compareBins',
    crowd && { crowd, epsilon, seed, trials, binCounts: DEPTHS.map(binsAt) },
  );
  const show = (share: number): string => (answer ? formatDistance(answer.request.crowd.axis, share) : '…');
  const current = answer?.result.results[J];
  const guessed = answer?.result.results.filter(({ bins }) => GUESSES.includes(bins));
  const best = guessed && least(guessed, ({ meanError }) => meanError);
  return (
    <StepLayout
      prose={
        <>
          <p>
            Here is the real hourly pay of {crowd ? formatPeople(crowd.n) : 'many people'}. The obvious plan:
            cut the range into bins and ask “which bin are you in?”. In place of the coin, your device often
            names other bins at random. The random error that this leaves is called <b>noise</b>.
          </p>
          <p>
            With few bins, every detail inside a bin is lost. With many, each bin gets its own dose of noise,
            and the doses add up along the axis.
          </p>
        </>
      }
      predict={{
        question: 'Which has the smallest error? Then check with the slider.',
        options: GUESSES.map((bins) => `${bins} bins`),
        right: best && [`${best.bins} bins`],
        because: `The mean errors are ${guessed?.map(({ bins, meanError }) => `${show(meanError)} with ${bins}`).join(', ')}. The best number depends on the true histogram, which we cannot see.`,
      }}
      controls={
        <>
          <Slider
            label="Bins"
            value={J}
            steps={DEPTHS}
            format={(depth) => String(binsAt(depth))}
            onChange={(depth) => update({ J: depth })}
          />
          <EpsilonSlider {...scope} isBrief />
          <RedrawButton {...scope} />
        </>
      }
    >
      <LessonDistribution
        id="bins"
        title="A private histogram"
        summary={
          current &&
          `With ${current.bins} bins the estimate is off by ${show(current.meanError)}, averaged over ${trials} runs. The chart shows one.`
        }
        busy={busy}
        chart={
          answer &&
          current && {
            axis: answer.request.crowd.axis,
            kind: 'density',
            bins: Math.max(32, current.bins),
            plain: true,
            truth: answer.result.truth,
            curves: [
              { ...current, pen: { label: `${current.bins} bins`, colour: penOf('binning-32').colour } },
            ],
          }
        }
      />
    </StepLayout>
  );
}
