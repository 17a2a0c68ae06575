// Builds the site and the library side by side, unless both are up to date.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compress } from './build/compress.ts';

const STAMP = 'node_modules/.built';
/** The output is among them, so that a partial or edited build counts as stale. */
const FOLDERS = ['src', 'public', 'scripts/build', 'scripts/messages', 'dist', 'lib'];
const ROOT_FILES = /\.html$|^(package.*|tsconfig.*)\.json$|^vite\.config\.ts$/;

function fingerprint(): string {
  const paths = [
    ...readdirSync('.').filter((name) => ROOT_FILES.test(name)),
    ...FOLDERS.filter(existsSync).flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
    ),
  ];
  const hash = createHash('sha256').update(process.env.PUBLIC_URL ?? '');
  for (const path of paths.sort()) if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== fingerprint()) {
  const ends = await Promise.all(
    ['build:site', 'build:lib'].map((script) =>
      once(spawn(`npm run --silent ${script}`, { shell: true, stdio: 'inherit' }), 'exit'),
    ),
  );
  if (ends.every(([code]) => code === 0)) {
    compress('dist');
    writeFileSync(STAMP, fingerprint());
  } else process.exitCode = 1;
}
