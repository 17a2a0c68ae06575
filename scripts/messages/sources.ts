import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { generateMessageId } from '@lingui/message-utils/generateMessageId';
import type { BundledFile } from '../../src/data/histogram/bundled.ts';
import { METHODS } from '../../src/ldp/methods.ts';
import { findMessages, type Use } from './find.ts';

/** A message in English, and the files that use it. */
export interface Source {
  message: string;
  context?: string;
  files: string[];
}

const filesIn = (folder: string, ending: RegExp): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => posix.join(folder, name.replaceAll('\\', '/')))
    .filter((path) => ending.test(path))
    .sort();

export const usesInCode = (): (Use & { file: string })[] =>
  filesIn('src', /\.tsx?$/).flatMap((file) =>
    findMessages(file, readFileSync(file, 'utf8')).map((use) => ({ ...use, file })),
  );

/** The texts that reach the page through `lookUp`. */
function usesInTables(): { message: string; context?: string; file: string }[] {
  const ofMethods = Object.values(METHODS).flatMap(({ label, inProse = label, description, source }) =>
    [label, inProse, description, source].map((message) => ({ message, file: 'src/ldp/methods.ts' })),
  );
  const ofData = filesIn('public/data', /\.json$/).flatMap((file) => {
    const { name, axis, credit } = JSON.parse(readFileSync(file, 'utf8')) as BundledFile;
    const suffix = axis.unit.kind === 'number' ? axis.unit.suffix?.trim() : undefined;
    return [name, axis.label, credit, suffix].flatMap((message) => (message ? { message, file } : []));
  });
  return [...ofMethods, ...ofData];
}

/** Every message of the page, by its id in a PO file. */
export function englishMessages(): Map<string, Source> {
  const sources = new Map<string, Source>();
  for (const { message, context, file } of [...usesInCode(), ...usesInTables()]) {
    const id = generateMessageId(message, context);
    sources.set(id, { message, context, files: [...new Set([...(sources.get(id)?.files ?? []), file])] });
  }
  return sources;
}
