import type { CompiledMessage } from '@lingui/message-utils/compileMessage';
import { hashText } from '../ldp/random/generator.ts';
import type { Language } from './languages.ts';

/** A language's parsed messages, by `keyOf` their English. */
export type Catalogue = Record<string, CompiledMessage>;

/** Worked out in the browser, so that the English page carries no keys. */
export const keyOf = (english: CompiledMessage, context = ''): string =>
  (hashText(JSON.stringify(english) + context, 0) >>> 0).toString(36);

let active = { language: 'en' as Language, locale: 'en', catalogue: {} as Catalogue };
let plurals: Intl.PluralRules | undefined;

export function activate(language: Language, catalogue: Catalogue, locale: string = language): void {
  [active, plurals] = [{ language, locale, catalogue }, undefined];
}

export const activeLanguage = (): Language => active.language;

/** The tag for `Intl`: the language, perhaps with the reader's country. */
export const activeLocale = (): string => active.locale;

export const activeCatalogue = (): Catalogue => active.catalogue;

export const pluralOf = (count: number): string =>
  (plurals ??= new Intl.PluralRules(active.locale)).select(count);
