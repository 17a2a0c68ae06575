import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serveFolder } from '../../src/cli/serve.ts';
import { install, run, tarball } from './installed.ts';
import { expect, figure, settled, test } from './support.ts';

let folder;
test.beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'install-'))));
test.afterEach(() => rmSync(folder, { recursive: true }));

function gitUrl() {
  const repository = join(folder, 'repository');
  for (const path of run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard')
    .trim()
    .split('\n')
    .filter(existsSync)) {
    cpSync(path, join(repository, path));
  }
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-m',
    'Snapshot',
  );
  return `git+${pathToFileURL(repository)}`;
}

for (const source of [tarball, gitUrl]) {
  test(`installed from its ${source.name}, the page and the library both run`, async ({ page }) => {
    test.setTimeout(600_000);
    const app = install(folder, source);
    expect(readdirSync(join(app, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'wavelet-ldp-explorer',
    ]);

    // The README's own script: in Node, under the type checker, and through a bundler.
    const [, script] = /```js\r?\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));
    for (const name of ['script.js', 'script.ts']) writeFileSync(join(app, name), script);
    const printed = run(app, 'node', 'script.js');
    expect(printed).toMatch(/^The cdf is off by at most 0\.0\d\d/);
    run(app, resolve('node_modules/.bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'script.ts');
    writeFileSync(
      join(app, 'index.html'),
      '<link rel="icon" href="data:,"><script type="module" src="script.js"></script>',
    );
    run(app, resolve('node_modules/.bin/vite'), 'build');
    const bundled = await serveFolder(join(app, 'dist'));
    const [message] = await Promise.all([page.waitForEvent('console'), page.goto(bundled.url)]);
    bundled.close();
    expect(message.text()).toBe(printed.split('\n')[0]);

    // The element: imported on a server, and under the type checker without React.
    const withElement = `import 'wavelet-ldp-explorer/element';
      export const figure = (): import('wavelet-ldp-explorer/element').WaveletLdpFigure => document.createElement('wavelet-ldp-figure');`;
    writeFileSync(join(app, 'element.ts'), withElement);
    run(app, resolve('node_modules/.bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'element.ts');
    run(app, 'node', '--input-type=module', '-e', "import 'wavelet-ldp-explorer/element'");

    expect(run(app, 'npx', '--no', '--', 'wavelet-ldp-explorer', '--help')).toContain('--port');
    const command = join(app, 'node_modules/.bin/wavelet-ldp-explorer');
    const server = spawn(command, ['--port', '0']);
    try {
      const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data'));
      await page.goto(`${url}#trials=2`);
      await settled(page);
      await expect(figure(page, 'cdf')).toContainText('off by $');
      for (const [value, complaint] of [
        [port, 'in use'],
        ['http', '--port must be a whole number'],
      ]) {
        expect(spawnSync(command, ['--port', value], { encoding: 'utf8' })).toMatchObject({
          status: 1,
          stderr: expect.stringContaining(complaint),
        });
      }
    } finally {
      server.kill();
    }
  });
}
