import type { ReactNode } from 'react';
import { LIMITS } from '../../../ldp/api/check.ts';
import { paperPlan } from '../../../ldp/wavelet/plan.ts';
import { Segmented } from '../../../ui/controls/choices.tsx';
import { formatPeople } from '../../../i18n/format.ts';
import { msg, t } from '../../../i18n/translate.ts';
import { rich } from '../../../ui/text/rich.tsx';
import { EpsilonSlider, PeopleSlider } from '../../controls/sliders.tsx';
import { MeasuredErrors } from '../../explore/figures/error-vs-j.tsx';
import { TERMS } from '../../../ui/text/Term.tsx';
import type { ViewProps } from '../../workbench/view-props.ts';
import { type Step, tex, words } from '../step.ts';
import { PICTURE_HEIGHT, StepLayout } from '../StepLayout.tsx';
import { ShapePreview } from '../ShapePreview.tsx';
import { SignalAndNoise } from '../SignalAndNoise.tsx';

const PREVIEW_HEIGHT = 170;
const GROWTH = 100;
const CHANGES = [msg('Fewer levels'), msg('The same', 'number of levels'), msg('More levels')];

function Depth(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  const n = recipe?.n ?? settings.n;
  const more = Math.min(LIMITS.n.max, GROWTH * n);
  const [now, then] = [n, more].map((people) => paperPlan({ n: people, epsilon: settings.eps }).J);
  return (
    <StepLayout
      prose={
        <>
          <p>
            {rich(
              'These are flight departure times, so errors are in minutes. How fine should the last <level>level</level>, J, be? Leaving a level out loses real detail, its <b>signal</b>. Including it adds random error, its <b>noise</b>. Signal falls fast from level to level, and noise does not. Drag the knob: the error is lowest about where signal falls below noise.',
              { level: TERMS.level },
            )}
          </p>
          <p>
            {rich(
              'A collector does not know the truth, so sees neither. The wavelet method’s authors prove a <b>bound</b>: a ceiling on the mean error. It is lowest at J = {J}. It must cover the worst possible data, so it tends to choose more levels than smooth data needs.',
              { J: now },
            )}
          </p>
        </>
      }
      predict={{
        question: t('What will the bound choose with {factor} times the people? Then try both sliders.', {
          factor: GROWTH,
        }),
        options: CHANGES.map((change) => change()),
        right: [CHANGES[Math.sign(then - now) + 1]()],
        because: t(
          'With {people} it picks J = {J}. Less noise makes finer detail worth asking for; a larger ε works the same way.',
          { people: formatPeople(more), J: then },
        ),
      }}
      controls={
        <>
          <Segmented
            label={t('Picture')}
            value={settings.why ? 'levels' : 'error'}
            options={{ levels: t('Levels'), error: t('Error against J') }}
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
  name: msg('Detail'),
  title: msg('Choosing J'),
  preset: { data: 'flights', n: 10_000, trials: 50 },
  formula: () => ({
    lines: [
      tex`${words(t('mean', {}, 'before a symbol'))} \; W \le N^{1/2} + \frac{1}{2^{J+1}}`,
      tex`N = \Sigma_j \, \frac{V_j}{4^{j+1} \, n_j}`,
    ],
    gloss: t(
      'The first term is noise and grows with J. The second comes from the bins’ width, and halves with each level.',
    ),
  }),
  Body: Depth,
} satisfies Step;
