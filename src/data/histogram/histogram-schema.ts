import * as v from 'valibot';
import { sum } from '../../ldp/numeric/arrays.ts';
import { LIMITS } from '../../ldp/api/check.ts';
import { CELLS } from '../../ldp/population.ts';
import { LONGEST_SIGN } from '../units.ts';

export const LONGEST_LABEL = 200;

const text = (length: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(length));
const finite = v.pipe(v.number(), v.finite());

/** An axis and its counts as JSON, which is how a link and the tab's storage hold them. */
export const HISTOGRAM_SCHEMA = v.object({
  axis: v.object({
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
  }),
  counts: v.pipe(
    v.array(v.pipe(v.number(), v.integer(), v.minValue(0))),
    v.length(CELLS),
    v.check((counts) => sum(counts) >= LIMITS.n.min && sum(counts) <= LIMITS.n.max),
    v.transform((counts) => Float64Array.from(counts)),
  ),
});
