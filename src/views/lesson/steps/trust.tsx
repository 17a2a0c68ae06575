import type { ReactNode } from 'react';
import { ErrorChart } from '../../../charts/ErrorChart.tsx';
import { errorScale, errorTable } from '../../../charts/geometry/error-series.ts';
import { type Arrangement, WhoSees } from '../../../charts/lesson/WhoSees.tsx';
import { type Pen, penOf } from '../../../charts/pens.ts';
import { type Axis, formatPosition, withUnit } from '../../../data/units.ts';
import { valueAt } from '../../../ldp/scaling.ts';
import { fewestToGain, reportEpsilon, type Trust } from '../../../ldp/lesson/trust.ts';
import { experimentFor } from '../../../state/tasks/experiments.ts';
import { useSweep } from '../../../state/tasks/use-sweep.ts';
import { Figure } from '../../../ui/figure/Figure.tsx';
import { formatCount, formatNumber, formatPeople } from '../../../i18n/format.ts';
import { methodSource } from '../../../i18n/methods.ts';
import { msg, t } from '../../../i18n/translate.ts';
import { rich } from '../../../ui/text/rich.tsx';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { nearestStep } from '../../../ui/controls/slider-stops.ts';
import { EpsilonSlider } from '../../controls/sliders.tsx';
import { originOfMeans } from '../../captions/origin.ts';
import { seriesOf, UNCERTAINTY_OF_MEAN } from '../../errors/series.ts';
import { peopleVariable, sizesOf } from '../../tradeoffs/variables.ts';
import { isLocal, TRUST_PENS, trustExperiments, trustSeries } from '../../errors/trust-lines.ts';
import { TERMS, unbroken } from '../../../ui/text/Term.tsx';
import type { ViewProps } from '../../workbench/view-props.ts';
import { type Step, tex, words } from '../step.ts';
import { PICTURE_HEIGHT, StepLayout } from '../StepLayout.tsx';

const DIAGRAM_HEIGHT = 140;
const SAMPLE = [0.15, 0.375, 0.625];

const nobodyPen = (): Pen => ({ ...penOf('wavelet'), label: t('Nobody trusted') });

/** A slip has no room for the cents of a whole amount. */
function slipText(axis: Axis, x: number): string {
  const value = valueAt(axis, x);
  return axis.unit.kind === 'number' && Number.isInteger(value)
    ? withUnit(formatCount(value), axis.unit)
    : formatPosition(axis, x);
}

function arrangementsAt(epsilon: number, n: number): Arrangement[] {
  const allowed = reportEpsilon(epsilon, n);
  return [
    { title: TRUST_PENS.central.label, caption: t('Sees names and true values') },
    {
      title: TRUST_PENS.shuffled.label,
      caption: unbroken(
        t('Sees no names, reports at ε₀ = {eps}', {
          eps: allowed > epsilon ? formatNumber(allowed, 3) : epsilon,
        }),
      ),
      reportEpsilon: allowed,
      isShuffled: true,
    },
    {
      title: nobodyPen().label,
      caption: unbroken(t('Sees names, and reports at ε = {eps}', { eps: epsilon })),
      reportEpsilon: epsilon,
    },
  ];
}

