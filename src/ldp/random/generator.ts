import { sum } from '../numeric/arrays.ts';

/** A source of uniform numbers in [0, 1). */
export type Random = () => number;

const TWO_TO_32 = 2 ** 32;

/** A 32-bit hash of a text, started from `seed`. */
export function hashText(text: string, seed: number): number {
  let hash = seed;
  for (let i = 0; i < text.length; i++) hash = scramble(hash ^ text.charCodeAt(i));
  return hash;
}

/** MurmurHash3's finaliser: every input bit reaches every output bit. */
export function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/**
 * A reproducible stream (xoshiro128**), one for each list of keys. A trial keyed by seed and number draws
 * the same values wherever and whenever it runs. Predictable: never use it to protect real people.
 */
export function seededRandom(...keys: (number | string)[]): Random {
  const key = keys.join('/');
  const state = Int32Array.from([1, 2, 3, 4], (lane) => hashText(key, Math.imul(lane, 0x9e3779b9)));
  return () => {
    const scaled = Math.imul(state[1], 5);
    const word = Math.imul((scaled << 7) | (scaled >>> 25), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = (state[3] << 11) | (state[3] >>> 21);
    // The half step keeps 0 out, which the samplers divide by.
    return ((word >>> 0) + 0.5) / TWO_TO_32;
  };
}

const entropy = new Uint32Array(512);
let entropyUsed = entropy.length;

/** 53 unpredictable bits from the platform's cryptographic generator. */
export const cryptoRandom: Random = () => {
  if (entropyUsed === entropy.length) {
    crypto.getRandomValues(entropy);
    entropyUsed = 0;
  }
  const high = entropy[entropyUsed++] >>> 11;
  return (high * TWO_TO_32 + entropy[entropyUsed++]) / 2 ** 53;
};

/** A uniform integer from 0 to `size` − 1. */
export function randomIndex(size: number, random: Random): number {
  return Math.floor(random() * size);
}

/** An index, with chances in proportion to the weights. */
export function pickWeighted(weights: number[], random: Random): number {
  let left = random() * sum(weights);
  return weights.findIndex((weight) => (left -= weight) < 0);
}
