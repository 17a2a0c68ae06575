import type { ReactNode } from 'react';
import { type Axis, formatPosition } from '../../data/units.ts';
import { formatFixed } from '../../i18n/numbers.ts';
import { t } from '../../i18n/translate.ts';
import { integers } from '../../ldp/numeric/arrays.ts';
import type { Sender } from '../../ldp/wavelet/sample.ts';
import { formatCount, formatSigned } from '../../i18n/format.ts';
import { useChartSize } from '../../ui/figure/Measured.tsx';
import { textWidth } from '../../ui/figure/text-width.ts';
import { frameOf } from '../geometry/frame.ts';
import { dashPath, round } from '../geometry/paths.ts';
import { BARS } from '../geometry/shapes.ts';
import { acrossFrame } from '../geometry/ticks.ts';
import { FittedText } from '../parts/FittedText.tsx';
import { Glide } from '../parts/Glide.tsx';
import { Surface } from '../parts/Surface.tsx';
import { PersonPin } from './PersonPin.tsx';
import { VectorRow } from './VectorRow.tsx';
import { Phrase } from '../../ui/text/Phrase.tsx';

/** One cell of a level: how many signs pointed to each half, and the split that follows. */
export interface Pile {
  left: number;
  right: number;
  split: number;
  trueSplit: number;
}

interface PileChartProps {
  axis: Axis;
  height: number;
  piles: Pile[];
  latest?: Sender;
  /** From 0 to 1, as the latest report's signs fall on the piles. */
  playhead: number;
}

const PERSON = 30;
const REPORT = 26;
const SUMS = 48;
const FEWEST_BRICKS = 6;

const signedPercent = (share: number): string =>
  formatFixed(100 * share, 0, 0, { style: 'unit', unit: 'percent', signDisplay: 'exceptZero' });
const truly = (split: number): string => ` ${t('(truly {split})', { split: signedPercent(split) })}`;

/** The latest person's report over the piles of one level's signs. What one pile has over its twin is the coefficient. */
export function PileChart(props: PileChartProps): ReactNode {
  const { axis, piles, latest, playhead } = props;
  const [width, height] = useChartSize(props.height);
  const frame = frameOf(width, { hasEndLabels: false });
  const x = acrossFrame(frame);
  const cell = x(1 / piles.length) - x(0);
  const top = PERSON + REPORT + 8;
  const base = height - SUMS;
  const brick = (base - top) / Math.max(FEWEST_BRICKS, ...piles.flatMap(({ left, right }) => [left, right]));
  const pileWidth = 0.42 * cell;
  const stacks = piles.flatMap(({ left, right }, k) =>
    [left, right].map((count, side) => {
      const isFalling = playhead < 1 && latest?.report[k] === 1 - 2 * side;
      return {
        start: x(k / piles.length) + 0.5 * cell + (side ? 1 : -1 - pileWidth),
        count,
        isFalling,
        shared: Math.min(left, right),
      };
    }),
  );
  const seams = stacks.flatMap(({ start, count }) =>
    brick < 4 ? [] : integers(1, count).map((i) => dashPath(start, base - i * brick, pileWidth)),
  );
  const falling = stacks.flatMap(({ start, count, isFalling }) => {
    const y = PERSON + REPORT + playhead ** 2 * (base - (count - 1) * brick - PERSON - REPORT);
    return isFalling ? [start, y, pileWidth, y - Math.max(3, brick)] : [];
  });
  const landed = ({ count, isFalling }: (typeof stacks)[number]): number => count - Number(isFalling);
  const headings: [text: string, y: number][] = [
    [t('Sent'), PERSON + 18],
    [t('Signs'), base - 6],
    [t('Sum'), base + 16],
    [t('Split', {}, 'between two halves'), base + 33],
  ];
  const hasRoomForTruth = cell > Math.max(120, textWidth(signedPercent(-0.1) + truly(-0.1)));
  return (
    <Surface height={height} label={t('One level’s signs, piled over the halves that they point to.')}>
      {latest && (
        <PersonPin
          frame={frame}
          x={x(latest.x)}
          base={PERSON - 2}
          size={PERSON - 3}
          rise={8}
          label={t('Latest: {pay}', { pay: formatPosition(axis, latest.x) })}
        />
      )}
      <VectorRow
        frame={frame}
        d={piles.length}
        top={PERSON}
        height={REPORT}
        entries={latest?.report}
        colour="var(--wavelet)"
      />
      <Glide
        shape={BARS}
        to={stacks.flatMap((stack) => [
          stack.start,
          base,
          pileWidth,
          base - Math.min(stack.shared, landed(stack)) * brick,
        ])}
        fill="var(--faint)"
        fillOpacity={0.7}
      />
      <Glide
        shape={BARS}
        to={stacks.flatMap((stack) => [
          stack.start,
          base - Math.min(stack.shared, landed(stack)) * brick,
          pileWidth,
          base - landed(stack) * brick,
        ])}
        fill="var(--wavelet)"
      />
      <path d={seams.join('')} stroke="var(--paper)" />
      <path d={BARS(falling)} fill="var(--wavelet)" fillOpacity={0.6} />
      <path className="axis" d={`M${frame.left},${round(base)}H${frame.right}`} />
      {headings.map(([text, y]) => (
        <FittedText key={y} className="axis-title" y={y} room={stacks[0].start} isBold>
          {text}
        </FittedText>
      ))}
      {piles.map(({ left, right, split, trueSplit }, k) => (
        <g
          key={k}
          transform={`translate(${round(x((k + 0.5) / piles.length))},${round(base)})`}
          textAnchor="middle"
        >
          <text className="ink" y={16}>
            {(cell > 120 ? `${formatCount(left)} − ${formatCount(right)} = ` : '') +
              formatSigned(left - right)}
          </text>
          <Phrase as="text" y={33}>
            <tspan className="label" style={{ fill: 'var(--wavelet)' }}>
              {signedPercent(split)}
            </tspan>
            {hasRoomForTruth && truly(trueSplit)}
          </Phrase>
        </g>
      ))}
    </Surface>
  );
}
