import { safeParse } from 'valibot';
import type { Field } from './fields.ts';
import { DEFAULTS, FIELDS, SETTING_KEYS, type Settings } from './settings.ts';

const VERSION = '1';
const ALWAYS_WRITTEN: (keyof Settings)[] = ['view', 'data', 'n', 'eps', 'J', 'seed'];
const LONGEST_QUOTE = 40;

const fieldOf = (key: keyof Settings): Field<unknown> => FIELDS[key] as Field<unknown>;
const quote = (text: string): string =>
  `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;

/** Every field writes only characters that are safe in a fragment. */
function pairsOf(
  settings: Settings,
  base: Settings,
  always: (keyof Settings)[] = [],
): [key: string, text: string][] {
  return SETTING_KEYS.flatMap((key): [string, string][] => {
    const { write } = fieldOf(key);
    const text = write(settings[key]);
    return always.includes(key) || text !== write(base[key]) ? [[key, text]] : [];
  });
}

export function writeHash(settings: Settings): string {
  // A histogram travels only with the data that it stands for.
  const pairs = pairsOf(
    settings.data === 'file' ? settings : { ...settings, hist: '' },
    DEFAULTS,
    ALWAYS_WRITTEN,
  );
  return `#${[['v', VERSION], ...pairs].map((pair) => pair.join('=')).join('&')}`;
}

/** The value of `try`: what the reader changed in a lesson step. */
export function writeChanges(settings: Settings, base: Settings): string {
  return pairsOf(settings, base)
    .map((pair) => pair.join(':'))
    .join(';');
}

const asHash = (changes: string): string => changes.replaceAll(':', '=').replaceAll(';', '&');

export function readChanges(changes: string, base: Settings): Settings {
  return readHash(asHash(changes), base).settings;
}

/** Reads what it can. Unknown keys are ignored; a bad value gets its default and is named in `problems`. */
export function readHash(hash: string, base = DEFAULTS): { settings: Settings; problems: string[] } {
  const given = new URLSearchParams(hash.replace(/^#/, ''));
  const settings: Record<string, unknown> = { ...base };
  const problems: string[] = [];
  const version = given.get('v') ?? VERSION;
  if (version !== VERSION) {
    problems.push(
      `The link’s version, v=${quote(version)}, is not one that this page knows. It was read as v=${VERSION}.`,
    );
  }
  for (const key of SETTING_KEYS) {
    const text = given.get(key);
    if (text === null) continue;
    const { schema, allowed } = fieldOf(key);
    const parsed = safeParse(schema, text);
    if (parsed.success) settings[key] = parsed.output;
    else
      problems.push(
        `The link has ${key}=${quote(text)}, but ${key} must be ${allowed}. Its default is used.`,
      );
  }
  if (settings.try !== base.try) problems.push(...readHash(asHash(settings.try as string)).problems);
  return { settings: settings as Settings, problems };
}
