import type { ReactNode } from 'react';
import { type Bar, type BarGroup, BarList, barTable } from '../../../charts/BarList.tsx';
import { honestChance, updatedBelief } from '../../../ldp/coin.ts';
import { Figure } from '../../../ui/Figure.tsx';
import { formatNumber, formatPercent } from '../../../ui/format.ts';
import { Slider } from '../../../ui/Slider.tsx';
import { EpsilonSlider } from '../../controls/sliders.tsx';
import type { Scope } from '../../scope.ts';
import { StepLayout } from '../StepLayout.tsx';

const PRIORS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

const bar = (label: string, value: number, colour?: string): Bar => ({
  label,
  value,
  colour,
  text: formatPercent(value),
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
            Compare two people with opposite secrets. Whatever answer you hear, it is at most {ratio} times as
            likely from one as from the other. That cap is written e<sup>ε</sup>, and ε (“epsilon”) is the{' '}
            <b>privacy loss</b>: smaller is more private.
          </p>
          <p>
            This is <b>local differential privacy</b>. <i>Local</i> means that the coin is tossed on your own
            device, so you need not trust whoever collects the answers. The cap limits how far one answer can
            move anyone’s belief about you.
          </p>
        </>
      }
      task="Raise ε until a single “yes” makes the observer think that you probably cheated. Then lower it until your answer hardly matters."
      controls={
        <>
          <EpsilonSlider {...scope} />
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
        summary={`At ε = ${eps} the chances differ by a factor of ${ratio}, and a “yes” moves a belief of ${formatPercent(prior)} to ${formatPercent(afterYes)}.`}
        busy={false}
        table={() => barTable(groups, 'Probability')}
      >
        <BarList groups={groups} full={1} rowHeight={34} />
      </Figure>
    </StepLayout>
  );
}
