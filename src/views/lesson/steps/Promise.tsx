import type { ReactNode } from 'react';
import { type Bar, type BarGroup, BarList, barTable } from '../../../charts/BarList.tsx';
import { honestChance, updatedBelief } from '../../../ldp/coin.ts';
import { Figure } from '../../../ui/Figure.tsx';
import { formatNumber, formatPercent, formatShare } from '../../../ui/format.ts';
import { Slider } from '../../../ui/Slider.tsx';
import { EpsilonSlider } from '../../controls/sliders.tsx';
import type { Scope } from '../../scope.ts';
import { StepLayout } from '../StepLayout.tsx';

const PRIORS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/** With digits enough that a near certainty never reads as 0% or 100%. */
const percent = (chance: number): string =>
  Math.min(chance, 1 - chance) < 0.001 ? `${(100 * chance).toFixed(5)}%` : formatShare(chance);

const bar = (label: string, value: number, colour?: string): Bar => ({
  label,
  value,
  colour,
  text: percent(value),
});

export function PrivacyPromise(scope: Scope): ReactNode {
  const { eps, x: prior } = scope.settings;
  const honest = honestChance(eps);
  const ratio = formatNumber(Math.exp(eps));
  const afterYes = updatedBelief(prior, eps);
  const chances = (title: string, ofCheat: number): BarGroup => ({
    title,
    bars: [bar('Someone who cheated', ofCheat, 'var(--ink)'), bar('Someone who did not', 1 - ofCheat)],
  });
  const groups = [
    chances('Chance of saying yes', honest),
    chances('Chance of saying no', 1 - honest),
    {
      title: 'An observer’s belief that you cheated',
      bars: [
        bar('Before your answer', prior, 'var(--accent)'),
        bar('After a yes', afterYes, 'var(--accent)'),
        bar('After a no', updatedBelief(prior, -eps), 'var(--accent)'),
      ],
    },
  ];
  return (
    <StepLayout
      prose={
        <>
          <p>
            With this coin, a “yes” is {ratio} times as likely from someone who cheated as from someone who
            did not. We write that ratio as e<sup>ε</sup>, so here ε (“epsilon”) is {eps}. It is the{' '}
            <b>privacy loss</b>. A smaller ε means a coin that lies more: better privacy, but a shakier
            estimate.
          </p>
          <p>
            A cap on this ratio, for every answer and any two people, is <b>local differential privacy</b>. It
            limits how far one answer can move anyone’s belief about you. <i>Local</i> means that your own
            device tosses the coin, so you need not trust the collector.
          </p>
        </>
      }
      task="Raise ε until a single “yes” makes the observer think that you probably cheated. Then lower it until your answer hardly matters."
      controls={
        <>
          <EpsilonSlider {...scope} isBrief />
          <Slider
            label="Belief beforehand"
            value={prior}
            steps={PRIORS}
            format={formatPercent}
            onChange={(x) => scope.update({ x })}
          />
        </>
      }
    >
      <Figure
        id="promise"
        title="What one answer gives away"
        summary={`At ε = ${eps} the chances differ by a factor of ${ratio}, and a “yes” moves a belief of ${formatPercent(prior)} to ${percent(afterYes)}.`}
        busy={false}
        table={() => barTable(groups, 'Probability')}
      >
        <BarList groups={groups} full={1} rowHeight={34} />
      </Figure>
    </StepLayout>
  );
}
