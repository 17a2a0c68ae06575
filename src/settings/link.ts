import { safeParse } from 'valibot';
import { t } from '../i18n/translate.ts';
import type { Field } from './fields.ts';
import { DEFAULTS, FIELDS, SETTING_KEYS, type Settings } from './settings.ts';

/** The query of the Share dialog's preview. Without one, Firefox will not frame a page inside itself. */
export const PREVIEW = '?preview';

const VERSION = '1';
const ALWAYS_WRITTEN: (keyof Settings)[] = ['view', 'data', 'n', 'eps', 'J', 'seed'];
const LONGEST_QUOTE = 40;

/** The key that each problem met so far is about. Notices are kept as their texts. */
const keysOfProblems = new Map<string, string>();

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

/** The keys that differ from their defaults, and those in `always`. A histogram travels only with the data that it stands for. */
export function linkPairs(settings: Settings, always: (keyof Settings)[]): [key: string, text: string][] {
  return pairsOf(settings.data === 'file' ? settings : { ...settings, hist: '' }, DEFAULTS, always);
}

export function writeHash(settings: Settings): string {
  const pairs = [['v', VERSION], ...linkPairs(settings, ALWAYS_WRITTEN)].map((pair) => pair.join('='));
  // GitHub and most chats take a mark at the end of a link for the sentence's.
  return `#${pairs.join('&')}`.replace(/[-_.,:;!?*~'()]$/, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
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
  const complain = (key: string, problem: string): void => {
    problems.push(problem);
    keysOfProblems.set(problem, key);
  };
  const version = given.get('v') ?? VERSION;
  if (version !== VERSION) {
    problems.push(
      t('The link’s version, v={given}, is not one that this page knows. It was read as v={known}.', {
        given: quote(version),
        known: VERSION,
      }),
    );
  }
  for (const key of SETTING_KEYS) {
    const text = given.get(key);
    if (text === null) continue;
    const { schema, allowed } = fieldOf(key);
    const parsed = safeParse(schema, text);
    if (parsed.success) settings[key] = parsed.output;
    else
      complain(
        key,
        t('The link has {setting}, but {key} must be {allowed}. Its default is used.', {
          setting: `${key}=${quote(text)}`,
          key,
          allowed: allowed(),
        }),
      );
  }
  if (settings.try !== base.try) problems.push(...readHash(asHash(settings.try as string)).problems);
  const { step, steps } = settings as Settings;
  if (step !== 'first' && steps.length > 0 && !steps.includes(step))
    complain(
      'step',
      t('The link has {setting}, which is not among its steps. The first is shown.', {
        setting: `step=${quote(step)}`,
      }),
    );
  return { settings: settings as Settings, problems };
}

/** Changes only the keys given. `null` restores a default, and `outdates` knows the earlier problems that no longer hold. */
export function readKeyTexts(
  texts: Record<string, string | null>,
  current: Settings,
): ReturnType<typeof readHash> & { outdates: (problem: string) => boolean } {
  const keys = SETTING_KEYS.filter((key) => key in texts);
  const pairs = keys.flatMap((key) => (texts[key] === null ? [] : [[key, texts[key]]]));
  const base = { ...current, ...Object.fromEntries(keys.map((key) => [key, DEFAULTS[key]])) };
  return {
    ...readHash(new URLSearchParams(pairs).toString(), base),
    outdates: (problem) => keys.some((key) => key === keysOfProblems.get(problem)),
  };
}
