import type { ReactNode } from 'react';
import { DistributionChart } from '../../../charts/DistributionChart.tsx';
import { errorScale } from '../../../charts/geometry/error-series.ts';
import { BarList } from '../../../charts/lesson/BarList.tsx';
import { penOf } from '../../../charts/pens.ts';
import { formatDistance } from '../../../data/units.ts';
import type { Cheating } from '../../../ldp/cheating.ts';
import { METHODS } from '../../../ldp/methods.ts';
import { isTie } from '../../../ldp/summary.ts';
import { useTask } from '../../../state/use-task.ts';
import { Segmented } from '../../../ui/choices.tsx';
import { Figure } from '../../../ui/Figure.tsx';
import { formatList, formatPercent } from '../../../i18n/format.ts';
import { Slider } from '../../../ui/Slider.tsx';
import { linearSteps } from '../../../ui/steps.ts';
import { EpsilonSlider } from '../../controls/sliders.tsx';
import { runsIn } from '../../series.ts';
import { bind, type ViewProps } from '../../view-props.ts';
import { type Step, tex } from '../step.ts';
import { PICTURE_HEIGHT, StepLayout } from '../StepLayout.tsx';
import { CHEATED, cheatedExperiments, type Pull, usePulls } from '../use-pulls.ts';

const BARS_HEIGHT = 104;
const SHARES = linearSteps(0, 0.2, 0.01);
/** The prediction's question. */
const FORGERS: Cheating = { kind: 'forgers', share: 0.05 };
const [LOOSE, TIGHT] = [4, 0.5];
const ANSWERS = ['Less far', 'As far', 'Further'];

function answerFor(loose: Pull, tight: Pull): string {
  return ANSWERS[isTie(loose, tight) ? 1 : tight.mean > loose.mean ? 2 : 0];
}

function Cheats(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  const cheating: Cheating = {
    kind: settings.cheats,
    share: Math.min(settings.x, SHARES[SHARES.length - 1]),
  };
  const { pulls, shown, busy, sweep } = usePulls(props, cheating);
  const runs = useTask('firstRuns', cheatedExperiments(props, cheating));
  const loose = usePulls({ recipe, settings: { ...settings, eps: LOOSE } }, FORGERS);
  const tight = usePulls({ recipe, settings: { ...settings, eps: TIGHT } }, FORGERS);
  const show = ({ mean }: Pull): string =>
    recipe ? `${mean < 0 ? '−' : ''}${formatDistance(recipe.axis, Math.abs(mean))}` : '…';
  const byMethod = (textOf: (i: number) => string): string =>
    formatList(CHEATED.map((method, i) => `${textOf(i)} with ${METHODS[method].label}`));
  const isKnown = !loose.busy && !tight.busy;
  const factor = recipe ? errorScale('wasserstein', recipe.axis).factor : NaN;
  return (
    <StepLayout
      prose={
        <>
          <p>
            Nobody can check a private report, so suppose that some people want pay to look higher. A{' '}
            <b>liar</b> enters the top wage, and their device randomises it like any other. A <b>forger</b>{' '}
            skips the noise, and writes the report that raises the estimate most.
          </p>
          <p>
            Turn some people into liars, then into forgers. Their <b>pull</b> is the estimated mean with
            cheating, minus that without. Cleverer forgers could do more.
          </p>
        </>
      }
      predict={{
        question: `With more privacy, ε = ${TIGHT} and not ${LOOSE}, how far can forgers drag the mean?`,
        options: ANSWERS,
        right: isKnown ? loose.pulls.map((pull, i) => answerFor(pull, tight.pulls[i])) : undefined,
        because:
          isKnown &&
          `From ε = ${LOOSE} to ${TIGHT}, the pull of ${formatPercent(FORGERS.share)} of the people goes ${byMethod((i) => `from ${show(loose.pulls[i])} to ${show(tight.pulls[i])}`)}. The collector scales every report up to undo the noise, forged ones too.`,
        onAnswer: () => update({ cheats: FORGERS.kind, x: FORGERS.share, eps: TIGHT }),
      }}
      controls={
        <>
          <Segmented
            label="Kind of cheat"
            options={{ liars: 'Liars', forgers: 'Forgers' }}
            {...bind(props, 'cheats')}
          />
          <Slider
            label="Share who cheat"
            value={cheating.share}
            steps={SHARES}
            format={formatPercent}
            onChange={(x) => update({ x })}
          />
          <EpsilonSlider {...props} />
        </>
      }
    >
      <Figure
        id="cheats"
        title="The estimate, dragged"
        summary={
          shown &&
          (shown.cheating
            ? `At ε = ${shown.epsilon}, ${shown.cheating.kind} who are ${formatPercent(shown.cheating.share)} of the people raise the mean by ${byMethod((i) => show(pulls[i]))}.`
            : `At ε = ${shown.epsilon} with nobody cheating, these gaps are the methods’ own errors.`)
        }
        busy={busy || runs.busy}
        sweep={sweep}
        height={PICTURE_HEIGHT}
        table={() => ({
          columns: ['Method', 'Pull on the mean', 'Standard error'],
          rows: pulls.map(({ mean, standardError }, i) => [
            METHODS[CHEATED[i]].label,
            mean * factor,
            standardError * factor,
          ]),
        })}
      >
        {runs.answer && (
          <DistributionChart
            axis={runs.answer.request[0].recipe.axis}
            height={PICTURE_HEIGHT - BARS_HEIGHT}
            kind="cdf"
            plain
            truth={runs.answer.result.truth}
            curves={runs.answer.result.estimates.map((cdf, i) => ({ pen: penOf(CHEATED[i]), cdf }))}
          />
        )}
        {shown && (
          <BarList
            height={BARS_HEIGHT}
            full={Math.max(0.4, ...pulls.map(({ mean }) => mean))}
            groups={[
              {
                title: `Pull on the mean, over ${runsIn(sweep)}`,
                bars: pulls.map((pull, i) => ({ ...penOf(CHEATED[i]), value: pull.mean, text: show(pull) })),
              },
            ]}
          />
        )}
      </Figure>
    </StepLayout>
  );
}

export default {
  name: 'Cheats',
  title: 'When people cheat',
  preset: { eps: 2, x: 0.05, trials: 50 },
  inExplore: { methods: ['wavelet', 'sw-ems', 'binning-16'] },
  sources: { methods: [METHODS.wavelet.source, METHODS['sw-ems'].source, 'others'] },
  formula: {
    lines: [
      tex`\text{pull} = \int (G_0(x) - G(x)) \, dx`,
      tex`\text{a forger’s weight} = \frac{1}{p \, (1 - e^{-\varepsilon})}`,
    ],
    gloss:
      'G is the estimated share below x, and G₀ the same with nobody cheating. The wavelet method multiplies every report by this weight, which grows as ε falls; p is the chance that a report is truthful.',
  },
  Body: Cheats,
} satisfies Step;
