import { least } from 'd3-array';
import type { ReactNode } from 'react';
import { positionIn } from '../../../charts/geometry/ticks.ts';
import { Dividers } from '../../../charts/lesson/marks.tsx';
import { penOf } from '../../../charts/pens.ts';
import { formatDistance } from '../../../data/units.ts';
import { methodSource } from '../../../i18n/methods.ts';
import { msg, t } from '../../../i18n/translate.ts';
import { errorsOf, PAPER_GRID } from '../../../ldp/errors.ts';
import { useTask } from '../../../state/tasks/use-task.ts';
import { formatCount, formatList, formatPeople } from '../../../i18n/format.ts';
import { rich } from '../../../ui/text/rich.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { EpsilonSlider, RedrawButton } from '../../controls/sliders.tsx';
import { originOf } from '../../captions/origin.ts';
import type { ViewProps } from '../../workbench/view-props.ts';
import { LessonDistribution } from '../LessonDistribution.tsx';
import { type Step, tex, words } from '../step.ts';
import { StepLayout } from '../StepLayout.tsx';

const DEPTHS = [0, 1, 2, 3, 4, 5, 6];
const binsAt = (J: number): number => 2 ** (J + 1);
const GUESSES = [4, 16, 128];
const nameOf = (bins: number): string => t('{bins} bins', { bins });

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
  const errors = (guessed ?? []).map(({ bins, meanError }) =>
    t('{error} with {bins}', { error: show(meanError), bins }),
  );
  return (
    <StepLayout
      prose={
        <>
          <p>
            {rich(
              'Here is the real hourly pay of {people}. The obvious plan: cut the range into bins and ask “which bin are you in?”. To keep your answer private, your device often names other bins at random. The random error that this leaves is called <b>noise</b>.',
              { people: recipe ? formatPeople(recipe.n) : t('many people') },
            )}
          </p>
          <p>
            {t(
              'With few bins, every detail inside a bin is lost. With many, each bin gets its own dose of noise, and the doses add up along the axis.',
            )}
          </p>
        </>
      }
      predict={{
        question: t('Which has the smallest error? Then drag the first bin’s edge.'),
        options: GUESSES.map(nameOf),
        right: best && [nameOf(best.bins)],
        because: t(
          'The mean errors are {errors}. The best number depends on the true histogram, which we cannot see.',
          { errors: formatList(errors, 'plain') },
        ),
      }}
      controls={
        <>
          <Slider
            label={t('Bins')}
            value={J}
            steps={DEPTHS}
            format={(depth) => formatCount(binsAt(depth))}
            onChange={(depth) => update({ J: depth })}
          />
          <EpsilonSlider {...props} />
          <RedrawButton {...props} />
        </>
      }
    >
      <LessonDistribution
        id="bins"
        title={t('A private histogram')}
        summary={
          current &&
          t(
            'With {bins} bins the estimate is <typical>typically off</typical> by {typicalError} (this run: {error}).',
            {
              bins: current.bins,
              typicalError: show(current.meanError),
              error: show(errorsOf(current.gaps).wasserstein),
            },
          )
        }
        busy={busy}
        origin={() => originOf([{ recipe, epsilon, seed, grid: PAPER_GRID }], { trials })}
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
                  label: t('Bin width'),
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
              { ...current, pen: { label: nameOf(current.bins), colour: penOf('binning-16').colour } },
            ],
          }
        }
      />
    </StepLayout>
  );
}

export default {
  name: msg('Bins'),
  title: msg('Why bins fail'),
  preset: { n: 20_000, J: 1 },
  inExplore: { methods: ['binning-8', 'binning-64'], curve: 'density', J: 'auto' },
  sources: {
    get methods() {
      return [methodSource('binning-16')];
    },
  },
  formula: () => ({
    lines: [
      tex`${words(t('blur', {}, 'in a formula'))} \le \frac{1}{d}`,
      tex`${words(t('noise', {}, 'in a formula'))} \propto \frac{d^{1/2}}{\varepsilon \, n^{1/2}}`,
    ],
    gloss: t('Errors as shares of the axis, for d bins, n people and a small ε.'),
  }),
  Body: Bins,
} satisfies Step;
