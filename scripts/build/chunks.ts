import { posix } from 'node:path';
import type { Plugin } from 'vite';
import { compileScript } from './script-text.ts';

/** Moves what a worker's entry shares with its lazy chunks into a chunk of its own. */
export function splitFromEntry(): Plugin {
  // Vite overrides this option where it is given in the configuration.
  return {
    name: 'split-from-entry',
    options: (options) => ({ ...options, preserveEntrySignatures: 'strict' }),
  };
}

/** WebKit runs a worker's entry a second time if a chunk imports it, and two copies then answer each call. */
export function forbidImportOfEntry(): Plugin {
  return {
    name: 'forbid-import-of-entry',
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      for (const { fileName: entry } of chunks.filter(({ isEntry }) => isEntry)) {
        const importer = chunks.find(
          ({ fileName, imports, dynamicImports }) =>
            fileName !== entry && [...imports, ...dynamicImports].includes(entry),
        );
        if (importer)
          this.error(
            `${importer.fileName} imports the worker's entry ${entry}, so WebKit would run it twice.`,
          );
      }
    },
  };
}

const LOADER_PATH = 'scripts/build/load-chunks.ts';
const LOADER_NAME = '__loadChunks';

/**
 * A browser remembers a failed `import()`, and that of each file below it, until the page is reloaded. A failed
 * `fetch` can be tried again, so every lazy chunk is fetched into the cache first, with all that it needs.
 */
export function fetchBeforeImport(): Plugin {
  let loader = '';
  return {
    name: 'fetch-before-import',
    apply: 'build',
    async buildStart() {
      // As a chunk of its own, it would delay the page by a request.
      loader = await compileScript(LOADER_PATH, LOADER_NAME);
    },
    renderChunk(code, chunk, _, { chunks }) {
      if (chunk.dynamicImports.length === 0) return null;
      const withImports = (roots: string[]): Set<string> => {
        const found = new Set(roots);
        for (const name of found) for (const next of chunks[name].imports) found.add(next);
        return found;
      };
      const entries = Object.keys(chunks).filter((name) => chunks[name].isEntry);
      const loaded = withImports([chunk.fileName, ...entries]);
      const folder = posix.dirname(chunk.fileName);
      const guarded = code.replace(/\bimport\("(\.\/[^"]+)"\)/g, (call, path: string) => {
        const needed = [...withImports([posix.join(folder, path)])].filter((name) => !loaded.has(name));
        const paths = needed.map((name) => posix.relative(folder, name));
        return `${LOADER_NAME}(${JSON.stringify(paths)}, import.meta.url, () => ${call})`;
      });
      if (guarded === code) this.error(`No import() was recognised in ${chunk.fileName}.`);
      return `${loader}\n${guarded}`;
    },
  };
}
