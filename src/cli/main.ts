#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { EVERY_NETWORK, LOOPBACK, serveWithInbox } from './serve.ts';
import { tell } from './tell.ts';

const DEFAULT_PORT = 4173;

const HELP = `Usage: wavelet-ldp-explorer [--port <number>] [--host [address]]
       wavelet-ldp-explorer sweep [options]
       wavelet-ldp-explorer audit <module or CSV> --eps <number> [options]

Serves the Wavelet LDP Explorer, and an inbox for a class poll's codes, until you press Ctrl+C.

  -p, --port <number>  the port, or 0 for any free one (default: ${DEFAULT_PORT})
      --host [address] let other devices in, as a class poll's phones need: on every
                       network, or at one address (default: this computer only)
  -h, --help           show this text

\`sweep\` measures the methods' errors and prints them as CSV. See \`sweep --help\`.
\`audit\` looks for a leak in your own randomiser. See \`audit --help\`.`;

const NOT_THIS_COMPUTER =
  '--host must be an address or a name of this computer. Give --host alone for all of them.';
const CAUSES: Record<string, string | undefined> = {
  EADDRINUSE: 'That port is in use. Choose another with --port.',
  EADDRNOTAVAIL: NOT_THIS_COMPUTER,
  ENOTFOUND: NOT_THIS_COMPUTER,
  EAI_AGAIN: NOT_THIS_COMPUTER,
};

/** `parseArgs` has no option whose value may be left out. */
const withHostFilledIn = (args: string[]): string[] =>
  args.map((arg, i) =>
    arg === '--host' && (args[i + 1] ?? '-').startsWith('-') ? `--host=${EVERY_NETWORK}` : arg,
  );

async function main(): Promise<void> {
  const args = process.argv.slice(2);
  if (args[0] === 'sweep') return (await import('./sweep.ts')).sweep(args.slice(1));
  if (args[0] === 'audit') return (await import('./audit.ts')).audit(args.slice(1));
  const { values } = parseArgs({
    args: withHostFilledIn(args),
    options: {
      port: { type: 'string', short: 'p' },
      host: { type: 'string', default: LOOPBACK },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(HELP);
  const port = values.port ?? String(DEFAULT_PORT);
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new Error(`--port must be a whole number from 0 to 65535, but it is "${port}".`);
  // Node would take an empty host for every network.
  if (values.host === '') throw new Error(NOT_THIS_COMPUTER);
  // This file is built to lib/, beside dist/.
  const { url, shared } = await serveWithInbox(
    fileURLToPath(new URL(/* @vite-ignore */ '../dist', import.meta.url)),
    Number(port),
    values.host,
  );
  console.log(`The Wavelet LDP Explorer is at ${url}`);
  const [likeliest, ...others] = shared;
  if (likeliest) console.log(`Phones in the room can most likely load it from ${likeliest}`);
  if (others.length > 0) console.log(`If they cannot, try ${others.join(' or ')}`);
  if (values.host !== LOOPBACK && shared.length === 0) console.log('No other device can reach it there.');
  // PowerShell drops the `--` of `npm start -- --host`, and npm then takes the flag for a setting of its own.
  if (values.host === LOOPBACK && process.env.npm_config_host)
    tell('npm did not pass --host on, so phones cannot connect. In a checkout, run `npm run host`.');
}

// Whoever reads standard error may leave early, as `head` does. A sweep's table is still wanted.
process.stderr.on('error', () => {});

main().catch(({ code, message }: NodeJS.ErrnoException) => {
  tell(CAUSES[code ?? ''] ?? `${message}\nRun with --help for the options.`);
  process.exitCode = 1;
});
