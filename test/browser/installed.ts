import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// Without the settings that `npm test` hands down, which point at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

export function tarball(folder) {
  // A copy, since packing builds, and the other tests are being served from dist/.
  const copy = join(folder, 'copy');
  for (const path of ['dist', 'lib', 'README.md', 'LICENSE'])
    cpSync(path, join(copy, path), { recursive: true });
  writeFileSync(
    join(copy, 'package.json'),
    JSON.stringify({ ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: {} }),
  );
  return join(copy, run(copy, 'npm', 'pack', '--silent').trim());
}

/** Makes a new project in the folder, which depends on the package alone, and returns its path. */
export function install(folder, source) {
  const app = join(folder, 'app');
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  // This is npm 12's default, which the manual's flag must overcome.
  writeFileSync(join(app, '.npmrc'), 'allow-git=none');
  const [, flag] = /npm install (\S+) git\+/.exec(readFileSync('docs/library.md', 'utf8'));
  run(app, 'npm', 'install', flag, '--prefer-offline', '--no-audit', '--no-fund', source(folder));
  return app;
}
