import { least } from 'd3-array';
import { type ReactNode, useMemo, useState } from 'react';
import { BarList } from '../../../charts/lesson/BarList.tsx';
import { BeliefChart } from '../../../charts/lesson/BeliefChart.tsx';
import { DaysChart } from '../../../charts/lesson/DaysChart.tsx';
import { integers } from '../../../ldp/numeric/arrays.ts';
import {
  ANSWERS,
  beliefCap,
  DAYS,
  daysUntilSure,
  LONGEST_WAIT,
  observe,
  pooledError,
  type Remedy,
  spentBy,
  SURE,
} from '../../../ldp/lesson/asking-again.ts';
import { cellOf } from '../../../ldp/population.ts';
import { seededRandom } from '../../../ldp/random/generator.ts';
import { optionsOf, Segmented } from '../../../ui/controls/choices.tsx';
import { Figure } from '../../../ui/figure/Figure.tsx';
import {
  aboutPercent,
  formatCount,
  formatNumber,
  formatPeople,
  formatPercent,
} from '../../../i18n/format.ts';
import { msg, sentences, t, type Text } from '../../../i18n/translate.ts';
import { rich } from '../../../ui/text/rich.tsx';
import { usePlayhead } from '../../../ui/figure/motion.ts';
import { usePlacement } from '../../../ui/figure/placement.tsx';
import { TERMS } from '../../../ui/text/Term.tsx';
import { EpsilonSlider, nextSeed } from '../../controls/sliders.tsx';
import { MADE_UP } from '../../embed/sources.ts';
import { originOf } from '../../captions/origin.ts';
import { bind, type ViewProps } from '../../workbench/view-props.ts';
import { type Step, tex, words } from '../step.ts';
import { PICTURE_HEIGHT, StepLayout } from '../StepLayout.tsx';

const REMEDIES: Record<Remedy, Text> = {
  none: msg('Fresh reports'),
  split: msg('Split ε'),
  repeat: msg('Same report'),
};
const BRACKETS = integers(0, ANSWERS - 1).map((bracket) => ({
  name: `$${10 * bracket}–${10 * (bracket + 1)}`,
  shortName: `$${10 * bracket}+`,
}));
const GUESSES = [3, 30, 300];
const OTHER_PEOPLE = 8;
const PLAY_MILLISECONDS = 5000;
const ERRORS_HEIGHT = 92;

const guessOf = (reports: number): string => t('About {reports}', { reports });

/** Days pass by themselves after `play`, until the reader picks one. */
function useDays({ settings, update }: ViewProps): {
  day: number;
  isPlaying: boolean;
  play: (remedy: Remedy) => void;
  pick: (day: number) => void;
} {
  const [{ take, isOn }, setPlay] = useState({ take: 0, isOn: false });
  const playhead = usePlayhead(PLAY_MILLISECONDS, isOn ? take : undefined);
  return {
    day: Math.ceil(playhead * Math.min(DAYS, settings.arrived)),
    isPlaying: playhead < 1,
    play(remedy) {
      setPlay({ take: take + 1, isOn: true });
      update({ remedy, arrived: DAYS, ...(settings.arrived >= DAYS && nextSeed(settings)) });
    },
    pick(arrived) {
      setPlay({ take, isOn: false });
      update({ arrived });
    },
  };
}

