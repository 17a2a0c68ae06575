import { scramble } from '../ldp/random/generator.ts';

const fingerprints = new WeakMap<Float64Array, string>();

/** Two hashes of the bits. A worker gets a new copy with every request, so this must be quick. */
function fingerprint(values: Float64Array): string {
  let known = fingerprints.get(values);
  if (known === undefined) {
    const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
    let first = 1;
    let second = 2;
    for (let i = 0; i < words.length; i++) {
      first = scramble(first ^ words[i]);
      second = scramble((second + words[i]) | 0);
    }
    fingerprints.set(values, (known = `${first}:${second}`));
  }
  return known;
}

/** A short text that is equal for equal requests. Arrays in a request must not change afterwards. */
export function keyOf(request: unknown): string {
  return JSON.stringify(request, (_, value: unknown) =>
    value instanceof Float64Array ? fingerprint(value) : value,
  );
}
