import type { ReactNode } from 'react';
import { type Bar, type BarGroup, BarList, barTable } from '../../../charts/lesson/BarList.tsx';
import { msg, t } from '../../../i18n/translate.ts';
import { honestChance, updatedBelief } from '../../../ldp/lesson/coin.ts';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { formatNumber, formatPercent, formatShare, percentWith } from '../../../i18n/format.ts';
import { rich } from '../../../ui/text/rich.tsx';
import { EpsilonSlider } from '../../controls/sliders.tsx';
import { originOf } from '../../captions/origin.ts';
import type { ViewProps } from '../../workbench/view-props.ts';
import { type Step, tex, WITH_A_COIN } from '../step.ts';
import { PICTURE_HEIGHT, StepLayout } from '../StepLayout.tsx';

/** With digits enough that a near certainty never reads as 0% or 100%. */
const percent = (chance: number): string =>
  Math.min(chance, 1 - chance) < 0.001 ? percentWith(chance, 5) : formatShare(chance);

const bar = (label: string, value: number, colour?: string): Bar => ({
  label,
  value,
  colour,
  text: percent(value),
});

function PrivacyPromise(props: ViewProps): ReactNode {
  const { eps, x: prior } = props.settings;
  const honest = honestChance(eps);
  const ratio = formatNumber(Math.exp(eps));
  const afterYes = updatedBelief(prior, eps);
  const chances = (title: string, ofCheat: number, drag?: Bar['drag']): BarGroup => ({
    title,
    bars: [
      { ...bar(t('If you cheated'), ofCheat, 'var(--ink)'), drag },
      bar(t('If you did not'), 1 - ofCheat),
    ],
  });
  const groups: BarGroup[] = [
    chances(t('Chance of saying yes'), honest, {
      label: t('The coin’s honesty'),
      range: [0.52, 0.99],
      step: 0.01,
      onChange: (chance) => props.update({ eps: Number(Math.log(chance / (1 - chance)).toPrecision(3)) }),
    }),
    chances(t('Chance of saying no'), 1 - honest),
    {
      title: t('An observer’s belief that you cheated'),
      bars: [
        {
          ...bar(t('Beforehand'), prior, 'var(--accent)'),
          drag: {
            label: t('Belief beforehand'),
            range: [0.01, 0.99],
            step: 0.01,
            onChange: (x) => props.update({ x }),
          },
        },
        bar(t('After a yes'), afterYes, 'var(--accent)'),
        bar(t('After a no'), updatedBelief(prior, -eps), 'var(--accent)'),
      ],
    },
  ];
  return (
    <StepLayout
      prose={
        <>
          <p>
            {rich(
              'Asked “have you cheated?”, you let a weighted coin decide whether to lie. A “yes” is then {ratio} times as likely from someone who cheated as from someone who did not. We write that ratio as e<sup>ε</sup>, so here ε (“epsilon”) is {eps}. It is the <b>privacy loss</b>. A smaller ε means a coin that lies more: better privacy, but a shakier estimate.',
              { ratio, eps },
            )}
          </p>
          <p>
            {rich(
              'A cap on this ratio, for every answer and any two people, is <b>local differential privacy</b>. It limits how far one answer can move anyone’s belief about you. <i>Local</i> means that your own device tosses the coin, so you need not trust the collector.',
            )}
          </p>
        </>
      }
      task={t(
        'Drag the top knob until a single “yes” makes the observer think that you probably cheated. Then drag it back until your answer hardly matters.',
      )}
      controls={<EpsilonSlider {...props} hasEnds />}
    >
      <Figure
        id="promise"
        title={t('What one answer gives away')}
        summary={t(
          'At ε = {eps} the chances differ by a factor of {ratio}, and a “yes” moves a belief of {before} to {after}.',
          { eps, ratio, before: formatPercent(prior), after: percent(afterYes) },
        )}
        busy={false}
        origin={() => originOf([{ epsilon: eps }])}
        height={PICTURE_HEIGHT}
        table={() => barTable(groups, t('Probability'))}
      >
        <BarList groups={groups} full={1} height={PICTURE_HEIGHT} />
      </Figure>
    </StepLayout>
  );
}

export default {
  name: msg('Promise'),
  title: msg('What ε promises'),
  preset: { eps: 1.1, x: 0.1 },
  ...WITH_A_COIN,
  formula: () => ({
    lines: [tex`P(y \mid x) \le e^{\varepsilon} \cdot P(y \mid x')`],
    gloss: t(
      'For every report y and any two secrets x and x′. So one report multiplies an observer’s odds by at most e to the power ε.',
    ),
  }),
  Body: PrivacyPromise,
} satisfies Step;
