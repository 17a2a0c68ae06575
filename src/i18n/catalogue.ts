import { i18n } from '@lingui/core';
import type { CompiledMessage } from '@lingui/message-utils/compileMessage';
import { hashText } from '../ldp/random/generator.ts';
import type { Language } from './languages.ts';

/** A language's parsed messages, by `keyOf` their English. */
export type Catalogue = Record<string, CompiledMessage>;

/** Worked out in the browser, so that the English page carries no keys. */
export const keyOf = (english: CompiledMessage, context = ''): string =>
  (hashText(JSON.stringify(english) + context, 0) >>> 0).toString(36);

export const activate = (language: Language, catalogue: Catalogue, locale: string = language): void =>
  i18n.loadAndActivate({ locale: language, locales: locale, messages: catalogue });

export const activeLanguage = (): Language => i18n.locale as Language;

/** The tag for `Intl`: the language, perhaps with the reader's country. */
export const activeLocale = (): string => i18n.locales as string;

export const activeCatalogue = (): Catalogue => i18n.messages as Catalogue;

activate('en', {});
