import { inflateSync, strFromU8 } from 'fflate';
import * as v from 'valibot';
import { t } from '../../i18n/translate.ts';
import { fromBase64Url } from '../base64url.ts';
import type { Histogram } from './histogram.ts';
import { HISTOGRAM_SCHEMA } from './histogram-schema.ts';

/** More than any real histogram needs. A longer one is cut off here, and so fails to parse. */
const MOST_UNPACKED_BYTES = 2 ** 17;

/** Throws if the text is damaged. */
export function unpackHistogram(packed: string): Histogram {
  const bytes = fromBase64Url(packed);
  const { axis, counts } = v.parse(
    HISTOGRAM_SCHEMA,
    JSON.parse(strFromU8(inflateSync(bytes, { out: new Uint8Array(MOST_UNPACKED_BYTES) }))),
  );
  return {
    name: axis.label,
    axis,
    counts,
    get credit() {
      return t('A histogram that came with the link.');
    },
  };
}
