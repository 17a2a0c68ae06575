import type { ReactNode } from 'react';
import { AnswerGrid } from '../../../charts/AnswerGrid.tsx';
import { type BarGroup, BarList, barTable } from '../../../charts/BarList.tsx';
import { honestChance } from '../../../ldp/coin.ts';
import { useTask } from '../../../state/use-task.ts';
import { Checkbox } from '../../../ui/choices.tsx';
import { Figure } from '../../../ui/Figure.tsx';
import { formatCount, formatNumber, formatPeople, formatPercent, formatShare } from '../../../ui/format.ts';
import { Slider } from '../../../ui/Slider.tsx';
import { linearSteps, logSteps } from '../../../ui/steps.ts';
import { RedrawButton } from '../../controls/sliders.tsx';
import type { Scope } from '../../scope.ts';
import { StepLayout } from '../StepLayout.tsx';

const SIZES = logSteps(20, 100_000, [1, 2, 5]);
const DOTS = 100;

export function Coin(scope: Scope): ReactNode {
  const { settings, update } = scope;
  const { n, x: share, eps: epsilon, seed } = settings;
  const { answer, busy } = useTask('survey', { n, share, epsilon, seed });
  const result = answer?.result;
  const honest = honestChance(epsilon);
  const bar = (label: string, value = 0, colour?: string): BarGroup['bars'][number] => ({
    label,
    value,
    text: formatShare(value),
    colour,
  });
  const groups = [
    {
      title: `Among all ${formatPeople(answer?.request.n ?? n)}`,
      bars: [
        bar('Said yes', result?.saidYes, 'var(--accent)'),
        bar('Our estimate', result?.estimate, 'var(--heat)'),
        bar('Really cheated', result?.trueShare, 'var(--ink)'),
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
      task="Toss again a few times and watch the estimate jump. Then add people. How many do you need before it holds still?"
      controls={
        <>
          <Slider
            label="People"
            value={n}
            steps={SIZES}
            format={formatCount}
            onChange={(people) => update({ n: people })}
          />
          <Slider
            label="Share who cheated"
            value={share}
            steps={linearSteps(0, 1, 0.05)}
            format={formatPercent}
            onChange={(x) => update({ x })}
          />
          <RedrawButton {...scope} label="Toss again" />
        </>
      }
    >
      <Figure
        id="coin"
        title="A survey with a lying coin"
        summary={
          result &&
          `${formatShare(result.saidYes)} said yes, so we estimate ${formatShare(result.estimate)}. The truth is ${formatShare(result.trueShare)}.`
        }
        busy={busy}
        table={() => barTable(groups, 'Share')}
        tools={
          <Checkbox checked={settings.truth} onChange={(truth) => update({ truth })}>
            Reveal the lies
          </Checkbox>
        }
        note={n > DOTS && <p>The dots are the first {DOTS} people.</p>}
      >
        <AnswerGrid answers={result?.answers ?? []} places={DOTS} showsLies={settings.truth} />
        <BarList groups={groups} full={1} rowHeight={32} />
      </Figure>
    </StepLayout>
  );
}
