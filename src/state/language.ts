import { activeLanguage } from '../i18n/catalogue.ts';
import type { Language } from '../i18n/languages.ts';
import { switchLanguage } from '../i18n/load.ts';
import { dismiss, notify, update, useStore } from './store.ts';

let failure: string | undefined;

async function show(language: Language): Promise<void> {
  if (failure) dismiss(failure);
  const problem = await switchLanguage('site', language);
  if (problem) notify((failure = problem));
  useStore.setState({ language: activeLanguage() });
}

/** Choosing a language that failed to load tries it again. */
export function chooseLanguage(lang: Language): void {
  if (lang === useStore.getState().settings.lang) void show(lang);
  else update({ lang });
}

/** Keeps the page in the settings' language. It resolves once the first is there, so that no English flashes by. */
export function followLanguage(): Promise<void> {
  useStore.subscribe(({ settings: { lang } }, before) => void (lang !== before.settings.lang && show(lang)));
  return show(useStore.getState().settings.lang);
}
