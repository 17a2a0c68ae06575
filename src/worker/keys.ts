import { hashText } from '../ldp/random/generator.ts';

const fingerprints = new WeakMap<Float64Array, string>();

function fingerprint(values: Float64Array): string {
  let known = fingerprints.get(values);
  if (known === undefined) {
    const text = values.join();
    fingerprints.set(values, (known = `${hashText(text, 1)}:${hashText(text, 2)}`));
  }
  return known;
}

/** A short text that is equal for equal requests. Arrays in a request must not change afterwards. */
export function keyOf(request: unknown): string {
  return JSON.stringify(request, (_, value: unknown) =>
    value instanceof Float64Array ? fingerprint(value) : value,
  );
}
