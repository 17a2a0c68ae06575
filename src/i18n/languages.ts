/** Each language under its own name, by its BCP 47 tag. Its messages are in `catalogues/<tag>.po`. */
export const LANGUAGES = {
  en: 'English',
  es: 'Español',
  'zh-Hans': '简体中文',
};

export type Language = keyof typeof LANGUAGES;

export const LANGUAGE_IDS = Object.keys(LANGUAGES) as Language[];

/** English is in the code, and needs no catalogue. */
export const TRANSLATED = LANGUAGE_IDS.filter((id) => id !== 'en');

/** “zh-CN” and “zh-Hans” are one written language, and “zh-TW” is another. */
function writtenForm(tag: string): string | undefined {
  try {
    const { language, script } = new Intl.Locale(tag).maximize();
    return `${language}-${script}`;
  } catch {
    return undefined;
  }
}

/** The reader's own tag for a language, since countries write numbers differently: 0,5 in Spain, 0.5 in Mexico. */
export function localeFor(language: Language, tags: readonly string[]): string {
  // Posts quote the English numbers, so those are the same for every reader.
  if (language === 'en') return language;
  return tags.find((tag) => writtenForm(tag) === writtenForm(language)) ?? language;
}

/** The first of a reader's languages that the page has. */
export function preferredLanguage(tags: readonly string[]): Language {
  return tags.flatMap((tag) => LANGUAGE_IDS.filter((id) => writtenForm(id) === writtenForm(tag)))[0] ?? 'en';
}
