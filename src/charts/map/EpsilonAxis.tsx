import type { ReactNode } from 'react';
import { exactly } from '../../i18n/numbers.ts';
import { t } from '../../i18n/translate.ts';
import { textWidth } from '../../ui/figure/text-width.ts';
import type { Frame } from '../geometry/frame.ts';
import { BottomAxis } from '../parts/axes.tsx';

interface EpsilonAxisProps {
  frame: Frame;
  y: number;
  epsilons: number[];
  x: (epsilon: number, index: number) => number;
  namesBothEnds?: boolean;
}

/** A map's axis of ε. It says what its ends mean, where that fits beside the title. */
export function EpsilonAxis({ frame, y, epsilons, x, namesBothEnds }: EpsilonAxisProps): ReactNode {
  const title = t('Privacy loss ε');
  const low = t('more private');
  const high = t('more accurate');
  const room = (frame.right - frame.left - textWidth(title)) / 2 - 4;
  return (
    <>
      {textWidth(low) <= room && (
        <text x={frame.left} y={y + 34}>
          {low}
        </text>
      )}
      {namesBothEnds && textWidth(high) <= room && (
        <text x={frame.right} y={y + 34} textAnchor="end">
          {high}
        </text>
      )}
      <BottomAxis
        frame={frame}
        y={y}
        title={title}
        ticks={epsilons.map((epsilon, i) => ({ at: x(epsilon, i), text: exactly(epsilon) }))}
      />
    </>
  );
}