function WhomToTrust(props: ViewProps): ReactNode {
  const { recipe, settings, update } = props;
  const sizes = recipe ? sizesOf(recipe) : [settings.n];
  const n = sizes[nearestStep(sizes, settings.n)];
  const experiments = recipe && [
    ...sizes.map((size) => experimentFor('wavelet', { ...recipe, n: size }, settings)),
    ...trustExperiments(recipe, sizes, settings),
  ];
  const sweep = useSweep(experiments, settings);
  const { points, busy } = sweep;
  const shown = points.at(0)?.experiment;
  const scale = shown && errorScale('wasserstein', shown.recipe.axis);
  const series = [
    ...seriesOf(points.filter(isLocal), 'wasserstein', (one) => one.recipe.n, UNCERTAINTY_OF_MEAN).map(
      (line) => ({ ...line, pen: nobodyPen() }),
    ),
    ...trustSeries(points, 'wasserstein'),
  ];
  const errorWith = (trust?: Trust): string => {
    const point = points.find(({ experiment }) => experiment.trust === trust && experiment.recipe.n === n);
    return point && scale ? scale.format(point.summary.wasserstein.mean) : '…';
  };
  const fewest = formatPeople(fewestToGain(shown?.epsilon ?? settings.eps));
  return (
    <StepLayout
      prose={
        <>
          <p>
            {rich(
              'With local privacy you trust nobody: your own device adds the noise. A <b>trusted collector</b> takes true values and adds noise once, to the totals. A <b>shuffler</b> hides who sent which report. Anonymous reports need less noise: devices use a larger ε₀, yet your <epsilon>privacy loss</epsilon> stays ε.',
              { epsilon: TERMS.epsilon },
            )}
          </p>
          <p>
            {rich(
              'That promise is weaker: it has a <b>δ</b>, here one in a million, roughly the chance that it does not hold. The shuffler must not collude with the collector. And it needs a crowd: at this ε it gains nothing below {people}.',
              { people: fewest },
            )}
          </p>
        </>
      }
      task={t(
        'At ε = 1, find how many people it takes for shuffling to help. Then raise ε. Does it take more, or fewer?',
      )}
      controls={
        <>
          <Slider
            label={t('People')}
            value={n}
            steps={sizes}
            format={formatCount}
            onChange={(size) => update({ n: size })}
          />
          <EpsilonSlider {...props} />
        </>
      }
    >
      <Figure
        id="trust"
        title={t('The same ε, three kinds of trust')}
        summary={
          shown &&
          t(
            'With {people}, the <wasserstein>Wasserstein error</wasserstein> is {localError} trusting nobody, {shuffledError} with a shuffler (δ = 10⁻⁶; no gain below {fewestPeople}) and {centralError} with a trusted collector.',
            {
              people: formatPeople(n),
              localError: errorWith(),
              shuffledError: errorWith('shuffled'),
              fewestPeople: fewest,
              centralError: errorWith('central'),
            },
          )
        }
        busy={busy}
        sweep={sweep}
        origin={() => originOfMeans(experiments, settings)}
        height={PICTURE_HEIGHT}
        table={scale && (() => errorTable('n', scale, series))}
      >
        {shown && scale && (
          <>
            <WhoSees
              height={DIAGRAM_HEIGHT}
              arrangements={arrangementsAt(shown.epsilon, n)}
              people={SAMPLE.map((x) => ({ x, text: slipText(shown.recipe.axis, x) }))}
              colour={nobodyPen().colour}
            />
            <ErrorChart
              height={PICTURE_HEIGHT - DIAGRAM_HEIGHT}
              variable={peopleVariable(sizes)}
              scale={scale}
              series={series}
              current={n}
              onSelect={(size) => update({ n: size })}
            />
          </>
        )}
      </Figure>
    </StepLayout>
  );
}

export default {
  name: msg('Trust'),
  title: msg('Whom do you trust?'),
  preset: { n: 10_000 },
  inExplore: { view: 'tradeoffs', full: 'error-vs-n', methods: ['wavelet'], trust: true, bound: false },
  sources: {
    get methods() {
      return [methodSource('wavelet'), t('shuffling, Feldman et al. (2021)')];
    },
  },
  formula: () => ({
    lines: [
      tex`${words(t('Laplace scale'))} = \frac{2 (J + 1)}{\varepsilon}`,
      tex`e^{\varepsilon} = 1 + 8 \tanh \frac{\varepsilon_0}{2} \cdot (A^{1/2} + B)`,
      tex`B = \frac{e^{\varepsilon_0}}{n}, \quad A = B \ln \frac{4}{\delta}`,
    ],
    gloss: t(
      'The trusted collector adds Laplace noise to each cell’s left count minus its right. The shuffler’s bound is from Feldman, McMillan and Talwar (2021), and needs 16·B·ln(2/δ) ≤ 1.',
    ),
  }),
  Body: WhomToTrust,
} satisfies Step;
