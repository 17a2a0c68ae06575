// Writes the histograms in public/data from the packages that publish the raw values.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decompress } from 'fzstd';
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet';
import Papa from 'papaparse';
import { BUNDLED_NAMES, type BundledFile, type BundledId } from '../src/data/histogram/bundled.ts';
import { SECONDS_A_DAY } from '../src/data/units.ts';
import { population } from '../src/ldp/population.ts';

async function flightTimes(): Promise<number[]> {
  const rows = await parquetReadObjects({
    file: await asyncBufferFromFile('node_modules/vega-datasets/data/flights-3m.parquet'),
    columns: ['date'],
    compressors: { ZSTD: (bytes) => decompress(bytes) },
  });
  return rows.map(({ date }) => ((date as Date).getTime() / 1000) % SECONDS_A_DAY);
}

function diamondCarats(): number[] {
  const text = readFileSync('node_modules/@observablehq/sample-datasets/diamonds.csv', 'utf8');
  return Papa.parse<{ carat: string }>(text, { header: true, skipEmptyLines: true }).data.map(({ carat }) =>
    Number(carat),
  );
}

/** The named data frames of the R package AER, unpacked. Needs apt-get, dpkg-deb, bzip2 and xz, but not R. */
function aerFrames(...names: string[]): Buffer[] {
  const cwd = mkdtempSync(join(tmpdir(), 'aer-'));
  execFileSync('apt-get', ['download', 'r-cran-aer'], { cwd });
  execFileSync('dpkg-deb', ['-x', readdirSync(cwd)[0], '.'], { cwd });
  const files = names.map((name) => readFileSync(join(cwd, `usr/lib/R/site-library/AER/data/${name}.rda`)));
  rmSync(cwd, { recursive: true });
  return files.map((input) =>
    execFileSync({ 0x42: 'bzip2', 0x1f: 'gzip' }[input[0]] ?? 'xz', ['-dc'], { input, maxBuffer: 2 ** 26 }),
  );
}

/** The last column of plain numbers, neither factor nor text, that has the given type and length. */
function columnOf(saved: Buffer, type: 'integer' | 'double', length: number): number[] {
  // In R's XDR format a vector starts with its type and its length.
  const head = Buffer.alloc(8);
  head.writeInt32BE(type === 'integer' ? 13 : 14);
  head.writeInt32BE(length, 4);
  const start = saved.lastIndexOf(head) + head.length;
  if (start < head.length) throw new Error(`The data frame has no ${type} column of ${length} values.`);
  return Array.from({ length }, (_, i) =>
    type === 'integer' ? saved.readInt32BE(start + 4 * i) : saved.readDoubleBE(start + 8 * i),
  );
}

function write(id: BundledId, values: number[], about: Omit<BundledFile, 'name' | 'counts'>): void {
  const { counts, n, outside } = population(values, about.axis.domain);
  if (outside > 0) throw new Error(`${outside} values of ${id} lie outside its domain.`);
  const file: BundledFile = { name: BUNDLED_NAMES[id](), ...about, counts: [...counts] };
  writeFileSync(`public/data/${id}.json`, `${JSON.stringify(file)}\n`);
  console.log(`${id}: ${n} values`);
}

const [cps, fertility] = aerFrames('CPSSW8', 'Fertility');
write('earnings', columnOf(cps, 'double', 61_395), {
  axis: { label: 'Hourly earnings', domain: [0, 80], unit: { kind: 'number', prefix: '$' } },
  credit: 'US Current Population Survey, as prepared by Stock and Watson (2007).',
  source: 'CPSSW8 in the R package AER by Christian Kleiber and Achim Zeileis (Debian: r-cran-aer)',
});
write('flights', await flightTimes(), {
  axis: { label: 'Departure time', domain: [0, SECONDS_A_DAY], unit: { kind: 'clock' } },
  credit: 'US flights of 2001, from the Bureau of Transportation Statistics.',
  source: 'flights-3m.parquet in the npm package vega-datasets',
});
write('diamonds', diamondCarats(), {
  axis: { label: 'Weight in carats', domain: [0, 6], unit: { kind: 'number', suffix: ' ct' } },
  credit: 'The diamonds data of ggplot2, by Hadley Wickham.',
  source: 'diamonds.csv in the npm package @observablehq/sample-datasets',
});
write('work', columnOf(fertility, 'integer', 254_654), {
  axis: { label: 'Weeks worked in 1979', domain: [0, 52], unit: { kind: 'number', suffix: ' wk' } },
  credit: 'Mothers in the 1980 US Census, from Angrist and Evans (1998).',
  source:
    'work in Fertility, in the R package AER by Christian Kleiber and Achim Zeileis (Debian: r-cran-aer)',
});
