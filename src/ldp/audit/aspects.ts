// A leak may show in a report's entries, in a part of its text, or only in the whole. Each is searched separately.
import { max } from 'd3-array';
import { sum } from '../numeric/arrays.ts';
import { hashText, scramble } from '../random/generator.ts';
import { alone, type Aspect, type Feature, fitAspect, type Pilot, thinned } from './aspect.ts';
import { labelBins, recurring, type Slot } from './bins.ts';
import { entriesAspect, listAspects, type ToList } from './list-aspects.ts';
import { type Entry, MOST_ENTRIES, type Report } from './report.ts';

/** Whole reports that are told apart, for each quantile of a number. */
const OUTCOMES_PER_QUANTILE = 128;
/** Enough reports to tell whether whole reports recur. */
const TRIED_WHOLE = 20_000;
/** More texts than this are also taken apart. */
const FEW_TEXTS = 64;
const SEPARATORS = /[\s,;:|=()[\]{}"']+/;

const WHOLE: Feature = { kind: 'report' };

/** A list becomes a hash. Two that collide count as one, which can only lower the bound. */
function asLabel(report: Report): Entry {
  if (typeof report !== 'object') return report;
  let hash = report.length;
  for (const entry of report) {
    const isSmall = typeof entry === 'number' && (entry | 0) === entry;
    hash = isSmall ? scramble(hash + entry + 0x9e3779b9) : hashText(String(entry), hash + 1);
  }
  return hash;
}

/** The whole report as one label, if reports recur. It sees what entries tell only together. */
function wholeAspects({ reports, quantiles }: Pilot): Aspect[] {
  const tried = thinned(reports, TRIED_WHOLE).map(asLabel);
  const repeats = sum(recurring(tried, Infinity).map(([, count]) => count));
  if (repeats < tried.length / 4) return [];
  const labels = reports.map(asLabel);
  const names = new Map<Slot, Report>();
  reports.forEach((report, i) => typeof report === 'object' && names.set(labels[i], report));
  return [
    {
      features: [WHOLE],
      read: alone(asLabel),
      bins: [labelBins(labels, OUTCOMES_PER_QUANTILE * quantiles)],
      names,
    },
  ];
}

const numberOrText = (text: string): Entry => (Number.isFinite(Number(text)) ? Number(text) : text);

const piecesOf: ToList = (report) =>
  String(report)
    .split(SEPARATORS, MOST_ENTRIES)
    .filter((piece) => piece !== '')
    .map(numberOrText);

const charactersOf: ToList = (report) => String(report).split('', MOST_ENTRIES);

/** A text may spell a number or a list, as “0.25”, “3,7,12” and “01001” do. */
function textAspects(pilot: Pilot): Aspect[] {
  const texts = new Set(pilot.reports.filter((report) => typeof report === 'string'));
  if (texts.size <= FEW_TEXTS) return [];
  const longest = Math.min(MOST_ENTRIES, max(texts, ({ length }) => length) ?? 0);
  const aspects = [entriesAspect(longest, charactersOf, pilot), ...listAspects(piecesOf, pilot)];
  const isFixed = [...texts].every(({ length }) => length === longest);
  return isFixed ? aspects : [...aspects.slice(1), aspects[0]];
}

const asList: ToList = (report) => (typeof report === 'object' ? report : [report]);

/** The ways to look at reports like the pilot's, the plainest first. */
export function aspectsOf(pilot: Pilot): Aspect[] {
  if (pilot.reports.some((report) => typeof report === 'object'))
    return [...listAspects(asList, pilot), ...wholeAspects(pilot)];
  return [fitAspect([WHOLE], alone(asLabel), pilot), ...textAspects(pilot), ...wholeAspects(pilot)];
}
