import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { normalizePath, type Plugin, type Rolldown, type UserConfig } from 'vite';
import { asComment, NOTICES_FILE } from '../../src/data/notices.ts';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
const HEADING = '\n\n## ';

/** What a package has compiled into it, and does not credit. */
const COMPILED_IN: Record<string, string | undefined> = {
  'chardetng-wasm':
    'It holds the Rust crates chardetng and encoding_rs, by Henri Sivonen and the Mozilla Foundation, under the same licence.',
};

const folderOf = (path: string): string | undefined =>
  /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(normalizePath(path).replace('\0', ''))?.[0];

/** Indented, so that Markdown shows it as it is. */
const quoted = (path: string): string =>
  readFileSync(path, 'utf8')
    .trim()
    .replace(/\r/g, '')
    .replace(/^(?=.)/gm, '    ');

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  ) as Manifest;
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  if (!license && files.length === 0) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  const owner = typeof author === 'object' ? author.name : author;
  const texts = files.map((file) => quoted(join(folder, file)));
  return [
    `${name} ${version}${license ? ` (${license})` : ''}`,
    ...(texts.length > 0
      ? texts
      : [`The package has no licence file.${owner ? ` Its author is ${owner}.` : ''}`]),
    COMPILED_IN[name],
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** A file that carries its licences inside gives each text once. */
function withoutRepeats(notices: string[]): string[] {
  const parts = notices.map((notice) => notice.split(/\n\n(.*)/s));
  return parts.map(([heading, text], i) => {
    const first = parts.findIndex(([, other]) => other === text);
    return first === i ? notices[i] : `${heading}\n\nThe same text as for ${parts[first][0]}.`;
  });
}

/** A style sheet's imports and fonts are no modules, so a bundle does not list them. */
function filesOfSheet(path: string): string[] {
  const named = readFileSync(path, 'utf8').matchAll(/(?:@import |url\()['"]?([@.\w][^'"():]*)['")]/g);
  return [...named].flatMap(([, name]) => {
    const file = name.startsWith('.') ? join(dirname(path), name) : join('node_modules', name);
    return file.endsWith('.css') ? [file, ...filesOfSheet(file)] : [file];
  });
}

const sourcesOf = (bundle: Rolldown.OutputBundle): string[] =>
  Object.values(bundle)
    .flatMap((file) => (file.type === 'chunk' ? Object.entries(file.modules) : []))
    .flatMap(([id, { renderedLength }]) =>
      id.endsWith('.css') ? [id, ...filesOfSheet(id)] : renderedLength > 0 ? [id] : [],
    );

/**
 * Gives the licences of all that a build bundles, its workers and fonts too, which Vite's own list misses. They go in a
 * `file`, beside those of an earlier build into the same folder, or in a `comment` at the top of a script.
 */
export function withNotices(form: 'file' | 'comment'): UserConfig {
  const folders = new Set<string>();
  let earlier = '';
  const collector = (): Plugin => ({
    name: 'collect-notices',
    // Before a chunk that holds only styles is dropped.
    enforce: 'pre',
    generateBundle(_, bundle) {
      for (const folder of sourcesOf(bundle).map(folderOf)) if (folder) folders.add(folder);
    },
  });
  const writer: Plugin = {
    name: 'write-notices',
    configResolved({ build }) {
      if (form === 'file' && build.emptyOutDir === false) earlier = join(build.outDir, NOTICES_FILE);
    },
    generateBundle(_, bundle) {
      const known = existsSync(earlier)
        ? readFileSync(earlier, 'utf8').trimEnd().split(HEADING).slice(1)
        : [];
      const notices = [...new Set([...known, ...[...folders].map(noticeOf)])].sort();
      const text = [
        `# Licences\n\nWavelet LDP Explorer:\n\n${quoted('LICENSE')}\n\nIt includes the following packages.`,
        ...(form === 'file' ? notices : withoutRepeats(notices)),
      ].join(HEADING);
      if (form === 'file') this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: `${text}\n` });
      else
        for (const file of Object.values(bundle))
          if (file.type === 'chunk') file.code = asComment(text) + file.code;
    },
  };
  return { plugins: [collector(), writer], worker: { plugins: () => [collector()] } };
}
