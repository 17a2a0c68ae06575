import type { ReactNode } from 'react';
import { integers, sum } from '../../ldp/arrays.ts';
import { LIMITS } from '../../ldp/check.ts';
import { shortRuleJ } from '../../ldp/wavelet/plan.ts';
import { resolveJ } from '../../state/experiments.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { formatCount, formatNumber } from '../../ui/format.ts';
import { Slider } from '../../ui/Slider.tsx';
import { logSteps } from '../../ui/steps.ts';
import type { Scope } from '../scope.ts';

const EPSILON_STEPS = logSteps(
  LIMITS.epsilon.min,
  LIMITS.epsilon.max,
  [1, 1.1, 1.25, 1.4, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9],
);
const FEWEST_PEOPLE = 10;

export function EpsilonSlider({
  settings: { eps },
  update,
  isBrief,
}: Scope & { isBrief?: boolean }): ReactNode {
  return (
    <Slider
      label="Privacy loss ε"
      value={eps}
      steps={EPSILON_STEPS}
      onChange={(value) => update({ eps: value })}
      hint={
        !isBrief &&
        `Any report is at most ${formatNumber(Math.exp(eps))} times as likely from one value as from another.`
      }
    />
  );
}

export function DepthSlider({ settings, update, crowd }: Scope): ReactNode {
  const n = crowd?.n ?? settings.n;
  const J = resolveJ(settings, n);
  return (
    <Slider
      label="Depth J"
      value={J}
      steps={integers(0, LIMITS.J.max)}
      onChange={(value) => update({ J: value })}
      extra={
        <Checkbox checked={settings.J === 'auto'} onChange={(isAuto) => update({ J: isAuto ? 'auto' : J })}>
          auto
        </Checkbox>
      }
      hint={`${formatCount(2 ** (J + 1))} cells. Bound’s best: ${resolveJ({ ...settings, J: 'auto' }, n)}. Short rule: ${shortRuleJ(n)}.`}
    />
  );
}

/** How many people the data can supply. */
export function mostPeople(crowd: Scope['crowd']): number {
  return crowd?.source.id === 'counts' ? sum(crowd.source.counts) : LIMITS.n.max;
}

export function PeopleSlider({ settings, update, crowd }: Scope): ReactNode {
  const most = mostPeople(crowd);
  return (
    <Slider
      label="People n"
      value={crowd?.n ?? settings.n}
      steps={logSteps(Math.min(FEWEST_PEOPLE, most), most, [1, 1.5, 2, 3, 5, 7])}
      format={formatCount}
      onChange={(n) => update({ n })}
    />
  );
}

export function RedrawButton({
  settings,
  update,
  label = 'Draw again',
}: Scope & { label?: string }): ReactNode {
  return (
    <button type="button" onClick={() => update({ seed: (settings.seed + 1) % LIMITS.seed.max })}>
      {label}
    </button>
  );
}
