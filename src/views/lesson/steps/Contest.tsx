import type { ReactNode } from 'react';
import { type MethodId, METHODS } from '../../../ldp/methods.ts';
import { experimentFor } from '../../../state/experiments.ts';
import { DEFAULTS } from '../../../state/settings.ts';
import { useCrowd } from '../../../state/use-crowd.ts';
import { useSweep } from '../../../state/use-sweep.ts';
import { optionsOf, Segmented } from '../../../ui/choices.tsx';
import { EpsilonSlider } from '../../controls/sliders.tsx';
import type { Scope } from '../../scope.ts';
import { leaders, verdictOn } from '../../series.ts';
import { RankingFigure } from '../../tradeoffs/RankingFigure.tsx';
import { StepLayout } from '../StepLayout.tsx';
import { ShapePreview } from './ShapePreview.tsx';

const ENTRANTS: MethodId[] = ['wavelet', 'wavelet-refined', 'binning-16', 'sw-ems'];

export function Contest(scope: Scope): ReactNode {
  const { settings, update } = scope;
  const spiky = useCrowd({ ...settings, rounded: DEFAULTS.rounded });
  const { points, busy } = useSweep(
    spiky && ENTRANTS.map((method) => experimentFor(method, spiky, settings)),
    settings.trials,
  );
  return (
    <StepLayout
      prose={
        <>
          <p>
            Wavelets have rivals. With <b>Square Wave</b> (SW&nbsp;+&nbsp;EMS), each person reports a blurred
            value and the collector fits a smooth curve. <i>Refined</i> is this site’s own way to use wavelet
            reports.
          </p>
          <p>
            Smoothing helps when the truth is smooth. But people love round numbers, and it wipes out such
            spikes. The <b>KS error</b>, the largest gap between the cumulative curves, shows this most.
          </p>
        </>
      }
      predict={{
        question: 'Which wins on spiky data? Afterwards, try the KS error and other ε.',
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
            options={optionsOf({ smooth: 'Smooth data', spiky: 'Spiky data' })}
            onChange={(kind) => update({ rounded: kind === 'spiky' ? DEFAULTS.rounded : 0 })}
          />
          <EpsilonSlider {...scope} isBrief />
        </>
      }
    >
      <RankingFigure {...scope} methods={ENTRANTS} isBrief above={<ShapePreview {...scope} />} />
    </StepLayout>
  );
}
