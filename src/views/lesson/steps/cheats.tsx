import type { ReactNode } from 'react';
import { DistributionChart } from '../../../charts/DistributionChart.tsx';
import { errorScale } from '../../../charts/geometry/error-series.ts';
import { BarList } from '../../../charts/lesson/BarList.tsx';
import { penOf } from '../../../charts/pens.ts';
import { formatDistance } from '../../../data/units.ts';
import type { Cheating } from '../../../ldp/lesson/cheating.ts';
import { isTie } from '../../../ldp/numeric/summary.ts';
import { useTask } from '../../../state/tasks/use-task.ts';
import { Segmented } from '../../../ui/controls/choices.tsx';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { formatList, formatPercent } from '../../../i18n/format.ts';
import { methodLabel, methodSource } from '../../../i18n/methods.ts';
import { msg, t } from '../../../i18n/translate.ts';
import { rich } from '../../../ui/text/rich.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { linearSteps } from '../../../ui/controls/slider-stops.ts';
import type { Experiment } from '../../../worker/tasks/experiment.ts';
import { EpsilonSlider } from '../../controls/sliders.tsx';
import { originOfMeans } from '../../captions/origin.ts';
import { runsIn } from '../../errors/series.ts';
import { bind, type ViewProps } from '../../workbench/view-props.ts';
import { type Step, tex, words } from '../step.ts';
import { PICTURE_HEIGHT, StepLayout } from '../StepLayout.tsx';
import { CHEATED, cheatedExperiments, type Pull, usePulls } from '../use-pulls.ts';

const BARS_HEIGHT = 104;
const SHARES = linearSteps(0, 0.2, 0.01);
/** The prediction's question. */
const FORGERS: Cheating = { kind: 'forgers', share: 0.05 };
const LOOSE = 4;
const TIGHT = 0.5;
const ANSWERS = [msg('Less far'), msg('As far'), msg('Further')];

function answerFor(loose: Pull, tight: Pull): string {
  return ANSWERS[isTie(loose, tight) ? 1 : tight.mean > loose.mean ? 2 : 0]();
}

/** A list with one item for each method, given its name and its place. */
const byMethod = (itemOf: (method: string, i: number) => string): string =>
  formatList(CHEATED.map((method, i) => itemOf(methodLabel(method), i)));

function summaryOf({ epsilon: eps, cheating }: Experiment, pullOf: (i: number) => string): string {
  if (!cheating)
    return t('At ε = {eps} with nobody cheating, these gaps are the methods’ own errors.', { eps });
  const share = formatPercent(cheating.share);
  const pulls = byMethod((method, i) => t('{pull} with {method}', { pull: pullOf(i), method }));
  return cheating.kind === 'liars'
    ? t('At ε = {eps}, liars who are {share} of the people raise the mean by {pulls}.', { eps, share, pulls })
    : t('At ε = {eps}, forgers who are {share} of the people raise the mean by {pulls}.', {
        eps,
        share,
        pulls,
      });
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
  const isKnown = !loose.busy && !tight.busy;
  const factor = recipe ? errorScale('wasserstein', recipe.axis).factor : NaN;
  return (
    <StepLayout
      prose={
        <>
          <p>
            {rich(
              'Nobody can check a private report, so suppose that some people want pay to look higher. A <b>liar</b> enters the top wage, and their device randomises it like any other. A <b>forger</b> skips the noise, and writes the report that raises the estimate most.',
            )}
          </p>
          <p>
            {rich(
              'Turn some people into liars, then into forgers. Their <b>pull</b> is the estimated mean with cheating, minus that without. Cleverer forgers could do more.',
            )}
          </p>
        </>
      }
      predict={{
        question: t('With more privacy, ε = {tight} and not {loose}, how far can forgers drag the mean?', {
          tight: TIGHT,
          loose: LOOSE,
        }),
        options: ANSWERS.map((answer) => answer()),
        right: isKnown ? loose.pulls.map((pull, i) => answerFor(pull, tight.pulls[i])) : undefined,
        because:
          isKnown &&
          t(
            'From ε = {loose} to {tight}, the pull of {share} of the people goes {changes}. The collector scales every report up to undo the noise, forged ones too.',
            {
              loose: LOOSE,
              tight: TIGHT,
              share: formatPercent(FORGERS.share),
              changes: byMethod((method, i) =>
                t('from {before} to {after} with {method}', {
                  before: show(loose.pulls[i]),
                  after: show(tight.pulls[i]),
                  method,
                }),
              ),
            },
          ),
        onAnswer: () => update({ cheats: FORGERS.kind, x: FORGERS.share, eps: TIGHT }),
      }}
      controls={
        <>
          <Segmented
            label={t('Kind of cheat')}
            options={{ liars: t('Liars'), forgers: t('Forgers') }}
            {...bind(props, 'cheats')}
          />
          <Slider
            label={t('Share who cheat')}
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
        title={t('The estimate, dragged')}
        summary={shown && summaryOf(shown, (i) => show(pulls[i]))}
        busy={busy || runs.busy}
        sweep={sweep}
        origin={() => originOfMeans(cheatedExperiments(props, cheating), settings)}
        endsInValues
        height={PICTURE_HEIGHT}
        table={() => ({
          columns: [t('Method'), t('Pull on the mean'), t('Standard error')],
          rows: pulls.map(({ mean, standardError }, i) => [
            methodLabel(CHEATED[i]),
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
                title: t('Pull on the mean, over {runs}', { runs: runsIn(sweep) }),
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
  name: msg('Cheats'),
  title: msg('When people cheat'),
  preset: { eps: 2, x: 0.05, trials: 50 },
  inExplore: { methods: ['wavelet', 'sw-ems', 'binning-16'] },
  sources: {
    get methods() {
      return [methodSource('wavelet'), methodSource('sw-ems'), t('others', {}, 'authors of methods')];
    },
  },
  formula: () => ({
    lines: [
      tex`${words(t('pull'))} = \int (G_0(x) - G(x)) \, dx`,
      tex`${words(t('a forger’s weight'))} = \frac{1}{p \, (1 - e^{-\varepsilon})}`,
    ],
    gloss: t(
      'G is the estimated share below x, and G₀ the same with nobody cheating. The wavelet method multiplies every report by this weight, which grows as ε falls; p is the chance that a report is truthful.',
    ),
  }),
  Body: Cheats,
} satisfies Step;
