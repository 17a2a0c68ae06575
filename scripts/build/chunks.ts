import { posix } from 'node:path';
import type { Plugin } from 'vite';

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

/** Runs in the browser. A file that has arrived once is not asked for again. `causeOf` translates its errors. */
const LOAD_CHUNKS = `
const __fetchedChunks = (globalThis.__fetchedChunks ??= new Set());
async function __loadChunks(names, importThem) {
  const failWith = (name, message, status) => (cause) => { throw Object.assign(new Error(message, { cause }), { name, status }); };
  const unreachable = failWith('Unreachable', 'The server cannot be reached.');
  await Promise.all(names.map(async (name) => {
    const url = new URL(name, import.meta.url).href;
    if (__fetchedChunks.has(url)) return;
    const response = await fetch(url).catch(unreachable);
    if (!response.ok) failWith('Refused', 'The server answered ' + response.status + '.', response.status)();
    await response.arrayBuffer().catch(unreachable);
    __fetchedChunks.add(url);
  }));
  return importThem().catch(failWith('NotStarted', 'Its code could not be started.'));
}`;

/**
 * A browser remembers a failed `import()`, and that of each file below it, until the page is reloaded. A failed
 * `fetch` can be tried again, so every lazy chunk is fetched into the cache first, with all that it needs.
 */
export function fetchBeforeImport(): Plugin {
  return {
    name: 'fetch-before-import',
    apply: 'build',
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
        return `__loadChunks(${JSON.stringify(paths)}, () => ${call})`;
      });
      if (guarded === code) this.error(`No import() was recognised in ${chunk.fileName}.`);
      return `${LOAD_CHUNKS}\n${guarded}`;
    },
  };
}
