import type { ReactNode } from 'react';
import { t } from '../../i18n/translate.ts';
import { clamp } from '../../ldp/numeric/arrays.ts';
import { useChartSize } from '../../ui/figure/Measured.tsx';
import type { TableData } from '../../ui/figure/Table.tsx';
import { BARS } from '../geometry/shapes.ts';
import { Glide } from '../parts/Glide.tsx';
import { Handle, type HandleProps } from '../parts/Handle.tsx';
import { Surface } from '../parts/Surface.tsx';
import { textWidth } from '../../ui/figure/text-width.ts';
import { FittedText } from '../parts/FittedText.tsx';
import { useItemProbe } from '../parts/use-item-probe.ts';

export interface Bar {
  label: string;
  value: number;
  text: string;
  colour?: string;
  /** Puts a knob on the bar's end. */
  drag?: Pick<HandleProps, 'label' | 'range' | 'step' | 'onChange'>;
}

export interface BarGroup {
  title: string;
  bars: Bar[];
}

const TITLE = 24;
/** As a share of the width. */
const MOST_FOR_LABELS = 0.45;

export function barTable(groups: BarGroup[], unit: string): TableData {
  return {
    columns: [t('Group'), t('Bar', {}, 'of a chart'), unit],
    rows: groups.flatMap(({ title, bars }) => bars.map(({ label, value }) => [title, label, value])),
  };
}

/** Labelled horizontal bars from zero, under headings. `full` is the value of a bar of full length. */
export function BarList(props: { groups: BarGroup[]; full: number; height: number }): ReactNode {
  const { groups, full } = props;
  const [width, height] = useChartSize(props.height);
  const rows = groups.flatMap(({ title, bars }, group) =>
    bars.map((bar, i) => ({ ...bar, title, group, isFirst: i === 0 })),
  );
  const rowHeight = (height - groups.length * TITLE - 4) / rows.length;
  const topOf = (index: number): number => (rows[index].group + 1) * TITLE + index * rowHeight;
  const labelRoom = MOST_FOR_LABELS * width;
  const left = Math.min(labelRoom, Math.max(...rows.map(({ label }) => textWidth(label)))) + 18;
  const span = Math.max(1, width - left - Math.max(54, ...rows.map(({ text }) => textWidth(text) + 16)));
  const lengthOf = (value: number): number => clamp(value / full, 0, 1) * span;
  const [index, probe] = useItemProbe(rows.length, ([, y]) => rows.findLastIndex((_, i) => topOf(i) <= y));
  return (
    <Surface
      height={height}
      overlay={rows.map(
        ({ drag, value, text }, i) =>
          drag && (
            <Handle
              key={i}
              {...drag}
              text={text}
              at={[left + lengthOf(value), topOf(i) + rowHeight / 2]}
              direction="horizontal"
              value={clamp(value, ...drag.range)}
              valueAt={(x) => (full * (x - left)) / span}
            />
          ),
      )}
      label={`${groups.map(({ title }) => title).join('; ')}.`}
      probe={probe}
      tooltip={
        index !== undefined && {
          at: [left + span / 2, topOf(index) + rowHeight / 2],
          title: rows[index].title,
          rows: [{ label: rows[index].label, value: rows[index].text }],
        }
      }
    >
      {rows.map(({ title, label, value, text, colour = 'var(--muted)', isFirst }, i) => (
        <g key={i} transform={`translate(0,${topOf(i)})`}>
          {isFirst && (
            <FittedText className="axis-title" y={-4} room={width} isBold>
              {title}
            </FittedText>
          )}
          <FittedText y={rowHeight / 2 + 4} style={{ fill: 'var(--ink)' }} room={labelRoom}>
            {label}
          </FittedText>
          <rect className="noise" x={left} y={0.18 * rowHeight} width={span} height={0.64 * rowHeight} />
          <Glide
            shape={BARS}
            to={[left, 0.18 * rowHeight, lengthOf(value), 0.82 * rowHeight]}
            fill={colour}
          />
          <text
            className="label"
            x={width}
            y={rowHeight / 2 + 4}
            textAnchor="end"
            style={{ fill: 'var(--ink)' }}
          >
            {text}
          </text>
        </g>
      ))}
    </Surface>
  );
}
