import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { CoefficientChart, type CoefficientIndex } from '../../../charts/CoefficientChart.tsx';
import { signOf } from '../../../charts/ReportChart.tsx';
import { penOf } from '../../../charts/style.ts';
import { formatDistance } from '../../../data/units.ts';
import { resolveJ } from '../../../state/experiments.ts';
import { useTask } from '../../../state/use-task.ts';
import { formatCount } from '../../../ui/format.ts';
import { Slider } from '../../../ui/Slider.tsx';
import { logSteps } from '../../../ui/steps.ts';
import { useMedia } from '../../../ui/theme.ts';
import type { Scope } from '../../scope.ts';
import { LessonDistribution } from '../LessonDistribution.tsx';
import { StepLayout } from '../StepLayout.tsx';

/** With reduced motion, play shows a few still frames instead of an animation. */
const PACES = { smooth: { milliseconds: 90, growth: 1.06 }, still: { milliseconds: 1500, growth: 4 } };

export function Arrivals({ crowd, settings, update }: Scope): ReactNode {
  const { eps: epsilon, seed } = settings;
  const n = crowd?.n ?? settings.n;
  const arrived = Math.min(settings.arrived, n);
  const { answer, busy } = useTask(
    'arrivals',
    crowd && { crowd, epsilon, seed, arrived, J: resolveJ(settings, n) },
  );
  const [wantsPlay, setWantsPlay] = useState(false);
  const [pointed, setPointed] = useState<CoefficientIndex>();
  const isPlaying = wantsPlay && arrived < n;
  const pace = PACES[useMedia('(prefers-reduced-motion: reduce)') ? 'still' : 'smooth'];
  const advance = useEffectEvent(() =>
    update({ arrived: Math.min(n, Math.floor(arrived * pace.growth) + 1) }),
  );
  useEffect(() => {
    if (!isPlaying) return;
    const timer = setInterval(advance, pace.milliseconds);
    return () => clearInterval(timer);
  }, [isPlaying, pace]);
  const jumpTo = (count: number): void => {
    setWantsPlay(false);
    update({ arrived: count });
  };
  const togglePlay = (): void => {
    if (arrived === n) update({ arrived: 0 });
    setWantsPlay(!isPlaying);
  };

  const { request, result } = answer ?? {};
  const latest = result?.latest;
  return (
    <StepLayout
      prose={
        <>
          <p>
            The collector adds up each level’s reports, cell by cell. Decoys are as often +1 as −1, so they
            cancel out, while true signs pile up. Each sum estimates one split.
          </p>
          <p>
            The top chart now shows the share of people <i>below</i> each value, the{' '}
            <b>cumulative distribution</b>. Under it, each bar is an estimated split: up means more people in
            the cell’s left half, down in its right. Splits inside the grey band could be just noise.
          </p>
        </>
      }
      task={`Step through a few reports, then play all ${formatCount(n)}. Which levels rise out of the noise first?`}
      controls={
        <>
          <div className="actions">
            <button type="button" className="primary" onClick={togglePlay}>
              {isPlaying ? 'Pause' : 'Play'}
            </button>
            <button type="button" disabled={arrived === n} onClick={() => jumpTo(arrived + 1)}>
              Step
            </button>
          </div>
          <Slider
            label="Reports so far"
            value={arrived}
            steps={[0, ...logSteps(1, n, [1, 2, 3, 5])]}
            format={formatCount}
            onChange={jumpTo}
          />
        </>
      }
    >
      <LessonDistribution
        id="crowd"
        title="Reports arrive one by one"
        summary={
          request &&
          result &&
          (latest
            ? `Off by ${formatDistance(request.crowd.axis, result.error)} after report ${formatCount(request.arrived)}, which came from level ${latest.j}: ${Array.from(latest.report.subarray(0, 8), signOf).join(' ')}${latest.report.length > 8 ? ' …' : ''}`
            : 'With no reports yet, the best guess is that all values are equally common.')
        }
        busy={busy}
        height={180}
        chart={
          request &&
          result && {
            axis: request.crowd.axis,
            kind: 'cdf',
            aligned: true,
            truth: result.truth,
            curves: [{ pen: { ...penOf('wavelet'), label: 'Estimate' }, cdf: result.estimate }],
          }
        }
        below={
          request &&
          result && (
            <CoefficientChart
              axis={request.crowd.axis}
              height={210}
              epsilon={epsilon}
              rows={result.coefficients}
              colour="var(--wavelet)"
              treatment="clipped"
              plain
              showsTruth
              pointed={pointed}
              onPoint={setPointed}
            />
          )
        }
      />
    </StepLayout>
  );
}
