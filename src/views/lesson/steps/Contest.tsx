import type { ReactNode } from 'react';
import { type MethodId, METHODS } from '../../../ldp/methods.ts';
import { experimentFor } from '../../../state/experiments.ts';
import { useSweep } from '../../../state/use-sweep.ts';
import { optionsOf, Segmented } from '../../../ui/choices.tsx';
import { EpsilonSlider } from '../../controls/sliders.tsx';
import type { Scope } from '../../scope.ts';
import { leaders, verdictOn } from '../../series.ts';
import { RankingFigure } from '../../tradeoffs/RankingFigure.tsx';
import { useCrowd } from '../../../state/use-crowd.ts';
import { StepLayout } from '../StepLayout.tsx';
import { ShapePreview } from './ShapePreview.tsx';

const ENTRANTS: MethodId[] = ['wavelet', 'wavelet-refined', 'binning-16', 'sw-ems'];

export function Contest(scope: Scope): ReactNode {
  const { settings, update } = scope;
  const spiky = useCrowd({ ...settings, data: 'spiky' });
  const { points, busy } = useSweep(
    spiky && ENTRANTS.map((method) => experimentFor(method, spiky, settings)),
    settings.trials,
  );
  return (
    <StepLayout
      prose={
        <>
          <p>
            Wavelets have rivals. Besides bins there is <b>Square Wave</b> (SW + EMS): each person reports a
            blurred value, and the collector sharpens the crowd’s picture. <i>Refined</i> is this site’s own
            way to use the wavelet reports.
          </p>
          <p>
            Methods that smooth do well when the truth is smooth. But people love round numbers, and smoothing
            wipes out such spikes. The <b>KS error</b>, the largest gap between the cumulative curves, shows
            this most.
          </p>
        </>
      }
      predict={{
        question: 'Which wins on spiky data? Then switch the data, and try the KS error.',
        options: ENTRANTS.map((method) => METHODS[method].label),
        right: busy
          ? undefined
          : leaders(points, settings.metric).map(({ experiment }) => METHODS[experiment.method].label),
        because: `At ε = ${settings.eps}, ${verdictOn(points, settings.metric)}. The order can change with the data, ε and the kind of error, so measure before you choose.`,
      }}
      controls={
        <>
          <Segmented
            label="Data"
            value={settings.data === 'spiky' ? 'spiky' : 'beta'}
            options={optionsOf({ beta: 'Smooth data', spiky: 'Spiky data' })}
            onChange={(data) => update({ data })}
          />
          <EpsilonSlider {...scope} isBrief />
        </>
      }
    >
      <RankingFigure {...scope} methods={ENTRANTS} above={<ShapePreview crowd={scope.crowd} />} />
    </StepLayout>
  );
}
