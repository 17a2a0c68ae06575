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
import { optionsOf, Segmented } from '../../../ui/choices.tsx';
import { Figure } from '../../../ui/Figure.tsx';
import { formatList, formatPercent } from '../../../ui/format.ts';
import { Slider } from '../../../ui/Slider.tsx';
import { linearSteps } from '../../../ui/steps.ts';
import { EpsilonSlider } from '../../controls/sliders.tsx';
import { runsIn } from '../../series.ts';
import type { ViewProps } from '../../view-props.ts';
import { PICTURE_HEIGHT, StepLayout } from '../StepLayout.tsx';
import { CHEATED, cheatedExperiments, type Pull, usePulls } from './use-pulls.ts';

const BARS_HEIGHT = 104;
const SHARES = linearSteps(0, 0.2, 0.01);
/** The prediction's question. */
const FORGERS: Cheating = { kind: 'forgers', share: 0.05 };
const [LOOSE, TIGHT] = [4, 0.5];
const ANSWERS = ['Less far', 'As far', 'Further'];

function answerFor(loose: Pull, tight: Pull): string {
  return ANSWERS[isTie(loose, tight) ? 1 : tight.mean > loose.mean ? 2 : 0];
}

export function Cheats(props: ViewProps): ReactNode {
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
            <b>liar</b> gives the honest randomiser the top wage. A <b>forger</b> skips the randomiser, and
            writes a report that pushes hard.
          </p>
          <p>
            Turn some people into liars, then into forgers. Their <b>pull</b> is how far they move the
            estimated mean: the signed area between its curve and an honest run’s. Cleverer forgers could do
            more.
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
            value={cheating.kind}
            options={optionsOf({ liars: 'Liars', forgers: 'Forgers' })}
            onChange={(cheats) => update({ cheats })}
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
