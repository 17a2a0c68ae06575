import { type ReactNode, useMemo } from 'react';
import { sentences, t } from '../../i18n/translate.ts';
import { integers } from '../../ldp/numeric/arrays.ts';
import type { Interval } from '../../ldp/cdf.ts';
import type { LevelCoefficients } from '../../ldp/wavelet/coefficients.ts';
import { type Balance, bestLastLevel } from '../../ldp/wavelet/forecast/balance.ts';
import { useChartSize } from '../../ui/figure/Measured.tsx';
import { textWidth } from '../../ui/figure/text-width.ts';
import { groupsTitle, groupsWidth, gutterOf } from '../geometry/coefficient-marks.ts';
import { frameOf, TICKS_HEIGHT, WHOLE } from '../geometry/frame.ts';
import { circlePath, crossPath, round } from '../geometry/paths.ts';
import { DASHES } from '../geometry/shapes.ts';
import { acrossFrame, dataTicks } from '../geometry/ticks.ts';
import { FittedText, sizeToFit } from '../parts/FittedText.tsx';
import { BottomAxis } from '../parts/axes.tsx';
import { Glide } from '../parts/Glide.tsx';
import { Handle } from '../parts/Handle.tsx';
import { layOutLegend, Legend, type LegendItem } from '../parts/labels.tsx';
import { Surface } from '../parts/Surface.tsx';
import { BalancePanel } from './BalancePanel.tsx';
import { CoefficientRow, type RowLook } from './CoefficientRow.tsx';
import { describeCoefficient, describeLevel, type Subject } from './tooltips.tsx';
import { type CoefficientInput, intervalOf, useCoefficientProbe } from './use-coefficient-probe.ts';

export interface CoefficientChartProps extends Subject, RowLook, CoefficientInput {
  height: number;
  rows: LevelCoefficients[];
  /** Each row's signal and noise, where the truth may be shown. */
  balance?: Balance[];
  zoom?: Interval;
  /** The labels at the right end of the distribution above. This chart leaves the same margin, so that their x axes line up. */
  endLabels?: string[];
  /** Reserves empty rows down to level `deepest`, and puts a knob that sets J under the last filled one. */
  depth?: { deepest: number; onChange: (J: number) => void };
}

const PANEL_GAP = 14;

function legendItems({ colour, treatment, rows, showsRaw }: CoefficientChartProps): LegendItem[] {
  const item = (label: string, glyph: ReactNode): LegendItem => ({ label, colour: 'var(--muted)', glyph });
  const bar = { x: 6, y: -5, width: 12, height: 10 };
  return [
    item(treatment === 'clipped' ? t('Estimate') : t('Estimate, shrunk'), <rect {...bar} fill={colour} />),
    item(
      t('Lost in noise'),
      <>
        <rect className="flood" y={-6} width={18} height={12} />
        <rect className="lost" x={5} y={-1} width={8} height={7} />
      </>,
    ),
    ...(rows.some(({ truth }) => truth)
      ? [item(t('True', {}, 'of a coefficient'), <path className="true-mark" d="M4,0h14" />)]
      : []),
    ...(showsRaw
      ? [
          item(t('Raw', {}, 'of a coefficient'), <path className="raw-mark" d={circlePath(14, 0, 3)} />),
          item(
            treatment === 'clipped'
              ? t('Clipped', {}, 'of a coefficient')
              : t('Impossible', {}, 'of a coefficient'),
            <path className="clip-mark" d={crossPath(14, 0, 3)} />,
          ),
        ]
      : []),
  ];
}

