import type { ReactNode } from 'react';
import type { Axis } from '../../data/units.ts';
import { formatPercent, formatSigned } from '../../i18n/format.ts';
import { t } from '../../i18n/translate.ts';
import type { SignTest } from '../../ldp/lesson/decoys.ts';
import { integers } from '../../ldp/numeric/arrays.ts';
import { cellOf } from '../../ldp/population.ts';
import { useChartSize } from '../../ui/figure/Measured.tsx';
import { round, type XY } from '../geometry/paths.ts';
import { BARS } from '../geometry/shapes.ts';
import { acrossFrame, positionIn } from '../geometry/ticks.ts';
import { BottomAxis } from '../parts/axes.tsx';
import { FittedText } from '../parts/FittedText.tsx';
import { Glide } from '../parts/Glide.tsx';
import { Surface } from '../parts/Surface.tsx';
import { useItemProbe } from '../parts/use-item-probe.ts';
import { edgeText, edgeTicks } from './edge-ticks.ts';
import { PersonPin } from './PersonPin.tsx';

export interface Sender {
  x: number;
  /** Their value, in words. */
  name: string;
  colour: string;
}

interface SignsChartProps {
  axis: Axis;
  height: number;
  people: Sender[];
  /** Every cell's +1, then every cell's −1. */
  tests: SignTest[];
  /** From each person. */
  reports: number;
  epsilon: number;
  suspect?: SignTest;
  onPick: (test: SignTest) => void;
}

const PEOPLE_HEIGHT = 46;
const ROW_TITLE = 48;
/** As shares of a cell's width. */
const BAR_WIDTH = 0.34;
const BAR_GAP = 0.03;

/** Two people on the axis, and below them how often their reports have a +1, and a −1, in each cell. */
export function SignsChart(props: SignsChartProps): ReactNode {
  const { axis, people, tests, reports, epsilon, suspect, onPick } = props;
  const [width, height] = useChartSize(props.height);
  const frame = { width, left: 16, right: width - 16, isNarrow: false };
  const x = acrossFrame(frame);
  const d = tests.length / 2;
  const cellWidth = (frame.right - frame.left) / d;
  const rowHeight = (height - PEOPLE_HEIGHT - 4) / 2;
  const panel = rowHeight - ROW_TITLE + 8;
  const floorOf = (sign: number): number =>
    round(PEOPLE_HEIGHT + 8 + (sign > 0 ? rowHeight : 2 * rowHeight - 8));
  const topOf = (sign: number, count: number): number => floorOf(sign) - (panel * count) / reports;
  const barLeft = (cell: number, person: number): number =>
    x((cell + 0.5 + (person ? BAR_GAP : -BAR_GAP - BAR_WIDTH)) / d);

  const testAt = ([px, py]: XY): number | undefined =>
    py < PEOPLE_HEIGHT ? undefined : cellOf(positionIn(frame, px), d) + (py > floorOf(1) + 12 ? d : 0);
  const [index, probe] = useItemProbe(tests.length, testAt);
  const pointed = index === undefined ? undefined : tests[index];
  const pick = (at?: XY): void => {
    const chosen = at ? testAt(at) : index;
    if (chosen !== undefined) onPick(tests[chosen]);
    // The tooltip would cover the verdict.
    if (at) probe.onLeave();
  };
  const titleOf = (sign: number): string =>
    t('Share of their reports with {sign} in each cell', { sign: formatSigned(sign) });
  // The part of a bar above this breaks the promise.
  const allowed = suspect && Math.exp(epsilon) * suspect.counts[1 - suspect.likelier];
  return (
    <Surface
      height={height}
      label={t(
        'How often two people’s reports have each sign in each cell. Press Enter to test a pair of bars.',
      )}
      probe={{ ...probe, onActivate: pick }}
      tooltip={
        pointed && {
          at: [x((pointed.cell + (2 * pointed.cell < d ? 0.9 : 0.1)) / d), floorOf(pointed.sign) - panel / 2],
          title: t('{sign} in {from} to {to}', {
            sign: formatSigned(pointed.sign),
            from: edgeText(axis, pointed.cell / d),
            to: edgeText(axis, (pointed.cell + 1) / d),
          }),
          rows: people.map(({ name }, i) => ({
            label: name,
            value: formatPercent(pointed.counts[i] / reports),
          })),
        }
      }
    >
      <BottomAxis frame={frame} y={PEOPLE_HEIGHT} ticks={edgeTicks(axis, frame, d)} />
      {people.map(({ x: at, name, colour }) => (
        <PersonPin
          key={name}
          frame={frame}
          x={x(at)}
          base={PEOPLE_HEIGHT - 3}
          size={38}
          rise={14}
          label={name}
          colour={colour}
        />
      ))}
      {[1, -1].map((sign) => (
        <g key={sign}>
          <FittedText
            className="axis-title"
            x={frame.left}
            y={round(floorOf(sign) - panel - 7)}
            room={frame.right}
            isBold
          >
            {titleOf(sign)}
          </FittedText>
          {integers(0, d - 1).map((cell) => (
            <rect
              key={cell}
              className="cell"
              x={round(x(cell / d) + 1)}
              y={round(floorOf(sign) - panel)}
              width={round(cellWidth - 2)}
              height={round(panel)}
            />
          ))}
        </g>
      ))}
      {people.map(({ name, colour }, person) => (
        <Glide
          key={name}
          shape={BARS}
          to={tests.flatMap(({ cell, sign, counts }) => [
            barLeft(cell, person),
            floorOf(sign),
            BAR_WIDTH * cellWidth,
            topOf(sign, counts[person]),
          ])}
          fill={colour}
        />
      ))}
      {suspect && allowed !== undefined && (
        <g fill="none" stroke={suspect.leaks ? 'var(--alert)' : 'var(--ink)'}>
          <rect
            x={round(x(suspect.cell / d) + 1)}
            y={round(floorOf(suspect.sign) - panel)}
            width={round(cellWidth - 2)}
            height={round(panel)}
            rx={3}
            strokeWidth={2}
          />
          {suspect.leaks && (
            <rect
              x={round(barLeft(suspect.cell, suspect.likelier))}
              y={round(topOf(suspect.sign, suspect.counts[suspect.likelier]))}
              width={round(BAR_WIDTH * cellWidth)}
              height={round(
                topOf(suspect.sign, allowed) - topOf(suspect.sign, suspect.counts[suspect.likelier]),
              )}
              fill="var(--alert)"
              stroke="none"
            />
          )}
        </g>
      )}
    </Surface>
  );
}
