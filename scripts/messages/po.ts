import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { formatter } from '@lingui/format-po';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { type Catalogue, keyOf } from '../../src/i18n/catalogue.ts';
import type { Source } from './sources.ts';

const PO = formatter({ lineNumbers: false });

export type Entries = Awaited<ReturnType<typeof PO.parse>>;

export const pathOf = (language: string): string => `src/i18n/catalogues/${language}.po`;

const textOf = (language: string): string | null =>
  existsSync(pathOf(language)) ? readFileSync(pathOf(language), 'utf8') : null;

export const readPo = async (language: string): Promise<Entries> =>
  PO.parse(textOf(language) ?? '', { locale: language, sourceLocale: 'en', filename: pathOf(language) });

/** Writes the code's messages, with what is translated already. Those that the code has dropped go. */
export async function writePo(language: string, sources: Map<string, Source>, known: Entries): Promise<void> {
  const entries: Entries = {};
  for (const [id, { message, context, files }] of sources)
    entries[id] = {
      ...known[id],
      translation: known[id]?.translation ?? '',
      message,
      context,
      origin: files.map((file) => [file]),
    };
  const target = {
    locale: language,
    sourceLocale: 'en',
    filename: pathOf(language),
    existing: textOf(language),
  };
  writeFileSync(pathOf(language), await PO.serialize(entries, target));
}

/** A translation that a tool has marked as fuzzy is only a guess. */
export function translationIn(entries: Entries, id: string): string {
  const { translation = '', extra } = entries[id] ?? {};
  return (extra as { flags?: string[] } | undefined)?.flags?.includes('fuzzy') ? '' : translation;
}

/** What the page loads: all that is translated, or what the given files use. */
export async function compileCatalogue(language: string, files?: string[]): Promise<Catalogue> {
  const entries = await readPo(language);
  const catalogue: Catalogue = {};
  for (const [id, { message = '', context, origin = [] }] of Object.entries(entries)) {
    const translation = translationIn(entries, id);
    if (!translation || (files && !origin.some(([file]) => files.includes(file)))) continue;
    const key = keyOf(compileMessageOrThrow(message), context ?? '');
    if (key in catalogue) throw new Error(`“${message}” has another message's key. Reword it.`);
    catalogue[key] = compileMessageOrThrow(translation);
  }
  return catalogue;
}
