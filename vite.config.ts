import { readFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';
import { BUILD_TARGET } from './scripts/build/browsers.ts';
import { fetchBeforeImport, forbidImportOfEntry, splitFromEntry } from './scripts/build/chunks.ts';
import { joinPage, PORTABLE_SCRIPT, portablePage, sitePage } from './scripts/build/pages.ts';
import { BUNDLED_NAMES } from './src/data/bundled.ts';
import { JOIN_PAGE } from './src/data/poll/link.ts';

const site = (): UserConfig => ({
  base: './',
  plugins: [react(), sitePage(), fetchBeforeImport()],
  worker: {
    format: 'es',
    plugins: () => [splitFromEntry(), fetchBeforeImport(), forbidImportOfEntry()],
  },
  build: {
    target: BUILD_TARGET,
    // A failed preload is remembered just as a failed import is.
    modulePreload: false,
    license: { fileName: 'third-party-licences.md' },
  },
});

/** The students' page of a class poll. Built apart, it shares no chunk with the explorer, and stays light. */
const join = (): UserConfig => ({
  base: './',
  publicDir: false,
  plugins: [react(), joinPage()],
  build: {
    target: BUILD_TARGET,
    emptyOutDir: false,
    modulePreload: false,
    rolldownOptions: { input: JOIN_PAGE },
  },
});

/** The whole page as one classic script, with its workers, styles, fonts and data inside. */
const portable = (): UserConfig => ({
  publicDir: false,
  plugins: [react(), portablePage()],
  define: {
    'process.env.NODE_ENV': '"production"',
    INLINED_DATA: `{${Object.keys(BUNDLED_NAMES)
      .map((id) => `${id}:${readFileSync(`public/data/${id}.json`, 'utf8')}`)
      .join()}}`,
  },
  worker: { format: 'iife' },
  build: {
    target: BUILD_TARGET,
    emptyOutDir: false,
    lib: { entry: 'src/main.tsx', formats: ['iife'], name: 'explorer', fileName: () => PORTABLE_SCRIPT },
  },
});

/** The parsers are bundled as lazy chunks, so the package has no dependencies to install. */
const library = (): UserConfig => ({
  publicDir: false,
  build: {
    outDir: 'lib',
    minify: false,
    license: { fileName: 'third-party-licences.md' },
    lib: { entry: { index: 'src/index.ts', cli: 'src/cli/main.ts' }, formats: ['es'] },
    rolldownOptions: { external: [/^node:/, ...builtinModules] },
  },
});

const BUILDS: Record<string, (() => UserConfig) | undefined> = { join, portable, library };

export default defineConfig(({ mode }) => (BUILDS[mode] ?? site)());
