import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { sum } from '../ldp/arrays.ts';
import { LIMITS } from '../ldp/check.ts';
import { CELLS } from '../ldp/population.ts';
import type { Dataset } from './dataset.ts';

/** More than any real histogram needs. A longer one is cut off here, and so fails to parse. */
const MOST_UNPACKED_BYTES = 2 ** 17;

const text = (length: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(length));
const finite = v.pipe(v.number(), v.finite());

const PACKED = v.object({
  axis: v.object({
    label: text(200),
    domain: v.pipe(
      v.tuple([finite, finite]),
      v.check(([low, high]) => low < high && Number.isFinite(high - low)),
    ),
    unit: v.variant('kind', [
      v.object({ kind: v.literal('number'), prefix: v.optional(text(16)), suffix: v.optional(text(16)) }),
      v.object({ kind: v.literal('clock') }),
      v.object({ kind: v.literal('date') }),
    ]),
  }),
  counts: v.pipe(
    v.array(v.pipe(v.number(), v.integer(), v.minValue(0))),
    v.length(CELLS),
    v.check((counts) => sum(counts) >= LIMITS.n.min && sum(counts) <= LIMITS.n.max),
  ),
});

/** A histogram and its axis as text for a link: JSON, deflated, in base64url. The file's name is left out. */
export function packDataset({ axis, counts }: Dataset): string {
  const bytes = deflateSync(strToU8(JSON.stringify({ axis, counts: [...counts] })), { level: 9 });
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Throws if the text is damaged. */
export function unpackDataset(packed: string): Dataset {
  const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
  const { axis, counts } = v.parse(
    PACKED,
    JSON.parse(strFromU8(inflateSync(bytes, { out: new Uint8Array(MOST_UNPACKED_BYTES) }))),
  );
  return {
    name: axis.label,
    axis,
    counts: Float64Array.from(counts),
    credit: 'A histogram that came with the link.',
  };
}
