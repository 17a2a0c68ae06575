import { activate, type Catalogue } from './catalogue.ts';
import { type Language, LANGUAGES, localeFor } from './languages.ts';

/** Changes with any translation, so that no cache serves an old catalogue to new code. */
declare const CATALOGUES_VERSION: string;

const PATIENCE_MILLISECONDS = 15_000;

/** `join` is the students' page, which loads only its own messages. */
export type Page = 'site' | 'join';

export const catalogueFile = (page: Page, language: Language): string => `messages/${page}-${language}.js`;

/** A classic script, since a sandboxed frame and the students' page may fetch nothing, and a failed import is final. */
function runScript(page: Page, language: Language): Promise<Catalogue | undefined> {
  const script: HTMLScriptElement & { catalogue?: Catalogue } = document.createElement('script');
  return new Promise((resolve) => {
    const end = (): void => {
      script.remove();
      resolve(script.catalogue);
    };
    setTimeout(end, PATIENCE_MILLISECONDS);
    const src = `${catalogueFile(page, language)}?${CATALOGUES_VERSION}`;
    document.head.append(Object.assign(script, { src, onload: end, onerror: end }));
  });
}

/** From the page itself if it holds it. Gives nothing if it cannot be had. */
export async function loadCatalogue(page: Page, language: Language): Promise<Catalogue | undefined> {
  const inlined = language === 'en' ? '{}' : document.getElementById(`messages-${language}`)?.textContent;
  if (inlined) return JSON.parse(inlined) as Catalogue;
  return import.meta.env.FIGURE_FILE ? undefined : runScript(page, language);
}

let wanted: Language | undefined;

/** Puts the page in a language, or else in English, and then gives the reason. Only the last call counts. */
export async function switchLanguage(page: Page, language: Language): Promise<string | undefined> {
  wanted = language;
  const catalogue = await loadCatalogue(page, language);
  if (wanted !== language) return undefined;
  const shown = catalogue ? language : 'en';
  activate(shown, catalogue ?? {}, localeFor(shown, navigator.languages));
  document.documentElement.lang = shown;
  if (catalogue) return undefined;
  return `The translation into ${LANGUAGES[language]} could not be loaded. The page goes on in English.`;
}
