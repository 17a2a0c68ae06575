import type { ReactNode } from 'react';
import { BarList } from '../../../charts/BarList.tsx';
import { binShares } from '../../../charts/curves.ts';
import { penOf } from '../../../charts/style.ts';
import { formatDistance } from '../../../data/units.ts';
import { resolveJ } from '../../../state/experiments.ts';
import { useTask } from '../../../state/use-task.ts';
import { Checkbox } from '../../../ui/choices.tsx';
import { formatCount } from '../../../ui/format.ts';
import { EpsilonSlider, RedrawButton } from '../../controls/sliders.tsx';
import type { Scope } from '../../scope.ts';
import { LessonDistribution } from '../LessonDistribution.tsx';
import { StepLayout } from '../StepLayout.tsx';

export function Allocation(scope: Scope): ReactNode {
  const { crowd, settings, update } = scope;
  const { eps: epsilon, seed, clip } = settings;
  const { answer, busy } = useTask(
    'arrivals',
    crowd && { crowd, epsilon, seed, arrived: crowd.n, J: resolveJ(settings, crowd.n) },
  );
  const { request, result } = answer ?? {};
  const levels = result?.coefficients.map(({ level }) => level) ?? [];
  const cells = 2 ** levels.length;
  const cdf = clip ? result?.estimate : result?.unclipped;
  const negatives = cdf && binShares(cdf, cells).filter((share) => share < -1e-12).length;
  const [first, last] = [levels.at(0), levels.at(-1)].map((level) => formatCount(level?.users ?? 0));
  const bars = levels.map(({ j, users }) => ({
    label: `Level ${j}`,
    value: users,
    text: formatCount(users),
    colour: 'var(--wavelet)',
  }));
  return (
    <StepLayout
      prose={
        <>
          <p>
            Everyone reports once, so the levels must share our {formatCount(crowd?.n ?? 0)} people. A mistake
            at an early level moves people far, but a late level has more cells to measure. At small ε the two
            cancel out. Here level 0 gets {first} people, and level {levels.length - 1} gets {last}.
          </p>
          <p>
            With so few, noise can claim that one half of a cell holds more people than the whole cell. That
            leaves the other half with fewer than none. <b>Clipping</b> repairs this: it caps each split at
            what the cell holds.
          </p>
        </>
      }
      task="Find the bins below zero, then switch clipping on. Raise ε: which levels gain people?"
      controls={
        <>
          <EpsilonSlider {...scope} isBrief />
          <Checkbox checked={clip} onChange={(isOn) => update({ clip: isOn })}>
            Clip impossible splits
          </Checkbox>
          <RedrawButton {...scope} />
        </>
      }
    >
      <LessonDistribution
        id="allocation"
        title="Sharing out people, and repairing the result"
        summary={
          request &&
          result &&
          `${clip ? 'With' : 'Without'} clipping, ${negatives} of ${cells} bins are below zero, and this run is off by ${formatDistance(request.crowd.axis, clip ? result.error : result.unclippedError)}.`
        }
        busy={busy}
        height={240}
        above={
          bars.length > 0 && (
            <BarList
              groups={[{ title: 'People on each level', bars }]}
              full={(request?.crowd.n ?? 1) / 2}
              rowHeight={19}
            />
          )
        }
        chart={
          request &&
          result &&
          cdf && {
            axis: request.crowd.axis,
            kind: 'density',
            bins: cells,
            plain: true,
            truth: result.truth,
            curves: [{ pen: { ...penOf('wavelet'), label: clip ? 'Clipped' : 'Not clipped' }, cdf }],
          }
        }
      />
    </StepLayout>
  );
}
