import { cumsum } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { t } from '../../../i18n/translate.ts';
import { clamp, integers } from '../../../ldp/numeric/arrays.ts';
import type { CellRange } from '../../../ldp/poll/channel.ts';
import { domainOf } from '../../../ldp/poll/poll.ts';
import { scaleOf } from '../../../ldp/poll/scale.ts';
import { useChartSize } from '../../../ui/figure/Measured.tsx';
import { reportInk } from '../../../ui/figure/report-ink.ts';
import { shortened } from '../../../ui/figure/text-width.ts';
import { frameOf } from '../../../charts/geometry/frame.ts';
import { rectPath, round } from '../../../charts/geometry/paths.ts';
import { BARS } from '../../../charts/geometry/shapes.ts';
import { AXIS_HEIGHT } from '../../../charts/parts/axes.tsx';
import { Glide } from '../../../charts/parts/Glide.tsx';
import { Surface } from '../../../charts/parts/Surface.tsx';
import { acrossBins, AnswerAxis, POLL_COLOUR, type PollChartProps } from './answer-axis.tsx';
import { barsAcross, BarShares } from './bars.tsx';

interface ReportsChartProps extends PollChartProps {
  /** Each distinct report, how many sent it, and the chance that one of them is in each bin. */
  reports: { runs: CellRange[]; count: number; sender: number[] }[];
  /** Rows to leave room for, so that they keep their height as more arrive. */
  expected: number;
  /** A row, counted from the top. */
  picked?: number;
  onPick: (row: number | undefined) => void;
}

const TALLEST_ROW = 22;
/** Thinner rows of one report are drawn as a single block. */
const THINNEST_ROW = 2.5;
const SENDER_SHARE = 0.36;
const TITLE_HEIGHT = 24;

/** A row for each report, dark where it points. Under them, where the picked one's sender may be. */
export function ReportsChart(props: ReportsChartProps): ReactNode {
  const { poll, bins, reports, expected, picked, onPick } = props;
  const [width, height] = useChartSize(props.height);
  const frame = { ...frameOf(width, { hasEndLabels: false }), left: 12 };
  const bottom = height - AXIS_HEIGHT;
  const rowsEnd = picked === undefined ? bottom - 4 : bottom * (1 - SENDER_SHARE);
  const ends = cumsum(reports, ({ count }) => count);
  const rows = ends.at(-1) ?? 0;
  const rowHeight = Math.min(TALLEST_ROW, (rowsEnd - 2) / Math.max(rows, Math.min(expected, 3 * rows)));
  const top = rowsEnd - rows * rowHeight;

  const { cells } = scaleOf(poll);
  // Where the bars are whole answers, the cells reach half a step past the bounds, as the bars do.
  const [low, high] = bins.isSingle || bins.groups ? bins.span : domainOf(poll);
  const across = acrossBins(frame, bins);
  const x = (cell: number): number => across(low + (cell / cells) * (high - low));
  const pathOf = (runsOf: (runs: CellRange[]) => CellRange[]): string =>
    reports
      .flatMap(({ runs, count }, i) => {
        const first = ends[i] - count;
        const spans =
          rowHeight < THINNEST_ROW
            ? [[first, ends[i]]]
            : integers(first, ends[i] - 1).map((row) => [row + 0.13, row + 0.87]);
        return spans.flatMap(([from, to]) =>
          runsOf(runs).map(([start, end]) =>
            rectPath(x(start), top + from * rowHeight, x(end) - x(start), top + to * rowHeight),
          ),
        );
      })
      .join('');
  const [pale, dark] = reportInk(poll.epsilon);
  const sender = picked === undefined ? undefined : reports[ends.findIndex((end) => picked < end)].sender;
  const y = scaleLinear([0, Math.max(0, ...(sender ?? []))], [bottom, rowsEnd + TITLE_HEIGHT + 16]);
  return (
    <Surface
      height={height}
      label={t('The reports, one a row. Up and down pick one.')}
      probe={{
        onPoint: () => {},
        onLeave: () => {},
        onActivate(at) {
          const row = at ? Math.floor((at[1] - top) / rowHeight) : 0;
          onPick(row >= 0 && row < rows && row !== picked ? row : undefined);
        },
        onStep: (dx, dy) =>
          rows > 0 && onPick(picked === undefined ? 0 : clamp(picked + dx - dy, 0, rows - 1)),
        onEscape: () => onPick(undefined),
      }}
    >
      <g className="reports" fill={POLL_COLOUR}>
        <path d={pathOf(() => [[0, cells]])} fillOpacity={Math.max(0.06, pale).toFixed(3)} />
        <path d={pathOf((runs) => runs)} fillOpacity={((dark - pale) / (1 - pale)).toFixed(3)} />
      </g>
      {picked !== undefined && sender && (
        <>
          <rect
            className="picked"
            x={frame.left - 3}
            y={round(top + picked * rowHeight - 1)}
            width={round(x(cells) - frame.left + 6)}
            height={round(rowHeight + 2)}
            rx={2}
          />
          <text className="axis-title" x={frame.left} y={round(rowsEnd + TITLE_HEIGHT - 4)}>
            {shortened(t('What its sender may have answered'), width - frame.left)}
          </text>
          <Glide
            className="ink"
            shape={BARS}
            to={barsAcross(
              frame,
              sender.map((chance) => [bottom, y(chance)]),
            )}
            fillOpacity={0.6}
          />
          <BarShares frame={frame} sizes={sender} y={y} />
        </>
      )}
      <AnswerAxis {...props} frame={frame} y={bottom} />
    </Surface>
  );
}
