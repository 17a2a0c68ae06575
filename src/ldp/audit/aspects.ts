// A leak may show in a report's entries, in which labels it lists, or only in the whole. Each is searched separately.
import { greatest } from 'd3-array';
import { clamp, integers, sum } from '../numeric/arrays.ts';
import { type Bins, fitBins, labelBins, recurring, type Slot } from './bins.ts';
import type { Entry, Report } from './report.ts';

/** Something that can be read off a report. Places count from 0. */
export type Feature =
  | { kind: 'report' }
  | { kind: 'entry'; place: number }
  | { kind: 'count'; of: Entry }
  | { kind: 'length' }
  | { kind: 'total' }
  | { kind: 'sum' | 'difference'; places: [number, number] };

/** One way to look at a report: as a row of features, each sorted into bins. */
export interface Aspect {
  features: Feature[];
  bins: Bins[];
  /** The row may be overwritten by the next call. */
  read: (report: Report) => ArrayLike<Slot>;
}

/** Bins in all of an aspect's features together. */
const MOST_BINS = 16_384;
const MOST_OUTCOMES = 16_384;
const MOST_MEMBERS = 4096;
/** Up to this many labels are told apart well enough without splitting a text or counting a list's members. */
const FEW_LABELS = 3;
const FEW_TEXTS = 64;
const LONGEST_PAIRED = 4;
/** Enough reports to tell whether whole reports recur. */
const TRIED_WHOLE = 20_000;

const WHOLE: Feature = { kind: 'report' };
const SEPARATORS = /[\s,;:|=()[\]{}"']+/;

const numberOrText = (text: string): Entry => (Number.isFinite(Number(text)) ? Number(text) : text);

/** A text may spell a list, as “3,7,12” and “01001” do, or a number. */
function piecesOf(text: string, byCharacter: boolean): Entry[] {
  if (byCharacter) return text.split('');
  return text
    .split(SEPARATORS)
    .filter((piece) => piece !== '')
    .map(numberOrText);
}

function fitted(features: Feature[], read: Aspect['read'], pilot: Report[], quantiles: number): Aspect {
  const columns = features.map((): Slot[] => []);
  for (const report of pilot) {
    const row = read(report);
    for (let k = 0; k < columns.length; k++) columns[k].push(row[k]);
  }
  const each = clamp(Math.floor(MOST_BINS / features.length / 4), 2, quantiles);
  return { features, read, bins: columns.map((column) => fitBins(column, each)) };
}

function alone(read: (report: Report) => Slot): Aspect['read'] {
  const row: Slot[] = [undefined];
  return (report) => {
    row[0] = read(report);
    return row;
  };
}

export const asLabel = (report: Report): Entry =>
  typeof report === 'object' ? JSON.stringify(report) : report;

/** The whole report as one label, if reports recur. It sees what entries tell only together. */
function wholeAspect(pilot: Report[]): Aspect[] {
  const stride = Math.ceil(pilot.length / TRIED_WHOLE);
  const tried = pilot.filter((_, i) => i % stride === 0).map(asLabel);
  const repeats = sum(recurring(tried, MOST_OUTCOMES).map(([, count]) => count));
  if (repeats < tried.length / 4) return [];
  return [{ features: [WHOLE], read: alone(asLabel), bins: [labelBins(pilot.map(asLabel), MOST_OUTCOMES)] }];
}

type ToList = (report: Report) => Entry[];

/** How often the list holds each label, wherever it stands, and its length. This suits a set. */
function membersAspect(lists: Entry[][], toList: ToList): Aspect[] {
  const members = recurring(lists.flat(), MOST_MEMBERS);
  const lengths = lists.map(({ length }) => length);
  const isFixed = lengths.every((length) => length === lengths[0]);
  const areLabels = sum(members.map(([, count]) => count)) > sum(lengths) / 2;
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
  const exact = new Map([0, 1].map((count) => [count, count]));
  const noneOneOrMore: Bins = { size: 4, cuts: Float64Array.of(1, 2), ranges: 3, exact, labels: new Map() };
  const features = counted.map((of): Feature => ({ kind: 'count', of }));
  const bins = [fitBins(lengths, FEW_TEXTS), ...counted.map(() => noneOneOrMore)];
  return [{ features: [{ kind: 'length' }, ...features], bins, read }];
}

/** Noise that two entries share cancels in their sum or difference, and many faint entries add up in the total. */
function arithmeticAspects(width: number, toList: ToList, pilot: Report[], quantiles: number): Aspect[] {
  const numberAt = (list: Entry[], place: number): number =>
    typeof list[place] === 'number' ? list[place] : 0;
  const total = alone((report) => {
    const list = toList(report);
    let added = 0;
    for (let place = 0; place < list.length; place++) added += numberAt(list, place);
    return added;
  });
  const totalAspect = fitted([{ kind: 'total' }], total, pilot, quantiles);
  if (width > LONGEST_PAIRED) return [totalAspect];

  const pairs = integers(1, width - 1).flatMap((second) =>
    integers(0, second - 1).map((first): [number, number] => [first, second]),
  );
  const features = pairs.flatMap((places) =>
    (['sum', 'difference'] as const).map((kind) => ({ kind, places })),
  );
  const read = (report: Report): number[] => {
    const list = toList(report);
    return features.map(
      ({ kind, places }) => numberAt(list, places[0]) + (kind === 'sum' ? 1 : -1) * numberAt(list, places[1]),
    );
  };
  return [totalAspect, fitted(features, read, pilot, quantiles)];
}

function listAspects(pilot: Report[], toList: ToList, quantiles: number): Aspect[] {
  const lists = pilot.map(toList);
  const width = greatest(lists, ({ length }) => length)?.length ?? 0;
  const entries = integers(0, Math.max(0, width - 1)).map((place): Feature => ({ kind: 'entry', place }));
  const hasNumbers = lists.some((list) => list.length > 1 && list.some((entry) => typeof entry === 'number'));
  return [
    fitted(entries, toList, pilot, quantiles),
    ...membersAspect(lists, toList),
    ...(hasNumbers ? arithmeticAspects(width, toList, pilot, quantiles) : []),
  ];
}

/** The ways to look at reports like those of the pilot, the plainest first. */
export function aspectsOf(pilot: Report[], quantiles: number): Aspect[] {
  if (pilot.some((report) => typeof report === 'object')) {
    const toList: ToList = (report) => (typeof report === 'object' ? report : [report]);
    return [...listAspects(pilot, toList, quantiles), ...wholeAspect(pilot)];
  }
  const itself = fitted([WHOLE], alone(asLabel), pilot, quantiles);
  const texts = pilot.filter((report) => typeof report === 'string');
  if (new Set(texts).size <= FEW_TEXTS) return [itself, ...wholeAspect(pilot)];

  const byCharacter = texts.every((text) => /^[\p{L}\d+-]*$/u.test(text) && text.length === texts[0].length);
  const toList: ToList = (report) =>
    typeof report === 'string' ? piecesOf(report, byCharacter) : [report].flat();
  return [itself, ...wholeAspect(pilot), ...listAspects(pilot, toList, quantiles)];
}
