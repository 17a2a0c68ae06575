import { memo, type ReactNode, useMemo, useState } from 'react';
import { type Axis, formatPosition } from '../../data/units.ts';
import { t } from '../../i18n/translate.ts';
import { clamp, indexOfMinimum, integers } from '../../ldp/numeric/arrays.ts';
import { type Cdf, shareBetween } from '../../ldp/cdf.ts';
import { cellOf } from '../../ldp/population.ts';
import type { SentReport } from '../../ldp/wavelet/sample.ts';
import { formatCount, formatPeople, formatRatio, formatShare } from '../../i18n/format.ts';
import { useChartHeight, useChartWidth } from '../../ui/figure/Measured.tsx';
import {
  COLLECTION_BINS,
  collectionHeight,
  isStacked,
  layOutPanels,
  type Panel,
  pileUp,
} from '../geometry/collection-layout.ts';
import { round, type XY } from '../geometry/paths.ts';
import { CIRCLES, personPath } from '../geometry/shapes.ts';
import { acrossFrame, positionIn } from '../geometry/ticks.ts';
import { type Probe, Surface } from '../parts/Surface.tsx';
import type { TooltipContent } from '../parts/Tooltip.tsx';
import { EstimateBars } from './EstimateBars.tsx';
import { headingSizes, PanelFrame } from './PanelFrame.tsx';
import { ReportRows } from './ReportRows.tsx';
import { alongFlight, Spotlight } from './Spotlight.tsx';

interface CollectionChartProps {
  axis: Axis;
  n: number;
  epsilon: number;
  colour: string;
  senders: SentReport[];
  /** Missing while it is hidden, and then so are the senders' values. */
  truth?: Cdf;
  estimate: Cdf;
  /** While it plays: the share of the sending that is done, and the estimate so far. */
  playing?: { sent: number; stage?: { n: number; cdf: Cdf } };
}

/** How many reports are in the air at once. */
const IN_FLIGHT = 6;
const MOST_STACKED = 18;

/** A phone has room for half the rows. Every other rank keeps the pile's shape. */
function thinned(senders: SentReport[]): SentReport[] {
  if (senders.length <= MOST_STACKED) return senders;
  const ranked = senders.toSorted((a, b) => (a.x ?? 0) - (b.x ?? 0));
  return senders.filter((sender) => ranked.indexOf(sender) % 2 === 1);
}

function isInside([x, y]: XY, { left, right, titleTop, bottom }: Panel): boolean {
  return x >= left - 12 && x <= right + 12 && y >= titleTop && y <= bottom + 12;
}

