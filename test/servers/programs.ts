import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect } from '@playwright/test';
import { pathOf } from '../../scripts/support/programs.ts';
import { listen } from '../../src/cli/serve.ts';

const [NGINX, NTFY] = ['nginx', 'ntfy'].map((name) => `node_modules/.cache/${name}`);

const nginxPath = () =>
  pathOf({
    title: 'nginx',
    names: ['nginx'],
    variable: 'NGINX_PATH',
    packages: [],
    source: 'Debian has it',
    // Unpacked, because installing it would start a server on every network.
    elsewhere: {
      path: resolve(NGINX, 'usr/sbin/nginx'),
      command: `mkdir -p ${NGINX} && cd ${NGINX} && (apt-get -qq download nginx || (apt-get -qq update && apt-get -qq download nginx)) && dpkg -x nginx_*.deb .`,
    },
  });

const ntfyPath = () =>
  pathOf({
    title: 'ntfy',
    names: ['ntfy'],
    variable: 'NTFY_PATH',
    packages: [],
    source: 'conda-forge has it; with micromamba on PATH, the tests fetch it',
    elsewhere: {
      path: resolve(NTFY, 'bin/ntfy'),
      command: `micromamba create -y -q -p ./${NTFY} --override-channels -c conda-forge ntfy`,
    },
  });

/** Gets what is missing before any test's clock starts. */
export default function install() {
  const missing = [nginxPath, ntfyPath].flatMap((find) => {
    try {
      find();
      return [];
    } catch ({ message }) {
      return message;
    }
  });
  if (missing.length > 0)
    throw new Error(['These tests need nginx and ntfy. `npm test` needs neither.', ...missing].join('\n'));
}

/** Runs a server on a free port of loopback, with a folder and a configuration file of its own. */
async function run(path, setUp) {
  const free = await listen(() => {});
  free.close();
  const { host, hostname, port } = new URL(free.url);
  const folder = mkdtempSync(join(tmpdir(), 'server-'));
  const file = join(folder, 'config.yml');
  const [configuration, args] = setUp({ host, folder, file });
  writeFileSync(file, configuration);
  const child = spawn(path, args, { stdio: 'ignore' });
  const exit = once(child, 'exit');
  // A request would use up one of the few that ntfy allows.
  await expect(async () => {
    const socket = connect(Number(port), hostname);
    await once(socket, 'connect');
    socket.destroy();
  }).toPass({ timeout: 30_000 });
  return {
    url: free.url,
    async close() {
      child.kill();
      await exit;
      rmSync(folder, { recursive: true });
    },
  };
}

/** With a bare `proxy_pass`. The other lines only keep its files out of the system's folders. */
export const runNginx = (upstream, path = '/') =>
  run(nginxPath(), ({ host, folder, file }) => [
    `daemon off; master_process off; pid ${folder}/pid; events {}
    http {
      access_log off;
      ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${folder};`).join(' ')}
      server { listen ${host}; location ${path} { proxy_pass ${upstream}; } }
    }`,
    ['-c', file, '-e', 'stderr'],
  ]);

/** The empty configuration keeps out this machine's, which could name an upstream server. */
export const runNtfy = (access) =>
  run(ntfyPath(), ({ host, folder, file }) => [
    '',
    [
      ...['serve', '--config', file, '--listen-http', host],
      ...(access ? ['--auth-file', join(folder, 'users.db'), '--auth-default-access', access] : []),
    ],
  ]);
