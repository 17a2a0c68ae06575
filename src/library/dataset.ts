import { safeParse } from 'valibot';
import { type BundledId, isBundled } from '../data/histogram/bundled.ts';
import { populationOf } from '../data/people.ts';
import type { Shape } from '../data/shapes.ts';
import { checkChoice, reject } from '../ldp/api/check.ts';
import { refuseUnknownKeys, warnOnce } from '../ldp/api/option-keys.ts';
import type { Population } from '../ldp/population.ts';
import type { Scale } from '../ldp/scaling.ts';
import type { Field } from '../settings/fields.ts';
import { BUILT_IN_IDS, DEFAULTS, FIELDS, type Settings } from '../settings/settings.ts';
import { KEYS_OF_SHAPE } from '../settings/shape-settings.ts';
import { builtInRecipe } from './built-in.ts';

/** The link keys of the same names, with the same defaults. */
export interface DatasetOptions {
  /** How many people, from 1 to 10⁹ (default 100,000). Real data gives no more than it has, unless it is resampled. */
  n?: number;
  /** Allows more people than real data has, drawn from its histogram. */
  resample?: boolean | 0 | 1;
  /** For `beta`: from 0.2 to 20 (default 5). */
  alpha?: number;
  /** For `beta`: from 0.2 to 20 (default 2). */
  beta?: number;
  /** For `comb`: 2, 4, 8 or 16 (default). */
  stripes?: number;
  /** For `humps`: the distance between them, from 0 to 0.9 (default 0.45). */
  gap?: number;
  /** For `humps`: each one's standard deviation, from 0.005 to 0.3 (default 0.07). */
  width?: number;
  /** For `humps`: the share of people in the left one (default 0.6). */
  left?: number;
  /** For `spiky`: the share of people who round their answer (default 0.6). */
  rounded?: number;
  /** For `spiky`: what they round to, of 5, 10 (default), 20, 25 and 50. */
  multiple?: number;
  /** For `tail`: the share of people who spend nothing (default 0.4). */
  zeros?: number;
  /** For `tail`: `linear` (default) or `log`. */
  scale?: Scale;
  /** For `drawn`: the heights of 32 equal bars, as whole numbers from 0 to 100. */
  drawn?: number[];
}

/** Reads an option as a link's key would be read, so that the two allow the same. */
function settingOf(key: keyof DatasetOptions, value: unknown): unknown {
  const { schema, allowed } = FIELDS[key] as Field<unknown>;
  const items: unknown[] = key === 'drawn' && Array.isArray(value) ? value : [value];
  const numbers = items.map((item) => (key === 'resample' && item === Boolean(item) ? Number(item) : item));
  const type = key === 'scale' ? 'string' : 'number';
  const parsed = numbers.every((item) => typeof item === type) && safeParse(schema, numbers.join());
  if (parsed && parsed.success) return parsed.output;
  return reject(key, key === 'resample' ? 'true or false' : allowed(), value);
}

/** The same people as the page has for this data set and these link keys. */
export async function dataset(
  name: BundledId | Shape['id'],
  options: DatasetOptions = {},
): Promise<Population> {
  checkChoice('name', name, BUILT_IN_IDS);
  const keys = ['n', 'resample', ...(isBundled(name) ? [] : KEYS_OF_SHAPE[name])] as const;
  refuseUnknownKeys(`dataset('${name}')`, options, keys);
  const given = keys
    .filter((key) => options[key] !== undefined)
    .map((key) => [key, settingOf(key, options[key])]);
  const settings = { ...DEFAULTS, ...Object.fromEntries(given) } as Settings;
  const recipe = await builtInRecipe(name, settings);
  if (recipe.n < (options.n ?? 0))
    warnOnce(`dataset('${name}') has only ${recipe.n} people. For more, pass resample: true.`);
  return populationOf(recipe);
}
