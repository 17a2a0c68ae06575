/** The ranges that the library accepts and the page offers. */
export const LIMITS = {
  n: { min: 1, max: 1e9 },
  epsilon: { min: 0.05, max: 10 },
  J: { min: 0, max: 12 },
  seed: { min: 0, max: Number.MAX_SAFE_INTEGER },
  trials: { min: 1, max: 1e6 },
} as const;

export interface Range {
  min: number;
  max: number;
}

/** The error's `argument` says what was wrong, so that no caller need read its English. */
export function reject(name: string, allowed: string, value: unknown): never {
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw Object.assign(new RangeError(`${name} must be ${allowed}, but it is ${shown}.`), { argument: name });
}

export function checkNumber(name: string, value: number, { min, max }: Range): void {
  if (typeof value !== 'number' || !(value >= min && value <= max)) {
    reject(name, `a number from ${min} to ${max}`, value);
  }
}

export function checkInteger(name: string, value: number, { min, max }: Range): void {
  if (!Number.isInteger(value) || value < min || value > max) {
    reject(name, `a whole number from ${min} to ${max}`, value);
  }
}

export function checkChoice<Choice>(name: string, value: Choice, choices: readonly Choice[]): void {
  if (!choices.includes(value)) reject(name, `one of ${choices.join(', ')}`, value);
}

export function checkDomain(name: string, domain: unknown): asserts domain is [number, number] {
  const [low, high] = Array.isArray(domain) ? (domain as number[]) : [NaN, NaN];
  if (!(Number.isFinite(low) && Number.isFinite(high) && Number.isFinite(high - low) && low < high)) {
    reject(name, 'two finite numbers [low, high] with low < high', domain);
  }
}

/** A text is iterable too, but its characters are never what was meant. */
export function checkIterable(name: string, value: unknown, items: string): void {
  if (typeof value !== 'object' || value === null || !(Symbol.iterator in value))
    reject(name, `an array or other iterable of ${items}`, value);
}

/** A typed array as it is, or as it comes back from JSON: a plain array, or an object with the keys 0, 1, 2… */
export function asList(value: unknown): ArrayLike<number> | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if ('length' in value) return value as ArrayLike<number>;
  return Object.keys(value).every((key, i) => key === String(i))
    ? Object.values<number>({ ...value })
    : undefined;
}

export function checkRandom(random: unknown): void {
  if (typeof random !== 'function') reject('random', 'a function that returns numbers in [0, 1)', random);
}
