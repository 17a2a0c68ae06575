// A rule, as data that can be put into words.
import { greatest, maxIndex } from 'd3-array';
import { integers } from '../numeric/arrays.ts';
import type { Aspect, Feature } from './aspect.ts';
import { type Bins, type Span, spanOf } from './bins.ts';
import type { Rule } from './rule.ts';

/** A report speaks for the witness's value where its feature is in one of the spans. */
export interface Clue {
  feature: Feature;
  /** Ranges rise, and labels follow them. */
  spans: Span[];
  /** How many more spans there are than those listed. */
  moreSpans: number;
}

const MOST_SPANS = 32;

function spansWhere(bins: Bins, isTelling: (bin: number) => boolean): Pick<Clue, 'spans' | 'moreSpans'> {
  const runs: [first: number, last: number][] = [];
  for (const bin of integers(0, bins.size - 1).filter(isTelling)) {
    const run = runs.at(-1);
    if (run?.[1] === bin - 1 && bin < bins.ranges) run[1] = bin;
    else runs.push([bin, bin]);
  }
  const spans = runs.slice(0, MOST_SPANS).map((run) => spanOf(bins, ...run));
  return { spans, moreSpans: runs.length - spans.length };
}

function named(span: Span, { names }: Aspect): Span {
  const report = span.kind === 'exactly' ? names?.get(span.entry) : undefined;
  return typeof report === 'object' ? { kind: 'exactly', entry: JSON.stringify(report) } : span;
}

/**
 * The strongest first. A single clue is the whole rule. Of several, each names its feature's most telling bins, and a
 * telling report need not match them all.
 */
export function cluesOf({ scorer: { aspect, telling }, threshold }: Rule): Clue[] {
  const strength = ({ weights }: { weights: Float64Array }): number => greatest(weights) ?? 0;
  return telling
    .toSorted((a, b) => strength(b) - strength(a))
    .map(({ feature, weights }) => {
      const least = telling.length === 1 ? threshold : weights[maxIndex(weights)];
      const { spans, moreSpans } = spansWhere(aspect.bins[feature], (bin) => weights[bin] >= least);
      return {
        feature: aspect.features[feature],
        spans: spans.map((span) => named(span, aspect)),
        moreSpans,
      };
    });
}
