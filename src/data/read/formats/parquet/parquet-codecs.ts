import type { Compressors } from 'hyparquet';
import { decompressBrotli } from 'hyparquet-compressors/src/brotli.js';
import { gunzip } from 'hyparquet-compressors/src/gzip.js';
import { decompressLz4, decompressLz4Raw } from 'hyparquet-compressors/src/lz4.js';

/** Loaded only for a file that uses one, since Brotli's dictionary is large. */
export const RARER_CODECS: Compressors = {
  BROTLI: decompressBrotli,
  GZIP: (bytes, length) => gunzip(bytes, new Uint8Array(length)),
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
};
