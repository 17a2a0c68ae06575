import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { packDataset, unpackDataset } from '../../src/data/packed.ts';
import { readChanges, readHash, writeChanges, writeHash } from '../../src/state/link.ts';
import { DEFAULTS, SETTING_KEYS } from '../../src/state/settings.ts';
import { toCsv } from '../../src/ui/export/csv.ts';
import { snippetOf } from '../../src/views/share/snippet.ts';
import { spikyPeople } from '../support/people.ts';

/** A version 1 link with no key at its default. Every later version must still read it. */
const EVERY_KEY = readFileSync('test/fixtures/link-v1.txt', 'utf8').trim();

test('a link with every key is read whole and written back the same', () => {
  const { settings, problems } = readHash(EVERY_KEY);
  expect(problems).toEqual([]);
  expect(SETTING_KEYS.filter((key) => String(settings[key]) === String(DEFAULTS[key]))).toEqual([]);
  expect(writeHash(settings)).toBe(EVERY_KEY);
});

test('keys left out have their defaults, and unknown ones are ignored', () => {
  expect(readHash('#eps=2&future=1&__proto__=x')).toEqual({
    settings: { ...DEFAULTS, eps: 2 },
    problems: [],
  });
  expect(writeHash(DEFAULTS)).toBe('#v=1&view=explore&data=earnings&n=100000&eps=1&J=auto&seed=1');
});

test.each([
  'eps=0',
  'eps=abc',
  'eps=',
  'n=1.5',
  'n=1e10',
  'J=13',
  'view=x',
  'data=constructor',
  'methods=wavelet,x',
  'range=0.5,0.2',
  'drawn=1,2',
  'step=11',
  'hist=<b>',
])('%s falls back to its default, with a notice that names it', (pair) => {
  const { settings, problems } = readHash(`#seed=7&${pair}`);
  expect(settings).toEqual({ ...DEFAULTS, seed: 7 });
  expect(problems).toEqual([expect.stringContaining(`${pair.split('=')[0]} must be`)]);
});

test('an unknown version is named, and so is a bad value among a lesson’s changes', () => {
  expect(readHash('#v=9&eps=3')).toMatchObject({
    settings: { eps: 3 },
    problems: [expect.stringContaining('v=“9”')],
  });
  expect(readHash('#try=eps:99').problems).toEqual([expect.stringContaining('eps must be')]);
});

test('a lesson’s changes are only what differs from its start', () => {
  const start = { ...DEFAULTS, eps: 2 };
  const changed = { ...start, eps: 1, range: [0.1, 0.2] };
  expect(writeChanges(changed, start)).toBe('eps:1;range:0.1,0.2');
  expect(readChanges('eps:1;range:0.1,0.2', start)).toEqual(changed);
});

test('a histogram packs without its file’s name, travels only with data=file, and is checked', () => {
  const dataset = {
    name: 'secret.csv',
    credit: '',
    counts: spikyPeople(1e9).counts,
    axis: { label: 'Coût', domain: [-1, 5], unit: { kind: 'clock' } },
  };
  const hist = packDataset(dataset);
  expect(unpackDataset(readHash(writeHash({ ...DEFAULTS, data: 'file', hist })).settings.hist)).toMatchObject(
    { name: 'Coût', axis: dataset.axis, counts: dataset.counts },
  );
  expect(writeHash({ ...DEFAULTS, hist })).not.toContain('hist');
  const negative = packDataset({ ...dataset, counts: dataset.counts.with(0, -1) });
  for (const damaged of [
    hist.slice(0, 500),
    negative,
    deflateSync(Buffer.alloc(1e7)).subarray(2).toString('base64url'),
  ]) {
    expect(() => unpackDataset(damaged)).toThrow();
  }
});

test('text stays text in a CSV and in a snippet', () => {
  expect(
    toCsv({
      columns: ['=1+1', 'a,"b"'],
      rows: [
        [-2, ' @cmd\nx'],
        [NaN, '+1'],
      ],
    }),
  ).toBe('\ufeff"\'=1+1","a,""b"""\r\n-2,"\' @cmd\nx"\r\n,"\'+1"\r\n');
  expect(
    snippetOf({
      site: 'https://example.org/a/',
      hash: '#v=1&n=2',
      title: '"><b>',
      height: 9,
      fitsHeight: false,
    }),
  ).toContain('src="https://example.org/a/#v=1&amp;n=2" title="&quot;&gt;&lt;b&gt;" loading="lazy"');
});

test('the manual lists every key', () => {
  const manual = readFileSync('docs/links.md', 'utf8');
  expect(SETTING_KEYS.filter((key) => !manual.includes(`\`${key}\``))).toEqual([]);
});
