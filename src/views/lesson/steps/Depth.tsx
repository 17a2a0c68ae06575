import type { ReactNode } from 'react';
import { LIMITS } from '../../../ldp/check.ts';
import { planLevels } from '../../../ldp/wavelet/plan.ts';
import { formatPeople } from '../../../ui/format.ts';
import { EpsilonSlider, PeopleSlider } from '../../controls/sliders.tsx';
import { MeasuredErrors } from '../../explore/ErrorVsJFigure.tsx';
import type { Scope } from '../../scope.ts';
import { StepLayout } from '../StepLayout.tsx';

const GROWTH = 100;
const CHANGES = ['Fewer levels', 'The same', 'More levels'];

export function Depth(scope: Scope): ReactNode {
  const { crowd, settings } = scope;
  const n = crowd?.n ?? settings.n;
  const more = Math.min(LIMITS.n.max, GROWTH * n);
  const [now, then] = [n, more].map((people) => planLevels({ n: people, epsilon: settings.eps }).J);
  return (
    <StepLayout
      prose={
        <>
          <p>
            New data: flight departure times, so errors are in minutes. How deep should the last level, J, be?
            Stop early and the picture is blurred, even with no noise (dotted line). Go deep and each level
            gets fewer people, so the noise grows.
          </p>
          <p>
            Not knowing the truth, a collector cannot see the blue curve. The paper behind this method offers
            a <b>bound</b>: a ceiling on the mean error. It is lowest at J = {now}. It must cover the worst
            possible data, so it tends to go deeper than smooth data needs.
          </p>
        </>
      }
      predict={{
        question: `What will the bound choose with ${GROWTH} times the people? Then try both sliders.`,
        options: CHANGES,
        right: [CHANGES[Math.sign(then - now) + 1]],
        because: `With ${formatPeople(more)} it picks J = ${then}. Less noise makes finer detail worth asking for; a larger ε works the same way.`,
      }}
      controls={
        <>
          <PeopleSlider {...scope} />
          <EpsilonSlider {...scope} isBrief />
        </>
      }
    >
      <MeasuredErrors {...scope} height={360} methods={['wavelet']} isBrief />
    </StepLayout>
  );
}
