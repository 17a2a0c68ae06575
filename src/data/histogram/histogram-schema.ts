import * as v from 'valibot';
import { sum } from '../../ldp/numeric/arrays.ts';
import { LIMITS } from '../../ldp/api/check.ts';
import { CELLS } from '../../ldp/population.ts';
import { hasUsableKnee, kneeOf } from '../../ldp/scaling.ts';
import { allowsLogScale, asLinear, type Axis, LONGEST_SIGN } from '../units.ts';
import type { Histogram } from './histogram.ts';

export const LONGEST_LABEL = 200;

const text = (length: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(length));
const finite = v.pipe(v.number(), v.finite());

const AXIS = v.object({
  label: text(LONGEST_LABEL),
  domain: v.pipe(
    v.tuple([finite, finite]),
    v.check(([low, high]) => low < high && Number.isFinite(high - low)),
  ),
  unit: v.variant('kind', [
    v.object({
      kind: v.literal('number'),
      prefix: v.optional(text(LONGEST_SIGN)),
      suffix: v.optional(text(LONGEST_SIGN)),
    }),
    v.object({ kind: v.literal('clock') }),
    v.object({ kind: v.literal('duration') }),
    v.object({ kind: v.literal('date') }),
  ]),
});

const LOG_AXIS = v.pipe(
  v.object({ ...AXIS.entries, knee: finite }),
  v.check((axis) => hasUsableKnee(axis) && allowsLogScale(axis.unit)),
  v.transform((axis): Axis => ({ ...axis, scale: 'log' })),
);

const COUNTS = v.pipe(
  v.array(v.pipe(v.number(), v.integer(), v.minValue(0))),
  v.length(CELLS),
  v.check((counts) => sum(counts) >= LIMITS.n.min && sum(counts) <= LIMITS.n.max),
  v.transform((counts) => Float64Array.from(counts)),
);

/** An axis and its counts as JSON, which is how a link and the tab's storage hold them. */
export const HISTOGRAM_SCHEMA = v.union([
  v.object({ axis: AXIS, counts: COUNTS }),
  v.pipe(
    v.object({ logAxis: LOG_AXIS, counts: COUNTS }),
    v.transform(({ logAxis, counts }) => ({ axis: logAxis, counts })),
  ),
]);

/** A log axis has a key of its own, so that a copy of the page that knows none refuses it and does not draw it as linear. */
export function histogramAsJson({ axis, counts }: Pick<Histogram, 'axis' | 'counts'>): object {
  return axis.scale === 'log'
    ? { logAxis: { ...asLinear(axis), knee: kneeOf(axis) }, counts: [...counts] }
    : { axis: asLinear(axis), counts: [...counts] };
}
