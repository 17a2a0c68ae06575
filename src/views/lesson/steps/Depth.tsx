import type { ReactNode } from 'react';
import { LIMITS } from '../../../ldp/check.ts';
import { planLevels } from '../../../ldp/wavelet/plan.ts';
import { formatPeople } from '../../../ui/format.ts';
import { EpsilonSlider, PeopleSlider } from '../../controls/sliders.tsx';
import { MeasuredErrors } from '../../explore/ErrorVsJFigure.tsx';
import type { ViewProps } from '../../view-props.ts';
import { PICTURE_HEIGHT, StepLayout } from '../StepLayout.tsx';
import { ShapePreview } from './ShapePreview.tsx';

const PREVIEW_HEIGHT = 170;
const GROWTH = 100;
const CHANGES = ['Fewer levels', 'The same', 'More levels'];

export function Depth(props: ViewProps): ReactNode {
  const { recipe, settings } = props;
  const n = recipe?.n ?? settings.n;
  const more = Math.min(LIMITS.n.max, GROWTH * n);
  const [now, then] = [n, more].map((people) => planLevels({ n: people, epsilon: settings.eps }).J);
  return (
    <StepLayout
      prose={
        <>
          <p>
            New data: flight departure times, so errors are in minutes. How deep should the last level, J, be?
            Drag its knob. Stop early and the picture is blurred, even with no noise (dotted line). Go deep
            and each level gets fewer people, so the noise grows.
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
          <PeopleSlider {...props} />
          <EpsilonSlider {...props} />
        </>
      }
    >
      <MeasuredErrors
        {...props}
        height={PICTURE_HEIGHT - PREVIEW_HEIGHT}
        methods={['wavelet']}
        above={{
          height: PREVIEW_HEIGHT,
          chart: <ShapePreview {...props} methods={['wavelet']} height={PREVIEW_HEIGHT} />,
        }}
      />
    </StepLayout>
  );
}
