import { maxIndex } from 'd3-array';
import { type ReactNode, useMemo } from 'react';
import type { DistributionChartProps } from '../../../charts/DistributionChart.tsx';
import { binShares } from '../../../charts/geometry/curves.ts';
import { rankingHeight } from '../../../charts/RankingChart.tsx';
import { shapeWeights } from '../../../data/shapes.ts';
import { cdfOf } from '../../../ldp/cdf.ts';
import type { MethodId } from '../../../ldp/methods.ts';
import { experimentFor } from '../../../state/tasks/experiments.ts';
import { DEFAULTS } from '../../../settings/settings.ts';
import { useRecipe } from '../../../state/data/use-recipe.ts';
import { useSweep } from '../../../state/tasks/use-sweep.ts';
import { Segmented } from '../../../ui/controls/choices.tsx';
import { formatPercent } from '../../../i18n/format.ts';
import { methodLabel, methodSource } from '../../../i18n/methods.ts';
import { msg, sentences, t } from '../../../i18n/translate.ts';
import { rich } from '../../../ui/text/rich.tsx';
import { KindOfError } from '../../controls/MetricChoice.tsx';
import { EpsilonSlider } from '../../controls/sliders.tsx';
import { TERMS } from '../../../ui/text/Term.tsx';
import type { ViewProps } from '../../workbench/view-props.ts';
import { leaders, verdictOn } from '../../errors/series.ts';
import RankingFigure from '../../tradeoffs/figures/ranking.tsx';
import { type Step, tex, words } from '../step.ts';
import { PICTURE_HEIGHT, StepLayout } from '../StepLayout.tsx';
import { PREVIEW_BINS, ShapePreview } from '../ShapePreview.tsx';

const ENTRANTS: MethodId[] = ['wavelet', 'wavelet-refined', 'binning-16', 'sw-ems'];

const PREVIEW_HEIGHT = PICTURE_HEIGHT - rankingHeight(ENTRANTS.length);

/** A knob on the tallest spike, whose height is linear in the share of people who round. */
function useSpike({
  settings: { rounded, multiple },
  update,
}: ViewProps): Pick<DistributionChartProps, 'span' | 'decorate'> {
  const [smooth, spiky] = useMemo(
    () =>
      [0, 1].map((share) =>
        binShares(cdfOf(shapeWeights({ id: 'spiky', rounded: share, multiple })), PREVIEW_BINS),
      ),
    [multiple],
  );
  const bin = maxIndex(spiky);
  const heightAt = (share: number): number => smooth[bin] + share * (spiky[bin] - smooth[bin]);
  const most = Math.max(DEFAULTS.rounded, rounded);
  return {
    span: [0, 1.08 * heightAt(most)],
    decorate: ({ x, view }) => ({
      handles: [
        {
          label: t('People who round'),
          text: formatPercent(rounded),
          at: [x((bin + 0.5) / PREVIEW_BINS), view.y(heightAt(rounded))],
          direction: 'vertical',
          value: rounded,
          range: [0, most],
          step: 0.05,
          valueAt: (y) => (view.shareAt(y) - smooth[bin]) / (spiky[bin] - smooth[bin]),
          onChange: (share) => update({ rounded: share }),
        },
      ],
    }),
  };
}

function Contest(props: ViewProps): ReactNode {
  const { settings, update } = props;
  const spike = useSpike(props);
  const spiky = useRecipe({ ...settings, rounded: DEFAULTS.rounded });
  const { points, busy } = useSweep(
    spiky && ENTRANTS.map((method) => experimentFor(method, spiky, settings)),
    settings,
  );
  return (
    <StepLayout
      prose={
        <>
          <p>
            {rich(
              'Three rivals to a plain histogram of 16 bins: <level>Wavelet</level> asks which half of an interval you are in; <i>Wavelet, refined</i> is this site’s own estimator for the same reports. With <b>Square Wave</b> (SW\u00a0+\u00a0EMS), you report a blurred value and the collector fits a smooth curve.',
              { level: TERMS.level },
            )}
          </p>
          <p>
            {rich(
              'Smoothing helps when the truth is smooth. But people love round numbers, and it wipes out such spikes. The <b>KS error</b>, the largest gap between the cumulative curves, shows this most.',
            )}
          </p>
        </>
      }
      predict={{
        question: t('Which wins on spiky data? Afterwards, drag the spike, and try the KS error.'),
        options: ENTRANTS.map(methodLabel),
        right: busy
          ? undefined
          : leaders(points, settings.metric).map(({ experiment }) => methodLabel(experiment.method)),
        because: sentences(
          t('This is for spiky data at ε = {eps}.', { eps: settings.eps }),
          verdictOn(points, settings.metric),
          t('No method wins everywhere, so measure before you choose.'),
        ),
        onAnswer: () => update({ rounded: DEFAULTS.rounded }),
      }}
      controls={
        <>
          <Segmented
            label={t('Data')}
            value={settings.rounded > 0 ? 'spiky' : 'smooth'}
            options={{ smooth: t('Smooth data'), spiky: t('Spiky data') }}
            onChange={(kind) => update({ rounded: kind === 'spiky' ? DEFAULTS.rounded : 0 })}
          />
          <EpsilonSlider {...props} />
          <KindOfError {...props} isBrief />
        </>
      }
    >
      <RankingFigure
        {...props}
        methods={ENTRANTS}
        above={{
          height: PREVIEW_HEIGHT,
          chart: (
            <ShapePreview {...props} {...spike} methods={['sw-ems', 'wavelet']} height={PREVIEW_HEIGHT} />
          ),
        }}
      />
    </StepLayout>
  );
}

export default {
  name: msg('Rivals'),
  title: msg('Which method when'),
  preset: { data: 'spiky', rounded: 0, eps: 2 },
  inExplore: { methods: ['wavelet', 'wavelet-refined', 'binning-16', 'sw-ems'] },
  sources: {
    get methods() {
      return [methodSource('wavelet'), methodSource('sw-ems'), t('others', {}, 'authors of methods')];
    },
  },
  formula: () => ({
    lines: [tex`\text{KS} = ${words(t('largest', {}, 'before a symbol'))} \; |G(x) - F(x)|`],
    gloss: t(
      'The Kolmogorov–Smirnov error: the largest gap between the estimated and the true share below a value.',
    ),
  }),
  Body: Contest,
} satisfies Step;
