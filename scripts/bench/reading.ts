import { execFileSync } from 'node:child_process';
import { appendFileSync, createReadStream, mkdtempSync, openAsBlob, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import type * as Library from '../../src/index.ts';
import { seededRandom } from '../../src/ldp/random/generator.ts';
import { type Figure, race } from './timing.ts';

const BLOCK = 100_000;

function writeCsv(path: string, rows: number): string {
  const random = seededRandom(1);
  appendFileSync(path, 'id,vendor,fare,miles\n');
  for (let start = 0; start < rows; start += BLOCK) {
    const lines = Array.from(
      { length: BLOCK },
      (_, i) => `${start + i},cab ${i % 7},${(200 * random()).toFixed(2)},${(30 * random()).toFixed(1)}\n`,
    );
    appendFileSync(path, lines.join(''));
  }
  return path;
}

/** The peak memory of a fresh process that reads the file, in bytes. */
function peakMemory(path: string): number {
  const script = `const { readColumn } = await import(${JSON.stringify(pathToFileURL(resolve('lib/index.js')))});
    await readColumn(await (await import('node:fs')).openAsBlob(process.argv[1]), { column: 'fare' });
    console.log(String(process.resourceUsage().maxRSS));`;
  // A process starts with its parent's peak unless a shell forks it afresh.
  return (
    1024 *
    Number(
      execFileSync('sh', [
        '-c',
        '"$0" "$@"; exit $?',
        process.execPath,
        '--input-type=module',
        '-e',
        script,
        path,
      ]),
    )
  );
}

export async function benchReading({ readColumn }: typeof Library): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  try {
    const [small, large] = [1e6, 1e7].map((rows) => writeCsv(join(folder, `${rows}.csv`), rows));
    const read = (path: string) => async () => readColumn(await openAsBlob(path), { column: 'fare' });
    const barePass = (): Promise<unknown> =>
      new Promise((complete) =>
        Papa.parse(createReadStream(large, 'utf8'), { delimiter: ',', chunk: () => undefined, complete }),
      );
    const [million, tenMillion, bare] = await race([read(small), read(large), barePass], 3);
    return [
      [
        'a CSV of 10 million rows against 1 million',
        `${(tenMillion / 1000).toFixed(1)} s, ${(tenMillion / million).toFixed(1)} times as long`,
        '12',
      ],
      [
        'a CSV of 10 million rows against Papa Parse’s bare pass',
        `${(tenMillion / bare).toFixed(2)} times as long`,
        '1.5',
      ],
      [
        'peak memory for each further row',
        `${((peakMemory(large) - peakMemory(small)) / 9e6).toFixed(1)} bytes`,
        'about 8',
      ],
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
