import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import MagicString from 'magic-string';
import { normalizePath, type Plugin } from 'vite';
import type { Catalogue } from '../../src/i18n/catalogue.ts';
import { TRANSLATED } from '../../src/i18n/languages.ts';
import { catalogueFile, type Page } from '../../src/i18n/load.ts';
import { hasPlural } from '../../src/i18n/parse.ts';
import { findMessages } from '../messages/find.ts';
import { compileCatalogue, pathOf } from '../messages/po.ts';

/** Parses each message that has a plural, so that no parser is shipped. */
export function parseMessages(): Plugin {
  return {
    name: 'parse-messages',
    enforce: 'pre',
    transform(code, id) {
      const uses = /\/src\/.*\.tsx?$/.test(id) ? findMessages(id, code) : [];
      if (uses.length === 0) return undefined;
      const edited = new MagicString(code);
      for (const { message, start, end } of uses.filter(({ message }) => hasPlural(message)))
        edited.update(start, end, JSON.stringify(compileMessageOrThrow(message)));
      return { code: edited.toString(), map: edited.generateMap().toString() };
    },
  };
}

export function cataloguesVersion(): string {
  const hash = createHash('sha256');
  for (const path of TRANSLATED.map(pathOf).filter(existsSync)) hash.update(readFileSync(path));
  return hash.digest('hex').slice(0, 8);
}

const scriptOf = (catalogue: object): string =>
  `document.currentScript.catalogue=${JSON.stringify(catalogue)}`;

export const filesIn = (moduleIds: Iterable<string>): string[] =>
  [...moduleIds].map((id) => normalizePath(relative('.', id)));

/** Writes a page's catalogues. The students' page gets only the messages of its own files. */
export function catalogues(page: Page): Plugin {
  return {
    name: 'catalogues',
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const language = TRANSLATED.find((id) => request.url?.includes(`-${id}.js?`));
        if (!language) return next();
        response.setHeader('Content-Type', 'text/javascript');
        void compileCatalogue(language).then((catalogue) => response.end(scriptOf(catalogue)), next);
      });
    },
    async generateBundle() {
      const files = filesIn(this.getModuleIds());
      for (const language of TRANSLATED) {
        const source = scriptOf(await compileCatalogue(language, page === 'join' ? files : undefined));
        this.emitFile({ type: 'asset', fileName: catalogueFile(page, language), source });
      }
    },
  };
}

const catalogueTag = (language: string, catalogue: Catalogue): string =>
  `<script type="application/json" id="messages-${language}">${JSON.stringify(catalogue).replaceAll('<', '\\u003c')}</script>`;

/** The messages of these files in every language, for a page of one file. */
export async function catalogueTags(files: string[]): Promise<string> {
  const tags = TRANSLATED.map(async (language) =>
    catalogueTag(language, await compileCatalogue(language, files)),
  );
  return (await Promise.all(tags)).join('\n');
}
