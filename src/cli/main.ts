#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { serveFolder } from './serve.ts';

const DEFAULT_PORT = 4173;

const HELP = `Usage: wavelet-ldp-explorer [--port <number>]

Serves the Wavelet LDP Explorer to this computer only, until you press Ctrl+C.

  -p, --port <number>  the port, or 0 for any free one (default: ${DEFAULT_PORT})
  -h, --help           show this text`;

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: { port: { type: 'string', short: 'p' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return console.log(HELP);
  const port = values.port ?? String(DEFAULT_PORT);
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new Error(`--port must be a whole number from 0 to 65535, but it is "${port}".`);
  // This file is built to lib/, beside dist/.
  const { url } = await serveFolder(
    fileURLToPath(new URL(/* @vite-ignore */ '../dist', import.meta.url)),
    Number(port),
  );
  console.log(`The Wavelet LDP Explorer is at ${url}`);
}

main().catch(({ code, message }: NodeJS.ErrnoException) => {
  console.error(
    code === 'EADDRINUSE'
      ? 'That port is in use. Choose another with --port.'
      : `${message}\nRun with --help for the options.`,
  );
  process.exitCode = 1;
});
