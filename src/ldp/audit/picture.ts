// The test's reports, as bars to draw.
import { ascending, bisectRight, ticks, tickStep } from 'd3-array';
import { clamp, integers } from '../numeric/arrays.ts';
import type { Entry } from './report.ts';

/** Shares of each value's reports: all those in the bar, and the telling ones among them. */
export interface Bar {
  share: number;
  otherShare: number;
  tellingShare: number;
  otherTellingShare: number;
}

/** Bar i runs from `edges[i]` to `edges[i + 1]`. The first and the last also hold the few reports beyond them. */
interface Histogram {
  edges: number[];
  bars: Bar[];
}

export type Picture =
  | ({ kind: 'number' } & Histogram)
  /** `rest` holds the `restCount` labels that there was no room for. */
  | { kind: 'label'; labels: Entry[]; bars: Bar[]; rest?: Bar; restCount: number }
  /** For lists. A score is the log of how much likelier a report seems from the value than from the other. */
  | ({ kind: 'score'; threshold: number } & Histogram);

/** Some of one value's reports. A list is not kept, only its score. */
export interface Shown {
  entries: Entry[];
  scores: number[];
}

const BARS = 48;
const MOST_LABELS = 24;
/** The share of reports at each end that may not stretch the axis. */
const FAR = 0.002;

/** `barOf` places report i of one side. */
function barsOf(
  sides: Shown[],
  threshold: number,
  size: number,
  barOf: (side: Shown, i: number) => number,
): Bar[] {
  const [own, other] = sides.map((side) => {
    const all = new Float64Array(size);
    const telling = new Float64Array(size);
    side.scores.forEach((score, i) => {
      const bar = barOf(side, i);
      all[bar]++;
      if (score >= threshold) telling[bar]++;
    });
    return { all, telling, total: side.scores.length };
  });
  return integers(0, size - 1).map((bar) => ({
    share: own.all[bar] / own.total,
    otherShare: other.all[bar] / other.total,
    tellingShare: own.telling[bar] / own.total,
    otherTellingShare: other.telling[bar] / other.total,
  }));
}

/** Round edges around most of the numbers. */
function edgesOf(numbers: number[]): number[] {
  const sorted = new Float64Array(numbers).sort();
  const far = Math.floor(FAR * sorted.length);
  const low = sorted[far];
  const high = sorted[sorted.length - 1 - far];
  const step = tickStep(low, high, BARS);
  const edges = step > 0 && step < Infinity ? ticks(low - step, high + step, BARS) : [];
  return edges.length > 2 ? edges : [low, high];
}

function numberPicture(sides: Shown[], threshold: number, numbers: number[]): Picture {
  const edges = edgesOf(numbers);
  const size = edges.length - 1;
  const barOf = ({ entries }: Shown, i: number): number =>
    bisectRight(edges, Number(entries[i]), 1, size) - 1;
  return { kind: 'number', edges, bars: barsOf(sides, threshold, size, barOf) };
}

function scorePicture(sides: Shown[], threshold: number): Picture {
  const around = edgesOf(sides.flatMap(({ scores }) => scores));
  const low = Math.min(around[0], threshold);
  const high = Math.max(around[around.length - 1], threshold);
  // One edge is the threshold, so that no bar is partly telling.
  const step = (high - low) / BARS || 1;
  const steps = integers(Math.floor((low - threshold) / step) - 1, Math.floor((high - threshold) / step) + 1);
  const size = steps.length - 1;
  const barOf = ({ scores }: Shown, i: number): number =>
    clamp(Math.floor((scores[i] - threshold) / step) - steps[0], 0, size - 1);
  const edges = steps.map((k) => threshold + k * step);
  return { kind: 'score', threshold, edges, bars: barsOf(sides, threshold, size, barOf) };
}

const byLabel = (a: Entry, b: Entry): number =>
  typeof a === 'number' && typeof b === 'number' ? a - b : ascending(String(a), String(b));

function labelPicture(sides: Shown[], threshold: number, distinct: Entry[]): Picture {
  const barsFor = (labels: Entry[]): Bar[] => {
    const places = new Map(labels.map((label, i) => [label, i]));
    return barsOf(
      sides,
      threshold,
      labels.length + 1,
      ({ entries }, i) => places.get(entries[i]) ?? labels.length,
    );
  };
  // Where there are too many, those that differ most are shown.
  const gaps = barsFor(distinct).map((bar) => bar.tellingShare + Math.abs(bar.share - bar.otherShare));
  const labels = integers(0, distinct.length - 1)
    .sort((a, b) => gaps[b] - gaps[a])
    .slice(0, MOST_LABELS)
    .map((i) => distinct[i])
    .sort(byLabel);
  const bars = barsFor(labels);
  const rest = bars.pop();
  const restCount = distinct.length - labels.length;
  return { kind: 'label', labels, bars, restCount, ...(restCount > 0 && { rest }) };
}

/** `sides` are the witness's value and the other. */
export function pictureOf(sides: Shown[], threshold: number): Picture {
  if (sides.some(({ entries, scores }) => entries.length < scores.length))
    return scorePicture(sides, threshold);
  const entries = sides[0].entries.concat(sides[1].entries);
  const distinct = [...new Set(entries)];
  if (distinct.length <= MOST_LABELS) return labelPicture(sides, threshold, distinct);
  if (entries.every((entry) => typeof entry === 'number')) return numberPicture(sides, threshold, entries);
  const doRecur = distinct.length < entries.length / 20;
  return doRecur ? labelPicture(sides, threshold, distinct) : scorePicture(sides, threshold);
}