/** One row a level, on the distribution's x axis, so that a coefficient sits under the interval that it splits. */
export function CoefficientChart(props: CoefficientChartProps): ReactNode {
  const { axis, rows, balance, zoom, endLabels, depth, colour, showsRaw, showsGroups } = props;
  const [width, height] = useChartSize(props.height);
  const gutter = gutterOf(width, { hasBalance: balance !== undefined, showsGroups, endLabels });
  const frame = useMemo(() => frameOf(width, { gutter, zoom }), [width, gutter, zoom]);
  const ticks = useMemo(() => dataTicks(axis, frame), [axis, frame]);
  const legend = layOutLegend(legendItems(props), frame.right + PANEL_GAP / 2);
  const top = legend.height;
  const bottom = height - TICKS_HEIGHT;
  const J = rows.length - 1;
  const levels = integers(0, Math.max(J, depth?.deepest ?? 0));
  const rowHeight = (bottom - top) / levels.length;
  const topOf = (j: number): number => round(top + j * rowHeight);
  // A column at the far right may give the number of people who report on each level.
  const panelRight = width - groupsWidth(frame, showsGroups);
  const names = levels.map((level) => t('Level {level}', { level }));
  const nameSize = sizeToFit(names, frame.left - 2, { isBold: true });
  const noteRoom = panelRight - frame.right - PANEL_GAP;
  const longNote = t('Log scale; needs the truth');
  // Below this level, noise outweighs signal.
  const lastUsefulLevel = balance ? bestLastLevel(balance) : J;

  const pointed = props.pointed && props.pointed.j <= J ? props.pointed : undefined;
  const [brushed, probe] = useCoefficientProbe(frame, rows.length, (y) => Math.floor((y - top) / rowHeight), {
    ...props,
    pointed,
  });
  const across = (interval: Interval): { x: number; width: number } => {
    const [from, to] = interval.map(acrossFrame(frame));
    return { x: from, width: Math.max(2, to - from) };
  };
  // The tooltip opens towards the middle, so it starts from that side of what it describes.
  const besideOf = ({ x, width: length }: ReturnType<typeof across>): number =>
    x > width / 2 ? x : Math.min(x + length, width / 2);
  // With no cell k, the pointer is on a level's name, and the box covers every level that J = j would use.
  const mark =
    pointed &&
    !brushed &&
    (pointed.k === undefined
      ? {
          box: { ...across(WHOLE), y: top, height: topOf(pointed.j + 1) - top },
          words: describeLevel(props, rows[pointed.j], balance?.[pointed.j]),
        }
      : {
          box: { ...across(intervalOf(pointed.j, pointed.k)), y: topOf(pointed.j), height: rowHeight },
          words: describeCoefficient(props, rows[pointed.j], pointed.k),
        });
  return (
    <Surface
      height={height}
      label={sentences(
        t('Wavelet coefficients, one row a level.'),
        props.onZoom && t('Enter zooms to a coefficient, and Escape zooms out.'),
      )}
      probe={probe}
      tooltip={mark ? { at: [besideOf(mark.box), topOf(pointed.j + 0.5)], ...mark.words } : undefined}
      overlay={
        depth && (
          <Handle
            label={t('J on the chart')}
            text={String(J)}
            at={[frame.right, topOf(J + 1)]}
            direction="vertical"
            value={J}
            range={[0, levels.length - 1]}
            step={1}
            valueAt={(y) => (y - top) / rowHeight - 1}
            onChange={depth.onChange}
          />
        )
      }
    >
      <Legend layout={legend} />
      {panelRight < width && (
        <text className="axis-title" x={width} y={top - 7} textAnchor="end">
          {groupsTitle()}
        </text>
      )}
      {levels.map((j) => (
        <text
          key={j}
          className={j <= lastUsefulLevel ? 'label ink' : undefined}
          y={topOf(j + 0.5)}
          dy="0.32em"
          fontSize={nameSize}
          opacity={j > J ? 0.5 : undefined}
        >
          {names[j]}
        </text>
      ))}
      {rows.map((row, j) => (
        <CoefficientRow
          key={j}
          {...{ frame, row, colour, showsRaw, showsGroups }}
          top={topOf(j)}
          height={rowHeight}
        />
      ))}
      {balance && (
        <BalancePanel
          {...{ axis, top, rowHeight }}
          levels={balance}
          left={frame.right + PANEL_GAP}
          right={panelRight - 2}
        />
      )}
      {balance && (
        <FittedText x={panelRight - 2} y={bottom + 17} textAnchor="end" room={noteRoom}>
          {frame.isNarrow || textWidth(longNote) > noteRoom ? t('Needs the truth') : longNote}
        </FittedText>
      )}
      {lastUsefulLevel < J && (
        <Glide className="crossing" shape={DASHES} to={[0, topOf(lastUsefulLevel + 1), panelRight]} />
      )}
      {mark && <rect className="picked" {...mark.box} />}
      {brushed && <rect className="brush" {...across(brushed)} y={top} height={bottom - top} />}
      <BottomAxis frame={frame} y={bottom} ticks={ticks} />
    </Surface>
  );
}
