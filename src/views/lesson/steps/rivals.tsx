import { maxIndex } from 'd3-array';
import { type ReactNode, useMemo } from 'react';
import type { DistributionChartProps } from '../../../charts/DistributionChart.tsx';
import { binShares } from '../../../charts/geometry/curves.ts';
import { rankingHeight } from '../../../charts/RankingChart.tsx';
import { shapeWeights } from '../../../data/shapes.ts';
import { cdfOf } from '../../../ldp/cdf.ts';
import { type MethodId, METHODS } from '../../../ldp/methods.ts';
import { experimentFor } from '../../../state/experiments.ts';
import { DEFAULTS } from '../../../state/settings.ts';
import { useRecipe } from '../../../state/use-recipe.ts';
import { useSweep } from '../../../state/use-sweep.ts';
import { Segmented } from '../../../ui/choices.tsx';
import { formatPercent } from '../../../i18n/format.ts';
import { MetricSwitch } from '../../controls/switches.tsx';
import { EpsilonSlider } from '../../controls/sliders.tsx';
import { Term } from '../../../ui/Term.tsx';
import type { ViewProps } from '../../view-props.ts';
import { leaders, verdictOn } from '../../series.ts';
import RankingFigure from '../../tradeoffs/figures/ranking.tsx';
import { type Step, tex } from '../step.ts';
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
          label: 'People who round',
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
    settings.trials,
  );
  return (
    <StepLayout
      prose={
        <>
          <p>
            Three rivals to a plain histogram of 16 bins: <Term id="level">Wavelet</Term> asks which half of
            an interval you are in; <i>Wavelet, refined</i> is this site’s own estimator for the same reports.
            With <b>Square Wave</b> (SW&nbsp;+&nbsp;EMS), you report a blurred value and the collector fits a
            smooth curve.
          </p>
          <p>
            Smoothing helps when the truth is smooth. But people love round numbers, and it wipes out such
            spikes. The <b>KS error</b>, the largest gap between the cumulative curves, shows this most.
          </p>
        </>
      }
      predict={{
        question: 'Which wins on spiky data? Afterwards, drag the spike, and try the KS error.',
        options: ENTRANTS.map((method) => METHODS[method].label),
        right: busy
          ? undefined
          : leaders(points, settings.metric).map(({ experiment }) => METHODS[experiment.method].label),
        because: `On spiky data at ε = ${settings.eps}, ${verdictOn(points, settings.metric)}. No method wins everywhere, so measure before you choose.`,
        onAnswer: () => update({ rounded: DEFAULTS.rounded }),
      }}
      controls={
        <>
          <Segmented
            label="Data"
            value={settings.rounded > 0 ? 'spiky' : 'smooth'}
            options={{ smooth: 'Smooth data', spiky: 'Spiky data' }}
            onChange={(kind) => update({ rounded: kind === 'spiky' ? DEFAULTS.rounded : 0 })}
          />
          <EpsilonSlider {...props} />
          <MetricSwitch {...props} isBrief />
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
  name: 'Rivals',
  title: 'Which method when',
  preset: { data: 'spiky', rounded: 0, eps: 2 },
  inExplore: { methods: ['wavelet', 'wavelet-refined', 'binning-16', 'sw-ems'] },
  sources: { methods: [METHODS.wavelet.source, METHODS['sw-ems'].source, 'others'] },
  formula: {
    lines: [tex`\text{KS} = \text{largest } |G(x) - F(x)|`],
    gloss:
      'The Kolmogorov–Smirnov error: the largest gap between the estimated and the true share below a value.',
  },
  Body: Contest,
} satisfies Step;
