import type { ReactNode } from 'react';
import { LIMITS } from '../../../ldp/check.ts';
import { planLevels } from '../../../ldp/wavelet/plan.ts';
import { optionsOf, Segmented } from '../../../ui/choices.tsx';
import { formatPeople } from '../../../ui/format.ts';
import { EpsilonSlider, PeopleSlider } from '../../controls/sliders.tsx';
import { MeasuredErrors } from '../../explore/ErrorVsJFigure.tsx';
import type { ViewProps } from '../../view-props.ts';
import { PICTURE_HEIGHT, StepLayout } from '../StepLayout.tsx';
import { ShapePreview } from './ShapePreview.tsx';
import { SignalAndNoise } from './SignalAndNoise.tsx';

const PREVIEW_HEIGHT = 170;
const GROWTH = 100;
const CHANGES = ['Fewer levels', 'The same', 'More levels'];

export function Depth(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  const n = recipe?.n ?? settings.n;
  const more = Math.min(LIMITS.n.max, GROWTH * n);
  const [now, then] = [n, more].map((people) => planLevels({ n: people, epsilon: settings.eps }).J);
  return (
    <StepLayout
      prose={
        <>
          <p>
            New data: flight departure times, so errors are in minutes. How deep should the last level, J, be?
            Each level has a <b>signal</b>, the error of leaving it out, and a <b>noise</b>, the error of
            estimating it. Signal falls fast from level to level. Noise does not, and each new level thins out
            the people. Drag the knob: the error is lowest about where the signal sinks.
          </p>
          <p>
            Not knowing the truth, a collector sees neither. The paper behind this method offers a{' '}
            <b>bound</b>: a ceiling on the mean error. It is lowest at J = {now}. It must cover the worst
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
          <Segmented
            label="Picture"
            value={settings.why ? 'levels' : 'error'}
            options={optionsOf({ levels: 'Levels', error: 'Error against J' })}
            onChange={(picture) => update({ why: picture === 'levels' })}
          />
          <PeopleSlider {...props} />
          <EpsilonSlider {...props} />
        </>
      }
    >
      {settings.why ? (
        <SignalAndNoise {...props} />
      ) : (
        <MeasuredErrors
          {...props}
          height={PICTURE_HEIGHT - PREVIEW_HEIGHT}
          methods={['wavelet']}
          above={{
            height: PREVIEW_HEIGHT,
            chart: <ShapePreview {...props} methods={['wavelet']} height={PREVIEW_HEIGHT} />,
          }}
        />
      )}
    </StepLayout>
  );
}
