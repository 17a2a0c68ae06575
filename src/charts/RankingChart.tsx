import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { t } from '../i18n/translate.ts';
import type { Summary } from '../ldp/numeric/summary.ts';
import { useHeld } from '../ui/figure/use-held.ts';
import { formatNumber } from '../i18n/format.ts';
import { useChartSize } from '../ui/figure/Measured.tsx';
import { BARS } from './geometry/shapes.ts';
import { Glide } from './parts/Glide.tsx';
import { Surface } from './parts/Surface.tsx';
import { type ErrorScale, formatMean } from './geometry/error-series.ts';
import { frameOf } from './geometry/frame.ts';
import type { Pen } from './pens.ts';
import { useItemProbe } from './parts/use-item-probe.ts';
import { textWidth } from '../ui/figure/text-width.ts';

export interface Standing {
  pen: Pen;
  /** Such as “1” or, for a tie, “=2”. Empty while it is too early. */
  place: string;
  summary: Summary;
  /** 0 if unknown. */
  bits: number;
  /** The row that the figure is about. */
  isMarked?: boolean;
}

const ROW = 28;
const HEAD = 24;
/** The width of the column of bits. */
const BITS = 34;

export const rankingHeight = (rows: number): number => HEAD + rows * ROW;

/** Mean errors as bars from zero, best first, with ±2 standard errors. */
export function RankingChart(props: {
  standings: Standing[];
  scale: ErrorScale;
  showsBits: boolean;
}): ReactNode {
  const { standings, scale, showsBits } = props;
  const [width, height] = useChartSize(rankingHeight(standings.length));
  const rowHeight = (height - HEAD) / standings.length;
  const { isNarrow } = frameOf(width);
  const nameAt = isNarrow ? 24 : 30;
  const names = standings.map(({ pen }) => nameAt + textWidth(pen.label, { isBold: true }) + 3);
  const values = standings.map(
    ({ summary }) => textWidth(scale.format(summary.mean)) + 6 + (showsBits ? BITS : 0),
  );
  const left = Math.max(isNarrow ? 130 : 150, ...names);
  const right = width - Math.max(isNarrow ? 84 : showsBits ? 170 : 60, ...values);
  const bitsTitle = showsBits ? (isNarrow ? t('Bits') : t('Bits a report')) : '';
  const longest = useHeld(
    Math.max(1e-12, ...standings.map(({ summary }) => summary.mean + 2 * summary.standardError)),
  );
  const x = scaleLinear([0, longest], [left, right]).clamp(true);
  const middleOf = (index: number): number => HEAD + (index + 0.5) * rowHeight;
  const [row, probe] = useItemProbe(standings.length, ([, y]) => Math.floor((y - HEAD) / rowHeight));
  const pointed = row === undefined ? undefined : standings.at(row);
  return (
    <Surface
      height={height}
      label={t('Methods by {error}, best first.', { error: scale.name })}
      probe={probe}
      tooltip={
        pointed && {
          at: [x(pointed.summary.mean) + 44, middleOf(row ?? 0)],
          title: `${pointed.place && `${pointed.place}. `}${pointed.pen.label}`,
          rows: [
            {
              label: t('{runs, plural, one {Mean of # run} other {Mean of # runs}}', {
                runs: pointed.summary.count,
              }),
              value: formatMean(scale, pointed.summary),
            },
            {
              label: t('8 runs in 10'),
              value: t('{low} to {high}', {
                low: scale.format(pointed.summary.low),
                high: scale.format(pointed.summary.high),
              }),
            },
            ...(pointed.bits ? [{ label: t('Bits a report'), value: formatNumber(pointed.bits, 2) }] : []),
          ],
        }
      }
    >
      <g className="axis-title">
        <text x={Math.min(left, width - textWidth(`${scale.name}  ${bitsTitle}`, { isBold: true }))} y={14}>
          {scale.name}
        </text>
        <text x={width} y={14} textAnchor="end">
          {bitsTitle}
        </text>
      </g>
      {standings.map(({ pen, place, summary: { mean, standardError }, bits, isMarked }, index) => (
        <g key={pen.label} transform={`translate(0,${middleOf(index)})`}>
          {(index === row || isMarked) && (
            <rect className="current" y={-rowHeight / 2} width={width} height={rowHeight} />
          )}
          <path className="grid" d={`M0,${0.5 - rowHeight / 2}H${width}`} />
          <text x={18} y={4} textAnchor="end">
            {place}
          </text>
          <text className="label" x={nameAt} y={4} style={{ fill: pen.colour }}>
            {pen.label}
          </text>
          <Glide shape={BARS} to={[left, -7, x(mean) - left, 7]} fill={pen.colour} fillOpacity={0.85} />
          <path
            className="true-mark"
            d={`M${x(Math.max(0, mean - 2 * standardError))},0H${x(mean + 2 * standardError)}`}
          />
          <text x={x(mean + 2 * standardError) + 6} y={4} style={{ fill: 'var(--ink)' }}>
            {scale.format(mean)}
          </text>
          <text x={width} y={4} textAnchor="end">
            {showsBits && formatNumber(bits, bits < 10 ? 2 : 3)}
          </text>
        </g>
      ))}
    </Surface>
  );
}
