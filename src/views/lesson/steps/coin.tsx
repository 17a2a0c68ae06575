import { type ReactNode, useState } from 'react';
import { AnswerGrid } from '../../../charts/lesson/AnswerGrid.tsx';
import { type BarGroup, BarList, barTable } from '../../../charts/lesson/BarList.tsx';
import { CoinToss } from '../../../charts/lesson/CoinToss.tsx';
import { honestChance } from '../../../ldp/coin.ts';
import { seededRandom } from '../../../ldp/random/generator.ts';
import { useTask } from '../../../state/use-task.ts';
import { Figure } from '../../../ui/Figure.tsx';
import { formatCount, formatNumber, formatPeople, formatPercent, formatShare } from '../../../i18n/format.ts';
import { usePlayhead } from '../../../ui/motion.ts';
import { Slider } from '../../../ui/Slider.tsx';
import { logSteps } from '../../../ui/steps.ts';
import { nextSeed, RedrawButton } from '../../controls/sliders.tsx';
import { FlagSwitch } from '../../controls/switches.tsx';
import type { ViewProps } from '../../view-props.ts';
import { type Step, tex, WITH_A_COIN } from '../step.ts';
import { PICTURE_HEIGHT, StepLayout } from '../StepLayout.tsx';

const SIZES = logSteps(20, 100_000, [1, 2, 5]);
const TOSS_MILLISECONDS = 1100;
const HEIGHTS = { toss: 150, bars: 112 };

function Coin(props: ViewProps): ReactNode {
  const { settings, update } = props;
  const { n, x: share, eps: epsilon, seed } = settings;
  const { answer, busy } = useTask('survey', { n, share, epsilon, seed });
  const result = answer?.result;
  const honest = honestChance(epsilon);
  const [hasCheated, setHasCheated] = useState(true);
  const playhead = usePlayhead(TOSS_MILLISECONDS, seed);
  const bar = (label: string, value = 0, colour?: string): BarGroup['bars'][number] => ({
    label,
    value,
    text: formatShare(value),
    colour,
  });
  const groups: BarGroup[] = [
    {
      title: `Among all ${formatPeople(answer?.request.n ?? n)}`,
      bars: [
        bar('Said yes', result?.saidYes, 'var(--accent)'),
        bar('Estimate', result?.estimate, 'var(--heat)'),
        {
          ...bar('Really cheated', busy ? share : result?.trueShare, 'var(--ink)'),
          drag: { label: 'Share who cheated', range: [0, 1], step: 0.05, onChange: (x) => update({ x }) },
        },
      ],
    },
  ];
  return (
    <StepLayout
      prose={
        <>
          <p>
            “Have you ever cheated in an exam?” Few would answer honestly. So each person first tosses a
            weighted coin, in private. It says <i>tell the truth</i> {formatPercent(honest)} of the time, and{' '}
            <i>lie</i> {formatPercent(1 - honest)} of the time.
          </p>
          <p>
            Now a “yes” proves nothing about you. Yet we can take the lies out of the total. Even if nobody
            had cheated, {formatPercent(1 - honest)} would say yes. Subtract that, multiply the rest by{' '}
            {formatNumber(1 / (2 * honest - 1), 2)}, and we have an estimate for the crowd.
          </p>
        </>
      }
      task="Tap the coin a few times, and watch the estimate jump. Drag the share who really cheated. Then add people: how many before the estimate holds still?"
      controls={
        <>
          <Slider
            label="People"
            value={n}
            steps={SIZES}
            format={formatCount}
            onChange={(people) => update({ n: people })}
          />
          <RedrawButton {...props} label="Toss again" />
          <FlagSwitch {...props} flag="truth">
            Reveal the lies
          </FlagSwitch>
        </>
      }
    >
      <Figure
        id="coin"
        title="A survey with a lying coin"
        summary={
          result &&
          `${formatShare(result.saidYes)} said yes, so we estimate ${formatShare(result.estimate)}; the truth is ${formatShare(result.trueShare)}.`
        }
        busy={busy || playhead < 1}
        table={() => barTable(groups, 'Share')}
        height={PICTURE_HEIGHT}
      >
        <CoinToss
          height={HEIGHTS.toss}
          hasCheated={hasCheated}
          lies={seededRandom(seed, 'own coin')() >= honest}
          honest={honest}
          playhead={playhead}
          onSecret={() => setHasCheated(!hasCheated)}
          onToss={() => update(nextSeed(settings))}
        />
        <AnswerGrid
          height={PICTURE_HEIGHT - HEIGHTS.toss - HEIGHTS.bars}
          answers={result?.answers ?? []}
          showsLies={settings.truth}
          playhead={playhead}
        />
        <BarList groups={groups} full={1} height={HEIGHTS.bars} />
      </Figure>
    </StepLayout>
  );
}

export default {
  name: 'Coin',
  title: 'One secret, one coin',
  preset: { n: 500, eps: 1.1, x: 0.1, truth: false },
  ...WITH_A_COIN,
  formula: {
    lines: [tex`\text{estimate} = \frac{y - (1 - p)}{2p - 1}`],
    gloss: 'y is the share who said yes, and p the chance of telling the truth.',
  },
  Body: Coin,
} satisfies Step;