function AskingAgain(props: ViewProps): ReactNode {
  const { settings, update } = props;
  const { eps, n, remedy, seed } = settings;
  const own = cellOf(settings.x, ANSWERS);
  const { day, isPlaying, play, pick } = useDays(props);
  const people = useMemo(
    () =>
      integers(0, OTHER_PEOPLE).map((person) =>
        observe(own, eps, remedy, seededRandom(seed, 'asked', person)),
      ),
    [own, eps, remedy, seed],
  );
  const [yours, ...others] = people.map((days) => days.map(({ belief }) => belief[own]));
  const today = people[0][day];
  const wait = useMemo(() => daysUntilSure(eps), [eps]);
  const nearest = least(GUESSES, (days) => Math.abs(Math.log(days / Math.min(wait, LONGEST_WAIT))));
  const errorWith = (one: Remedy): number => pooledError(n, eps, one);
  // A small frame has no room for a third chart. The caption still gives each remedy's cost.
  const errorsHeight = usePlacement().where === 'frame' ? 0 : ERRORS_HEIGHT;
  const half = (PICTURE_HEIGHT - errorsHeight) / 2;
  const cost = {
    none: '',
    split: t('The collector’s error is {factor} times that of asking once.', {
      factor: formatNumber(errorWith('split') / errorWith('repeat'), 2),
    }),
    repeat: t('But identical reports help to track you, and a different one shows that your pay changed.'),
  }[remedy];
  return (
    <StepLayout
      prose={
        <>
          <p>
            {rich(
              'An app asks for your pay every day. For privacy, your device names your true bracket only {share} of the time, and otherwise one of the other {others}. That is a <epsilon>privacy loss</epsilon> of ε = {eps} a day. But an observer can count your reports, so <b>the losses add up</b>.',
              { epsilon: TERMS.epsilon, share: formatPercent(beliefCap(eps)), others: ANSWERS - 1, eps },
            )}
          </p>
          <p>
            {rich(
              'Two remedies keep the total at ε. <b>Split ε</b> over the {days} days, and each report is far noisier. Or send the <b>same report</b> every day, which works only while your pay stays the same.',
              { days: DAYS },
            )}
          </p>
        </>
      }
      predict={{
        question: t(
          'How many fresh reports make an observer {chance} sure of your bracket? Then try each remedy.',
          { chance: formatPercent(SURE) },
        ),
        options: GUESSES.map(guessOf),
        right: [guessOf(nearest ?? GUESSES[0])],
        because:
          wait > LONGEST_WAIT
            ? t('At ε = {eps}, the median person is found out after more than {reports} reports.', {
                eps,
                reports: formatCount(LONGEST_WAIT),
              })
            : t(
                'At ε = {eps}, the median person is found out after {reports, plural, one {# report} other {# reports}}.',
                { eps, reports: wait },
              ),
        onAnswer: () => play('none'),
      }}
      controls={
        <>
          <button type="button" className="primary" onClick={() => play(remedy)}>
            {t('Ask for {days} days', { days: DAYS })}
          </button>
          <Segmented label={t('Remedy')} options={REMEDIES} {...bind(props, 'remedy')} />
          <EpsilonSlider {...props} />
        </>
      }
    >
      <Figure
        id="again"
        title={t('The same question, day after day')}
        summary={sentences(
          t(
            'After {days, plural, one {# day} other {# days}} your total privacy loss is ε = {eps}, and the observer is {chance} sure of your true bracket.',
            { days: day, eps: formatNumber(spentBy(day, eps, remedy)), chance: aboutPercent(yours[day]) },
          ),
          cost,
        )}
        busy={isPlaying}
        origin={() => originOf([{ n, epsilon: eps, seed }])}
        height={PICTURE_HEIGHT}
        table={() => ({
          columns: [
            t('Day'),
            t('Total privacy loss'),
            ...BRACKETS.map(({ name }) => t('Belief in {bracket}', { bracket: name })),
          ],
          rows: people[0]
            .slice(0, day + 1)
            .map(({ belief }, at) => [at, spentBy(at, eps, remedy), ...belief]),
        })}
      >
        <BeliefChart
          height={half}
          answers={BRACKETS.map((names, i) => ({
            ...names,
            belief: today.belief[i],
            count: today.counts[i],
          }))}
          own={own}
          onPick={(bracket) => update({ x: (bracket + 0.5) / ANSWERS })}
        />
        <DaysChart
          height={half}
          own={yours}
          others={others}
          day={day}
          cap={{ belief: beliefCap(eps), label: t('Limit if the total loss stays at {eps}', { eps }) }}
          onDay={pick}
        />
        {errorsHeight > 0 && (
          <BarList
            height={errorsHeight}
            full={errorWith('split')}
            groups={[
              {
                title: t('Error in a bracket’s share, with {people}', { people: formatPeople(n) }),
                bars: optionsOf(REMEDIES).map(([one, label]) => ({
                  label,
                  value: errorWith(one),
                  text: `±${formatPercent(errorWith(one))}`,
                  colour: one === remedy ? 'var(--heat)' : 'var(--crowd)',
                })),
              },
            ]}
          />
        )}
      </Figure>
    </StepLayout>
  );
}

export default {
  name: msg('Again', 'a step of the lesson'),
  title: msg('Asking again'),
  preset: { n: 10_000, x: 0.3, arrived: 1 },
  inExplore: { methods: ['binning-8'], oracle: 'krr', curve: 'density' },
  sources: {
    data: MADE_UP,
    get methods() {
      return [t('randomised response, Warner (1965)'), t('memoisation, Erlingsson et al. (2014)')];
    },
  },
  formula: () => ({
    lines: [
      tex`\varepsilon_{${words(t('total'))}} = \varepsilon_1 + \dots + \varepsilon_k`,
      tex`${words(t('belief'))}(x) \propto e^{\varepsilon \, c(x)}`,
    ],
    gloss: t(
      'For k fresh reports, of which c(x) name bracket x. The observer starts with even odds. The collector’s error is the standard error of one bracket’s share, from all {days} days’ reports.',
      { days: DAYS },
    ),
  }),
  Body: AskingAgain,
} satisfies Step;
