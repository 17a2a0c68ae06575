import { activate, type Catalogue } from './catalogue.ts';
import { type Language, LANGUAGES } from './languages.ts';
import { t } from './translate.ts';

/** Changes with any translation, so that no cache serves an old catalogue to new code. */
declare const CATALOGUES_VERSION: string;

const PATIENCE_MILLISECONDS = 15_000;

/** `join` is the students' page, which loads only its own messages. */
export type Page = 'site' | 'join';

export const catalogueFile = (page: Page, language: Language): string => `messages/${page}-${language}.js`;

/** How a page of one file holds a catalogue. */
export const catalogueTag = (language: Language, catalogue: Catalogue): string =>
  `<script type="application/json" id="messages-${language}">${JSON.stringify(catalogue).replaceAll('<', '\\u003c')}</script>`;

/** A classic script, since a sandboxed frame and the students' page may fetch nothing, and a failed import is final. */
export function loadCatalogue(page: Page, language: Language): Promise<Catalogue> {
  const inlined = language === 'en' ? '{}' : document.getElementById(`messages-${language}`)?.textContent;
  if (inlined) return Promise.resolve(JSON.parse(inlined) as Catalogue);
  const script: HTMLScriptElement & { catalogue?: Catalogue } = document.createElement('script');
  return new Promise((resolve, reject) => {
    const end = (): void => {
      script.remove();
      if (script.catalogue) resolve(script.catalogue);
      else
        reject(
          new Error(
            t('The translation into {language} could not be loaded.', { language: LANGUAGES[language] }),
          ),
        );
    };
    setTimeout(end, PATIENCE_MILLISECONDS);
    const src = `${catalogueFile(page, language)}?${CATALOGUES_VERSION}`;
    document.head.append(Object.assign(script, { src, onload: end, onerror: end }));
  });
}

let wanted: Language | undefined;

/** Puts the page in a language, or else in English, and then gives the reason. Only the last call counts. */
export async function switchLanguage(page: Page, language: Language): Promise<string | undefined> {
  wanted = language;
  const loaded = await loadCatalogue(page, language).catch((error: Error) => error);
  if (wanted !== language) return undefined;
  const hasFailed = loaded instanceof Error;
  const shown = hasFailed ? 'en' : language;
  activate(shown, hasFailed ? {} : loaded);
  document.documentElement.lang = shown;
  return hasFailed
    ? `The translation into ${LANGUAGES[language]} could not be loaded. The page goes on in English.`
    : undefined;
}
