import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { formatter } from '@lingui/format-po';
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
