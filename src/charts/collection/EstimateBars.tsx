import { maxIndex } from 'd3-array';
import { memo, type ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';
import type { Cdf } from '../../ldp/cdf.ts';
import { useHeld } from '../../ui/figure/use-held.ts';
import { textWidth } from '../../ui/figure/text-width.ts';
import { COLLECTION_BINS, type Panel } from '../geometry/collection-layout.ts';
import { binShares, steps } from '../geometry/curves.ts';
import { round } from '../geometry/paths.ts';
import { BARS } from '../geometry/shapes.ts';
import { acrossFrame } from '../geometry/ticks.ts';
import { Glide } from '../parts/Glide.tsx';
import { TRUTH } from '../pens.ts';

interface EstimateBarsProps {
  panel: Panel;
  /** Missing before any report has been added up. */
  estimate?: Cdf;
  truth?: Cdf;
  /** The finished estimate. It sets the scale while the truth is hidden. */
  final: Cdf;
  colour: string;
}

const HEADROOM = 1.22;
const KEY = { indent: 20, height: 34 };

/** The collector's histogram, under the outline of the true one. */
export const EstimateBars = memo(function EstimateBars(props: EstimateBarsProps): ReactNode {
  const { panel, estimate, truth, final, colour } = props;
  const { left, right, top, bottom } = panel;
  const referenceShares = binShares(truth ?? final, COLLECTION_BINS);
  const peak = maxIndex(referenceShares);
  const x = acrossFrame(panel);
  const names = [t('Estimate'), t('Truth, unseen')];
  const keyWidth = KEY.indent + Math.max(...names.map((name) => textWidth(name, { isBold: true }))) + 4;
  const keyLeft = peak < COLLECTION_BINS / 2 ? right - keyWidth : left;
  const underKey = referenceShares.filter(
    (_, bin) => x((bin + 1) / COLLECTION_BINS) > keyLeft && x(bin / COLLECTION_BINS) < keyLeft + keyWidth,
  );
  const roomUnderKey = Math.max(0.4, 1 - KEY.height / (bottom - top));
  const ceiling = useHeld(HEADROOM * Math.max(referenceShares[peak], Math.max(...underKey) / roomUnderKey));
  const y = (share: number): number => bottom - Math.min(1, share / ceiling) * (bottom - top);
  const shares = estimate ? binShares(estimate, COLLECTION_BINS) : referenceShares.map(() => 0);
  const barWidth = (right - left) / COLLECTION_BINS - 2;
  const tooTall = shares.flatMap((share, bin) =>
    share > ceiling ? [round(x((bin + 0.5) / COLLECTION_BINS))] : [],
  );
  return (
    <g>
      <Glide
        className="estimate"
        shape={BARS}
        to={shares.flatMap((share, bin) => [x(bin / COLLECTION_BINS) + 1, bottom, barWidth, y(share)])}
        fill={colour}
        fillOpacity={0.8}
      />
      <path d={tooTall.map((at) => `M${at - 4},${round(top) - 1}l4,-5l4,5z`).join('')} fill={colour} />
      {truth && <Glide className="line" to={steps(referenceShares, x, y)} stroke={TRUTH.colour} />}
      <g className="label halo" transform={`translate(${round(keyLeft)},${round(top + 12)})`}>
        <rect y={-10} width={14} height={11} fill={colour} fillOpacity={0.8} />
        <text x={KEY.indent} style={{ fill: colour }}>
          {names[0]}
        </text>
        {truth && (
          <>
            <path className="line" d="M0,14h14" stroke={TRUTH.colour} />
            <text className="ink" x={KEY.indent} y={18}>
              {names[1]}
            </text>
          </>
        )}
      </g>
    </g>
  );
});
