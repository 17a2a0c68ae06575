import { readFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import react from '@vitejs/plugin-react';
import { defineConfig, mergeConfig, type UserConfig } from 'vite';
import { BUILD_TARGET } from './scripts/build/browsers.ts';
import { fetchBeforeImport, forbidImportOfEntry, splitFromEntry } from './scripts/build/chunks.ts';
import { catalogues, cataloguesVersion, catalogueTags, parseMessages } from './scripts/build/messages.ts';
import {
  pollPages,
  OFFLINE_FILE,
  oneFilePage,
  PORTABLE_SCRIPT,
  sitePage,
  socialCard,
} from './scripts/build/pages.ts';
import { BUNDLED_NAMES } from './src/data/bundled.ts';
import { LISTEN_PAGE } from './src/poll/shared/routes.ts';
import { JOIN_PAGE } from './src/poll/shared/link.ts';

const site = (): UserConfig => ({
  base: './',
  plugins: [react(), catalogues('site'), sitePage(), socialCard(), fetchBeforeImport()],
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

/** The students' page of a class poll, and the page that listens to its inbox. Built apart from the explorer, they stay light. */
const join = (): UserConfig => ({
  base: './',
  publicDir: false,
  plugins: [react(), catalogues('join'), pollPages()],
  build: {
    target: BUILD_TARGET,
    emptyOutDir: false,
    modulePreload: false,
    rolldownOptions: { input: [JOIN_PAGE, LISTEN_PAGE] },
  },
});

/** One classic script, added to what is in dist/. */
const script = (entry: string, fileName: string): UserConfig => ({
  publicDir: false,
  define: { 'process.env.NODE_ENV': '"production"' },
  worker: { format: 'iife' },
  build: {
    target: BUILD_TARGET,
    emptyOutDir: false,
    lib: { entry, formats: ['iife'], name: 'waveletLdp', fileName: () => fileName },
  },
});

/** The whole page, with its workers, styles, fonts and data inside. */
const portable = (): UserConfig =>
  mergeConfig(script('src/main.tsx', PORTABLE_SCRIPT), {
    plugins: [react(), oneFilePage(OFFLINE_FILE, { keepsScript: true, tags: catalogueTags })],
    define: {
      INLINED_DATA: `{${Object.keys(BUNDLED_NAMES)
        .map((id) => `${id}:${readFileSync(`public/data/${id}.json`, 'utf8')}`)
        .join()}}`,
    },
  });

/** The code of “Download this figure”. */
const figureFile = (kind: 'figure' | 'step'): UserConfig =>
  mergeConfig(script('src/figure-main.ts', 'figure.js'), {
    plugins: [react(), oneFilePage(`${kind}.html`, { keepsScript: false })],
    define: { 'import.meta.env.FIGURE_FILE': JSON.stringify(kind) },
  });

const element = (): UserConfig => script('src/element/script.ts', 'element.js');

/** The parsers are bundled as lazy chunks, so the package has no dependencies to install. */
const library = (): UserConfig => ({
  publicDir: false,
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    outDir: 'lib',
    minify: false,
    license: { fileName: 'third-party-licences.md' },
    lib: {
      entry: { index: 'src/index.ts', element: 'src/element/index.ts', cli: 'src/cli/main.ts' },
      formats: ['es'],
    },
    rolldownOptions: { external: [/^node:/, ...builtinModules] },
  },
});

const BUILDS: Record<string, (() => UserConfig) | undefined> = {
  join,
  portable,
  figure: () => figureFile('figure'),
  step: () => figureFile('step'),
  element,
  library,
};

export default defineConfig(({ mode }) =>
  mergeConfig((BUILDS[mode] ?? site)(), {
    plugins: [parseMessages()],
    worker: { plugins: () => [parseMessages()] },
    define: { CATALOGUES_VERSION: JSON.stringify(cataloguesVersion()) },
  }),
);
