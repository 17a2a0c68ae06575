import type { ReactNode } from 'react';
import { edgeText } from '../../../charts/lesson/edge-ticks.ts';
import { type Sender, SignsChart } from '../../../charts/lesson/SignsChart.tsx';
import type { Axis } from '../../../data/units.ts';
import { formatCount, formatNumber, formatRatio, formatSigned } from '../../../i18n/format.ts';
import { msg, sentences, t } from '../../../i18n/translate.ts';
import type { SignTest } from '../../../ldp/lesson/decoys.ts';
import { type Answer, useTask } from '../../../state/tasks/use-task.ts';
import { Select } from '../../../ui/controls/choices.tsx';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { rich } from '../../../ui/text/rich.tsx';
import { originOf } from '../../captions/origin.ts';
import { EpsilonSlider } from '../../controls/sliders.tsx';
import { bind, type ViewProps } from '../../workbench/view-props.ts';
import { type Step, tex } from '../step.ts';
import { PICTURE_HEIGHT, StepLayout } from '../StepLayout.tsx';

const LEVEL = 3;
const CELLS = 2 ** LEVEL;
/** Their own signs are −1 and +1, so decoys of either sign alone give one of them away. */
const PEOPLE: [number, number] = [0.225, 0.775];
const COLOURS = ['var(--wavelet)', 'var(--muted)'];
const REPORTS = 10_000;

/** A link names a pair of bars by its cell, counted from 1, with its sign. */
const keyOf = ({ cell, sign }: SignTest): number => sign * (cell + 1);

function describeSuspect({ cell, sign, counts, likelier }: SignTest, axis: Axis, epsilon: number): string {
  const [pay, otherPay] = [likelier, 1 - likelier].map((person) => edgeText(axis, PEOPLE[person]));
  const [from, to] = [cell, cell + 1].map((edge) => edgeText(axis, edge / CELLS));
  const fewer = counts[1 - likelier];
  if (counts[likelier] === 0)
    return t('Neither of them sent a {sign} at {from} to {to}.', {
      sign: formatSigned(sign),
      from,
      to,
    });
  return sentences(
    fewer === 0
      ? t('A {sign} at {from} to {to} comes from the person on {pay}, never from the one on {otherPay}.', {
          sign: formatSigned(sign),
          from,
          to,
          pay,
          otherPay,
        })
      : t('A {sign} at {from} to {to} comes {times} times as often from {pay} as from {otherPay}.', {
          sign: formatSigned(sign),
          from,
          to,
          times: formatNumber(counts[likelier] / fewer, epsilon < 0.5 ? 3 : 2),
          pay,
          otherPay,
        }),
    t('The promise allows a ratio of {ratio}.', { ratio: formatRatio(epsilon) }),
  );
}

function summaryOf({ request, result }: Answer<'countSigns'>, axis: Axis, suspect?: SignTest): string {
  const { epsilon, decoys } = request;
  if (!result.canShowLeak)
    return t('At ε = {eps}, {reports} reports are too few to show any leak.', {
      eps: epsilon,
      reports: formatCount(REPORTS),
    });
  const isFound = result.tests.some(({ leaks }) => leaks);
  if (!isFound)
    return sentences(
      decoys === 'random'
        ? t('Mended: no leak found in any pair of bars.')
        : t('No leak found in any pair of bars.'),
      t(
        'None differs by clearly more than the {ratio} times that the promise allows. That is no proof: a rarer leak would not show.',
        { ratio: formatRatio(epsilon) },
      ),
    );
  if (!suspect)
    return t(
      'At ε = {eps}, no bar may be over {ratio} times as tall as its partner. Pick a pair that breaks this promise.',
      { eps: epsilon, ratio: formatRatio(epsilon) },
    );
  return sentences(
    suspect.leaks && t('Caught.'),
    describeSuspect(suspect, axis, epsilon),
    !suspect.leaks && t('Keep looking.'),
  );
}

function Leak(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  const { eps: epsilon, seed, decoys } = settings;
  const { answer, busy } = useTask('countSigns', {
    people: PEOPLE,
    reports: REPORTS,
    j: LEVEL,
    decoys,
    epsilon,
    seed,
  });
  const tests = answer?.result.tests ?? [];
  const suspect = tests.find((test) => keyOf(test) === settings.suspect);
  const people = PEOPLE.map((x, i): Sender => ({
    x,
    name: recipe ? edgeText(recipe.axis, x) : '…',
    colour: COLOURS[i],
  }));
  return (
    <StepLayout
      prose={
        <>
          <p>
            {t(
              'A wavelet report hides a person’s own sign among decoys in other cells. The method’s paper proves it private, but the paper’s Algorithm 2, as printed, makes every decoy a +1. Does that matter?',
            )}
          </p>
          <p>
            {rich(
              'An <b>audit</b> needs no proof. Run the device {reports} times for each of two people, and count what it sends. If some kind of report comes over e<sup>ε</sup> times as often from one of them, by more than luck explains, the promise is broken.',
              { reports: formatCount(REPORTS) },
            )}
          </p>
        </>
      }
      task={t('Pick the pair of bars that gives someone away. Then change the decoys until no pair does.')}
      controls={
        <>
          <Select
            label={t('Decoys')}
            options={{
              plus: t('All +1, as printed'),
              minus: t('All −1'),
              none: t('No decoys'),
              random: t('Random signs'),
            }}
            {...bind(props, 'decoys')}
          />
          <EpsilonSlider {...props} />
        </>
      }
    >
      <Figure
        id="leak"
        title={decoys === 'plus' ? t('Algorithm 2, as printed') : t('Algorithm 2, with your change')}
        summary={answer && recipe && summaryOf(answer, recipe.axis, suspect)}
        busy={busy || !recipe}
        origin={() => originOf([{ epsilon, seed }])}
        height={PICTURE_HEIGHT}
        table={() => ({
          columns: [t('From'), t('To'), t('Sign'), ...people.map(({ name }) => name)],
          rows: tests.map(({ cell, sign, counts }) => [
            ...[cell, cell + 1].map((edge) => (recipe ? edgeText(recipe.axis, edge / CELLS) : '…')),
            sign,
            ...counts.map((count) => count / REPORTS),
          ]),
        })}
      >
        {answer && recipe && (
          <SignsChart
            axis={recipe.axis}
            height={PICTURE_HEIGHT}
            people={people}
            tests={tests}
            reports={REPORTS}
            epsilon={answer.request.epsilon}
            suspect={suspect}
            onPick={(test) => update({ suspect: keyOf(test) })}
          />
        )}
      </Figure>
    </StepLayout>
  );
}

export default {
  name: msg('Leak'),
  title: msg('Catch a published leak'),
  preset: { eps: 2 },
  inExplore: { methods: ['wavelet'], truth: true },
  formula: () => ({
    lines: [tex`\varepsilon \ge \ln \frac{P(S \mid x)}{P(S \mid x')}`],
    gloss: t(
      'For any set S of reports and any two values x and x′. An audit takes the lowest likely value of the top chance, and the highest of the bottom one, so that luck is seldom mistaken for a leak.',
    ),
  }),
  Body: Leak,
} satisfies Step;
