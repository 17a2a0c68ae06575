// The ways to look at a list. Each finds leaks that the others miss.
import { max } from 'd3-array';
import { integers, sum } from '../numeric/arrays.ts';
import { alone, type Aspect, type Feature, fitAspect, type Pilot, thinned } from './aspect.ts';
import { type Bins, fitBins, recurring, type Slot } from './bins.ts';
import type { Entry, Report } from './report.ts';

export type ToList = (report: Report) => Entry[];

const MOST_MEMBERS = 4096;
/** Entries of this few values are bits or signs, not names of things. */
const FEW_LABELS = 3;
/** Up to this length, every two entries are also looked at together. */
const SHORT_LIST = 4;
const MOST_CASES = 32;
const MOST_CASE_FEATURES = 256;
const CASE_PILOT_SLOTS = 2_000_000;

const NONE_ONE_OR_MORE: Bins = {
  size: 4,
  cuts: Float64Array.of(1, 2),
  ranges: 3,
  exact: new Map([0, 1].map((count) => [count, count])),
  labels: new Map(),
};

/** Each entry at its place. */
export function entriesAspect(width: number, toList: ToList, pilot: Pilot): Aspect {
  const features = integers(0, Math.max(0, width - 1)).map((place): Feature => ({ kind: 'entry', place }));
  return fitAspect(features, toList, pilot);
}

/** The list's length, and how often it holds each label, wherever that stands. This suits a set. */
function membersAspects(lists: Entry[][], toList: ToList, { quantiles }: Pilot): Aspect[] {
  const members = recurring(lists.flat(), MOST_MEMBERS);
  const lengths = lists.map(({ length }) => length);
  const areLabels = sum(members.map(([, count]) => count)) > sum(lengths) / 2;
  const isFixed = lengths.every((length) => length === lengths[0]);
  if (isFixed && (!areLabels || members.length <= FEW_LABELS)) return [];

  const counted = areLabels ? members.map(([member]) => member) : [];
  const places = new Map(counted.map((member, i) => [member, i + 1]));
  const row = new Int32Array(counted.length + 1);
  const read = (report: Report): Int32Array => {
    const list = toList(report);
    row.fill(0);
    row[0] = list.length;
    for (const entry of list) {
      const place = places.get(entry);
      if (place !== undefined) row[place]++;
    }
    return row;
  };
  const features: Feature[] = [{ kind: 'length' }, ...counted.map((of) => ({ kind: 'count' as const, of }))];
  return [{ features, bins: [fitBins(lengths, quantiles), ...counted.map(() => NONE_ONE_OR_MORE)], read }];
}

/** One entry may say which question the others answer, such as a level. Each of its cases is then taken apart. */
function casesAspects(lists: Entry[][], width: number, toList: ToList, pilot: Pilot): Aspect[] {
  const isShort = width <= SHORT_LIST;
  return (isShort ? integers(0, width - 1) : [0]).flatMap((place) => {
    const cases = [...new Set(lists.map((list) => list[place]))].filter((entry) => entry !== undefined);
    const size = cases.length * (width - 1);
    const least = isShort ? 2 : FEW_LABELS + 1;
    if (cases.length < least || cases.length > MOST_CASES || size > MOST_CASE_FEATURES) return [];

    const others = integers(0, width - 1).filter((other) => other !== place);
    const starts = new Map(cases.map((entry, i) => [entry, i * others.length]));
    const row = new Array<Slot>(size);
    const read = (report: Report): Slot[] => {
      const list = toList(report);
      const start = starts.get(list[place]);
      row.fill(undefined);
      if (start !== undefined) others.forEach((other, k) => (row[start + k] = list[other]));
      return row;
    };
    const features = cases.flatMap((entry) =>
      others.map((other): Feature => ({ kind: 'entry', place: other, given: { place, entry } })),
    );
    return fitAspect(features, read, { ...pilot, reports: thinned(pilot.reports, CASE_PILOT_SLOTS / size) });
  });
}

function numberAt(list: Entry[], place: number): number {
  const entry = list[place];
  return typeof entry === 'number' ? entry : 0;
}

/** Many faint entries add up in their total. */
function totalAspect(toList: ToList, pilot: Pilot): Aspect {
  const total = (report: Report): number => {
    const list = toList(report);
    let added = 0;
    for (let place = 0; place < list.length; place++) added += numberAt(list, place);
    return added;
  };
  return fitAspect([{ kind: 'total' }], alone(total), pilot);
}

/** Noise that two entries share cancels in their sum or their difference. */
function pairsAspect(width: number, toList: ToList, pilot: Pilot): Aspect {
  const features = integers(1, width - 1).flatMap((second) =>
    integers(0, second - 1).flatMap((first) =>
      (['sum', 'difference'] as const).map((kind) => ({ kind, places: [first, second] as [number, number] })),
    ),
  );
  const read = (report: Report): number[] => {
    const list = toList(report);
    return features.map(
      ({ kind, places }) => numberAt(list, places[0]) + (kind === 'sum' ? 1 : -1) * numberAt(list, places[1]),
    );
  };
  return fitAspect(features, read, pilot);
}

export function listAspects(toList: ToList, pilot: Pilot): Aspect[] {
  const lists = pilot.reports.map(toList);
  const width = max(lists, ({ length }) => length) ?? 0;
  const entries = entriesAspect(width, toList, pilot);
  if (width < 2) return [entries];

  const members = membersAspects(lists, toList, pilot);
  const hasNumbers = entries.bins.filter(({ ranges }) => ranges > 0).length > 1;
  const isShort = width <= SHORT_LIST;
  return [
    // A long list of labels is most likely a set.
    ...(isShort ? [entries, ...members] : [...members, entries]),
    ...casesAspects(lists, width, toList, pilot),
    ...(hasNumbers ? [totalAspect(toList, pilot)] : []),
    ...(hasNumbers && isShort ? [pairsAspect(width, toList, pilot)] : []),
  ];
}
