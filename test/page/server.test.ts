import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serveFolder } from '../../src/cli/serve.ts';

const TEXT = '0123456789'.repeat(100);
let folder;
let server;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'served-'));
  for (const name of ['index.html', 'gone.txt']) writeFileSync(join(folder, name), TEXT);
  writeFileSync(join(folder, 'empty.txt'), '');
  server = await serveFolder(folder);
});

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

async function get(path, range) {
  const headers = range ? { range } : {};
  const response = await fetch(server.url + path, { headers, signal: AbortSignal.timeout(10_000) });
  return [response.status, await response.text()];
}

test.each([
  'bytes=500-100',
  'bytes=-5',
  'bytes=0-0',
  'bytes=1-2,5-9',
  'bytes=a-b',
  `bytes=${'9'.repeat(30)}-`,
])('the range %s gets the whole file', async (range) => expect(await get('', range)).toEqual([200, TEXT]));

test('a plain range is honoured, and one past the end is refused', async () => {
  expect(await get('', 'bytes=2-4')).toEqual([206, '234']);
  expect((await get('', 'bytes=5000-'))[0]).toBe(416);
  expect((await get('empty.txt', 'bytes=0-'))[0]).toBe(416);
});

test('a bad path or a file that has gone ends only its own request', async () => {
  expect((await get('%E0%A4%A'))[0]).toBe(404);
  rmSync(join(folder, 'gone.txt'));
  await expect(get('gone.txt')).rejects.toThrow('fetch failed');
  expect(await get('')).toEqual([200, TEXT]);
});