/** What people know, what they send, and what the collector learns. */
export const CollectionChart = memo(function CollectionChart(props: CollectionChartProps): ReactNode {
  const { axis, n, epsilon, colour, truth, estimate, playing } = props;
  const width = useChartWidth();
  const height = useChartHeight(collectionHeight(width));
  const senders = useMemo(
    () => (isStacked(width) ? thinned(props.senders) : props.senders),
    [width, props.senders],
  );
  const panels = useMemo(() => layOutPanels(width, height), [width, height]);
  const [known, sent, learned] = panels;
  const values = useMemo(() => senders.flatMap(({ x }) => x ?? []), [senders]);
  const { places, size } = useMemo(() => pileUp(values, known), [values, known]);
  const reports = useMemo(() => senders.map(({ report }) => report), [senders]);
  const rowHeight = Math.min(18, (sent.bottom - sent.top - 3) / senders.length);
  const rowTop = (row: number): number => sent.top + row * rowHeight;

  const [pointed, setPointed] = useState<{ row?: number; bin?: number }>({});
  const last = senders.length - 1;
  // Until the reader picks someone, the spotlight is on top of the pile, where a label has room.
  const topmost = truth ? indexOfMinimum(places.map(([, y]) => y)) : 0;
  const row = Math.min(last, pointed.row ?? topmost);
  const isPicked = pointed.row !== undefined && !playing;
  const probe: Probe = {
    onPoint([x, y]) {
      if (isInside([x, y], learned)) setPointed({ bin: cellOf(positionIn(learned, x), COLLECTION_BINS) });
      else if (isInside([x, y], sent))
        setPointed({ row: clamp(Math.floor((y - sent.top) / rowHeight), 0, last) });
      else if (truth)
        setPointed({ row: indexOfMinimum(places.map(([px, py]) => Math.hypot(px - x, py - size / 2 - y))) });
    },
    onLeave: () => setPointed({}),
    onStep(dx, dy) {
      if (!dx || !truth) return setPointed({ row: clamp(row + dx - dy, 0, last) });
      const byValue = integers(0, last).sort((a, b) => values[a] - values[b]);
      setPointed({ row: byValue[clamp(byValue.indexOf(row) + dx, 0, last)] });
    },
  };

  const tooltipOf = (): TooltipContent | undefined => {
    const { bin } = pointed;
    if (isPicked) {
      return {
        at: known.isNarrow ? [0, (learned.top + learned.bottom) / 2] : [width, learned.top + 40],
        title: truth
          ? t('This person’s value is {value}', { value: formatPosition(axis, values[row]) })
          : t('One report'),
        rows: [],
        footer: t(
          'Any value could have sent this report. It is {ratio} times as likely from a bold stripe as from a pale one.',
          { ratio: formatRatio(epsilon) },
        ),
      };
    }
    if (bin === undefined || playing) return undefined;
    const from = bin / COLLECTION_BINS;
    const to = (bin + 1) / COLLECTION_BINS;
    return {
      at: [acrossFrame(learned)(2 * from < 1 && known.isNarrow ? to : from), learned.top + 40],
      title: t('From {from} to {to}', { from: formatPosition(axis, from), to: formatPosition(axis, to) }),
      rows: [
        { label: t('Estimate'), value: formatShare(shareBetween(estimate, from, to)) },
        ...(truth ? [{ label: t('Truth'), value: formatShare(shareBetween(truth, from, to)) }] : []),
      ],
    };
  };

  const departed = (playing?.sent ?? 1) * (senders.length + IN_FLIGHT);
  const arrived = clamp(Math.floor(departed - IN_FLIGHT) + 1, 0, senders.length);
  const flying = places.flatMap(([x, y], i) => {
    const share = (departed - i) / IN_FLIGHT;
    const landing: XY = [known.isNarrow ? x : sent.left, rowTop(i + 0.5)];
    return share > 0 && share < 1 ? [...alongFlight([x, y - size / 2], landing, share), 4] : [];
  });
  const counted = playing ? (playing.stage?.n ?? 0) : n;
  const sample =
    senders.length < n
      ? t('Private. {shown} people stand for {all}.', { shown: senders.length, all: formatCount(n) })
      : t('Private. {people}.', { people: formatPeople(n) });
  const titles = [t('What people know'), t('What they send'), t('What the collector learns')];
  const subtitlesAt = (reports: number): string[] => [
    truth ? sample : t('Private, and hidden from you too.'),
    t('A report: “I may be in a bold stripe.”'),
    t('The crowd, from {reports, plural, one {# report} other {# reports}}.', { reports }),
  ];
  const subtitles = subtitlesAt(counted);
  // Sized for the final count, so that the type holds still while it plays.
  const sizes = headingSizes(panels, titles, subtitlesAt(n));
  return (
    <Surface
      height={height}
      label={t('What people know, what they send, and what the collector learns.')}
      probe={probe}
      tooltip={tooltipOf()}
    >
      {panels.map((panel, i) => (
        <PanelFrame
          key={i}
          {...sizes}
          panel={panel}
          axis={panel === sent && sent.isNarrow ? undefined : axis}
          arrowFrom={i > 0 ? panels[i - 1].right : undefined}
          title={titles[i]}
          subtitle={subtitles[i]}
        />
      ))}
      {isPicked && (
        <ReportRows
          reports={[reports[row]]}
          epsilon={epsilon}
          left={known.left}
          right={known.right}
          top={known.top}
          rowHeight={known.bottom - known.top}
          thickness={1}
          colour={colour}
          strength={0.45}
        />
      )}
      {truth && <path className="person" d={places.map((place) => personPath(...place, size)).join('')} />}
      <ReportRows
        reports={reports}
        epsilon={epsilon}
        left={sent.left}
        right={sent.right}
        top={sent.top}
        rowHeight={rowHeight}
        thickness={0.7}
        colour={colour}
      />
      {playing && (
        <>
          <rect
            fill="var(--paper)"
            x={round(sent.left - 1)}
            y={round(rowTop(arrived))}
            width={round(sent.right - sent.left + 2)}
            height={round((senders.length - arrived) * rowHeight)}
          />
          <path d={CIRCLES(flying)} fill={colour} />
        </>
      )}
      {row < arrived && (truth || isPicked) && (
        <Spotlight
          person={truth && { place: places[row], size, label: formatPosition(axis, values[row]) }}
          reports={sent}
          rowTop={rowTop(row)}
          rowHeight={rowHeight}
        />
      )}
      <EstimateBars
        panel={learned}
        estimate={playing ? playing.stage?.cdf : estimate}
        truth={truth}
        final={estimate}
        colour={colour}
      />
    </Surface>
  );
});
