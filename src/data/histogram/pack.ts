// Apart from unpacking, which is all that a downloaded figure needs.
import { deflateSync, strToU8 } from 'fflate';
import { toBase64Url } from '../base64url.ts';
import type { Histogram } from './histogram.ts';
import { histogramAsJson } from './histogram-schema.ts';

/** A histogram and its axis as text for a link: JSON, deflated, in base64url. The file's name is left out. */
export function packHistogram(histogram: Histogram): string {
  return toBase64Url(deflateSync(strToU8(JSON.stringify(histogramAsJson(histogram))), { level: 9 }));
}
