import { Inflate } from 'pako';

/** Stands in for `DecompressionStream`, which Safari lacks before 16.4. Unlike fflate, pako checks the checksum. */
export function gunzipStream(): TransformStream<Uint8Array<ArrayBuffer>, Uint8Array<ArrayBuffer>> {
  let part = new Inflate();
  return new TransformStream({
    transform(packed, unpacked) {
      // A file may hold several parts, and one may end just where a chunk does.
      if (part.ended) part = new Inflate();
      part.onData = (bytes) => unpacked.enqueue(bytes);
      if (!part.push(packed)) throw new Error(part.msg);
    },
    flush() {
      if (!part.ended) throw new Error('unexpected end of file');
    },
  });
}
