import { safeParse } from 'valibot';
import type { Field } from './fields.ts';
import { DEFAULTS, FIELDS, SETTING_KEYS, type Settings } from './settings.ts';

const VERSION = '1';
const ALWAYS_WRITTEN: (keyof Settings)[] = ['view', 'data', 'n', 'eps', 'J', 'seed'];
const LONGEST_QUOTE = 40;

const fieldOf = (key: keyof Settings): Field<unknown> => FIELDS[key] as Field<unknown>;
const quote = (text: string): string =>
  `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;

export function writeHash(settings: Settings): string {
  const pairs = SETTING_KEYS.flatMap((key) => {
    const { write, fallback } = fieldOf(key);
    const text = write(settings[key]);
    // Every field writes only characters that are safe in a fragment.
    return ALWAYS_WRITTEN.includes(key) || text !== write(fallback) ? [`${key}=${text}`] : [];
  });
  return `#${[`v=${VERSION}`, ...pairs].join('&')}`;
}

/** Reads what it can. Unknown keys are ignored; a bad value gets its default and is named in `problems`. */
export function readHash(hash: string): { settings: Settings; problems: string[] } {
  const given = new URLSearchParams(hash.replace(/^#/, ''));
  const settings: Record<string, unknown> = { ...DEFAULTS };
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
  return { settings: settings as Settings, problems };
}
