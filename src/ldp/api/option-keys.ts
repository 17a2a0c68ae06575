import { reject } from './check.ts';

const ALIASES = new Map([
  ['eps', 'epsilon'],
  ['ε', 'epsilon'],
]);

/** One sentence or two for each key that is not among `known`. */
function complaintsAbout(name: string, options: object, known: readonly string[]): string[] {
  return Object.entries(options)
    .filter(([key, value]) => value !== undefined && !known.includes(key))
    .map(([key]) => {
      const meant = known.find((one) => one.toLowerCase() === (ALIASES.get(key) ?? key.toLowerCase()));
      const advice = meant
        ? `Did you mean "${meant}"?`
        : key === 'n' && known.includes('population')
          ? 'The population sets the number of people: see dataset(name, { n }).'
          : `Its options are ${known.join(', ')}.`;
      return `${name} has no option ${JSON.stringify(key)}. ${advice}`;
    });
}

const warned = new Set<string>();

/** Once, since a sweep makes the same call many times. */
export function warnOnce(warning: string): void {
  if (!warned.has(warning)) console.warn(warning);
  warned.add(warning);
}

/** For the functions whose callers have always been allowed to pass other keys. */
export function warnOfUnknownKeys(name: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) return;
  for (const complaint of complaintsAbout(name, options, known)) warnOnce(`${complaint} It is ignored.`);
}

export function refuseUnknownKeys(name: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null)
    reject(`The options of ${name}`, `an object with keys among ${known.join(', ')}`, options);
  const [complaint] = complaintsAbout(name, options, known);
  if (complaint) throw new RangeError(complaint);
}
