// An audit in words, for the page and the command. They may quote a reader's labels.
import type { Feature } from '../ldp/audit/aspect.ts';
import type { Span } from '../ldp/audit/bins.ts';
import type { Clue } from '../ldp/audit/clues.ts';
import type { Entry } from '../ldp/audit/report.ts';
import type { SampleFindings } from '../ldp/audit/samples.ts';
import type { Findings } from '../ldp/audit/verdict.ts';
import { formatCount, formatList } from './format.ts';
import { formatDigits, formatWith } from './numbers.ts';
import { sentences, t } from './translate.ts';

const LONGEST_LABEL = 40;
const MOST_LISTED = 4;

/** A report may be of any size, and the only sign of a leak may be its smallness. */
function formatAnySize(number: number, digits: number): string {
  const size = Math.abs(number);
  const isExtreme = size >= 1e12 || (size > 0 && size < 1e-6);
  if (isExtreme) return formatWith(number, { notation: 'scientific', maximumSignificantDigits: digits });
  return formatDigits(number, Number.isInteger(number) ? 12 : digits);
}

export function formatEntry(entry: Entry): string {
  if (typeof entry === 'number') return formatAnySize(entry, 6);
  const text = String(entry);
  return `“${text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text}”`;
}

function describeRange(from: number, to: number): string {
  const [low, high] = [from, to].map((end) => formatAnySize(end, 3));
  if (from === -Infinity) return to === Infinity ? t('any number') : t('below {high}', { high });
  if (to === Infinity) return t('at least {low}', { low });
  return low === high ? t('about {low}', { low }) : t('between {low} and {high}', { low, high });
}

function describeSpan(span: Span): string {
  if (span.kind === 'exactly') return formatEntry(span.entry);
  if (span.kind === 'range') return describeRange(span.from, span.to);
  return span.kind === 'absent' ? t('left out') : t('something rare');
}

function nameOf(feature: Feature): string {
  switch (feature.kind) {
    case 'report':
      return t('the report');
    case 'entry': {
      const { place, given } = feature;
      if (!given) return t('entry {place}', { place: place + 1 });
      return t('entry {place} (if entry {other} is {label})', {
        place: place + 1,
        other: given.place + 1,
        label: formatEntry(given.entry),
      });
    }
    case 'count':
      return t('the count of {label} in the list', { label: formatEntry(feature.of) });
    case 'length':
      return t('the list’s length');
    case 'total':
      return t('the sum of the entries');
    case 'sum':
    case 'difference': {
      const [first, second] = feature.places.map((place) => place + 1);
      return feature.kind === 'sum'
        ? t('entry {first} plus entry {second}', { first, second })
        : t('entry {first} minus entry {second}', { first, second });
    }
  }
}

/** The first few items, and how many were left out, with `unlisted` more. */
function listOf(items: string[], kind: 'and' | 'or', unlisted = 0): string {
  const more = Math.max(0, items.length - MOST_LISTED) + unlisted;
  const rest = more > 0 ? [t('{more, plural, one {# other} other {# others}}', { more })] : [];
  return formatList([...items.slice(0, MOST_LISTED), ...rest], kind);
}

/** The one number that two ranges leave out, if they hold all others. */
function onlyGap(spans: Span[]): number | undefined {
  const [below, above] = spans;
  if (spans.length !== 2 || below.kind !== 'range' || above.kind !== 'range') return undefined;
  const isAll = below.from === -Infinity && above.to === Infinity;
  return isAll && formatEntry(below.to) === formatEntry(above.from) ? below.to : undefined;
}

function describeClue({ feature, spans, moreSpans }: Clue): string {
  const gap = onlyGap(spans);
  const values =
    gap === undefined
      ? listOf(spans.map(describeSpan), 'or', moreSpans)
      : t('anything but {number}', { number: formatEntry(gap) });
  return t('{feature} is {values}', { feature: nameOf(feature), values });
}

/** Which reports tell. */
export function describeClues(clues: Clue[]): string {
  if (clues.length === 0) return '';
  const signs = listOf(clues.map(describeClue), 'and');
  const which =
    clues.length === 1
      ? t('The telling reports are those where {sign}.', { sign: signs })
      : t('A report is the more telling, the more of these hold: {signs}.', { signs });
  const namesEntries = clues.some(({ feature }) => 'place' in feature || 'places' in feature);
  return sentences(which, namesEntries && t('Entries count from 1.'));
}

/** What an audit that found no leak could not see. */
export function describeUnseen(findings: Findings<Entry> | SampleFindings<Entry>): string {
  const times = formatCount(Number((1 / findings.rarest).toPrecision(1)));
  return 'compared' in findings
    ? t(
        'A leak could still hide where the audit could not see: in reports rarer than about 1 in {times}, in values other than these {values}, or in a pattern such as a hash.',
        { times, values: findings.compared.length },
      )
    : t(
        'A leak could still hide where the audit could not see: in reports rarer than about 1 in {times}, in a narrow range of values, or in a pattern such as a hash.',
        { times },
      );
}

/** Empty if every value had enough rows. */
export function describeLeftOut({ leftOut }: SampleFindings<Entry>): string {
  if (leftOut.length === 0) return '';
  const values = listOf(
    leftOut.map(({ value }) => formatEntry(value)),
    'and',
  );
  return t('These values had too few rows, and were left out: {values}.', { values });
}
