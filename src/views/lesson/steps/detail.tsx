import type { ReactNode } from 'react';
import { LIMITS } from '../../../ldp/check.ts';
import { planLevels } from '../../../ldp/wavelet/plan.ts';
import { Segmented } from '../../../ui/choices.tsx';
import { formatPeople } from '../../../i18n/format.ts';
import { EpsilonSlider, PeopleSlider } from '../../controls/sliders.tsx';
import { MeasuredErrors } from '../../explore/figures/error-vs-j.tsx';
import { Term } from '../../../ui/Term.tsx';
import type { ViewProps } from '../../view-props.ts';
import { type Step, tex } from '../step.ts';
import { PICTURE_HEIGHT, StepLayout } from '../StepLayout.tsx';
import { ShapePreview } from '../ShapePreview.tsx';
import { SignalAndNoise } from '../SignalAndNoise.tsx';

const PREVIEW_HEIGHT = 170;
const GROWTH = 100;
const CHANGES = ['Fewer levels', 'The same', 'More levels'];

function Depth(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  const n = recipe?.n ?? settings.n;
  const more = Math.min(LIMITS.n.max, GROWTH * n);
  const [now, then] = [n, more].map((people) => planLevels({ n: people, epsilon: settings.eps }).J);
  return (
    <StepLayout
      prose={
        <>
          <p>
            These are flight departure times, so errors are in minutes. How fine should the last{' '}
            <Term id="level">level</Term>, J, be? Leaving a level out loses real detail, its <b>signal</b>.
            Including it adds random error, its <b>noise</b>. Signal falls fast from level to level, and noise
            does not. Drag the knob: the error is lowest about where signal falls below noise.
          </p>
          <p>
            A collector does not know the truth, so sees neither. The wavelet method’s authors prove a{' '}
            <b>bound</b>: a ceiling on the mean error. It is lowest at J = {now}. It must cover the worst
            possible data, so it tends to choose more levels than smooth data needs.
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
            options={{ levels: 'Levels', error: 'Error against J' }}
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

export default {
  name: 'Detail',
  title: 'Choosing J',
  preset: { data: 'flights', n: 10_000, trials: 50 },
  formula: {
    lines: [
      tex`\text{mean } W \le N^{1/2} + \frac{1}{2^{J+1}}`,
      tex`N = \Sigma_j \, \frac{V_j}{4^{j+1} \, n_j}`,
    ],
    gloss:
      'The first term is noise and grows with J. The second comes from the bins’ width, and halves with each level.',
  },
  Body: Depth,
} satisfies Step;
