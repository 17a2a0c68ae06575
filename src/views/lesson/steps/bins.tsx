import { least } from 'd3-array';
import type { ReactNode } from 'react';
import { positionIn } from '../../../charts/geometry/ticks.ts';
import { Dividers } from '../../../charts/lesson/marks.tsx';
import { penOf } from '../../../charts/pens.ts';
import { formatDistance } from '../../../data/units.ts';
import { errorsOf } from '../../../ldp/errors.ts';
import { METHODS } from '../../../ldp/methods.ts';
import { useTask } from '../../../state/use-task.ts';
import { formatPeople } from '../../../i18n/format.ts';
import { Slider } from '../../../ui/Slider.tsx';
import { EpsilonSlider, RedrawButton } from '../../controls/sliders.tsx';
import type { ViewProps } from '../../view-props.ts';
import { LessonDistribution } from '../LessonDistribution.tsx';
import { type Step, tex } from '../step.ts';
import { StepLayout } from '../StepLayout.tsx';

const DEPTHS = [0, 1, 2, 3, 4, 5, 6];
const binsAt = (J: number): number => 2 ** (J + 1);
const GUESSES = [4, 16, 128];

function Bins(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  const { eps: epsilon, seed, trials } = settings;
  const J = Math.min(Number(settings.J) || 0, DEPTHS.length - 1);
  const { answer, busy } = useTask(
    'compareBins',
    recipe && { recipe, epsilon, seed, trials, binCounts: DEPTHS.map(binsAt) },
  );
  const show = (share: number): string => (answer ? formatDistance(answer.request.recipe.axis, share) : '…');
  const current = answer?.result.results[J];
  const guessed = answer?.result.results.filter(({ bins }) => GUESSES.includes(bins));
  const best = guessed && least(guessed, ({ meanError }) => meanError);
  return (
    <StepLayout
      prose={
        <>
          <p>
            Here is the real hourly pay of {recipe ? formatPeople(recipe.n) : 'many people'}. The obvious
            plan: cut the range into bins and ask “which bin are you in?”. To keep your answer private, your
            device often names other bins at random. The random error that this leaves is called <b>noise</b>.
          </p>
          <p>
            With few bins, every detail inside a bin is lost. With many, each bin gets its own dose of noise,
            and the doses add up along the axis.
          </p>
        </>
      }
      predict={{
        question: 'Which has the smallest error? Then drag the first bin’s edge.',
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
          <EpsilonSlider {...props} />
          <RedrawButton {...props} />
        </>
      }
    >
      <LessonDistribution
        id="bins"
        title="A private histogram"
        summary={
          current &&
          `With ${current.bins} bins the estimate is typically off by ${show(current.meanError)} (this run: ${show(errorsOf(current.gaps).wasserstein)}).`
        }
        busy={busy}
        chart={
          answer &&
          current && {
            axis: answer.request.recipe.axis,
            kind: 'density',
            bins: Math.max(32, current.bins),
            decorate: (plot) => ({
              marks: current.bins <= 32 && <Dividers plot={plot} cells={current.bins} />,
              // The knob sits on the first bin's edge, so its value rises as the bins get fewer.
              handles: [
                {
                  label: 'Bin width',
                  text: show(1 / current.bins),
                  at: [plot.x(1 / current.bins), plot.top + 14],
                  direction: 'horizontal',
                  value: -J,
                  range: [1 - DEPTHS.length, 0],
                  step: 1,
                  valueAt: (x) => 1 + Math.log2(positionIn(plot.frame, x)),
                  onChange: (value) => update({ J: Math.abs(value) }),
                },
              ],
            }),
            truth: answer.result.truth,
            curves: [
              { ...current, pen: { label: `${current.bins} bins`, colour: penOf('binning-16').colour } },
            ],
          }
        }
      />
    </StepLayout>
  );
}

export default {
  name: 'Bins',
  title: 'Why bins fail',
  preset: { n: 20_000, J: 1 },
  inExplore: { methods: ['binning-8', 'binning-64'], curve: 'density', J: 'auto' },
  sources: { methods: [METHODS['binning-16'].source] },
  formula: {
    lines: [
      tex`\text{blur} \le \frac{1}{d}`,
      tex`\text{noise} \propto \frac{d^{1/2}}{\varepsilon \, n^{1/2}}`,
    ],
    gloss: 'Errors as shares of the axis, for d bins, n people and a small ε.',
  },
  Body: Bins,
} satisfies Step;
