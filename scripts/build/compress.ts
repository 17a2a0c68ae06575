import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

/** What the site's pages load. The one-file pages are left out: they are downloads, and would swell the package. */
const LOADED = /^(assets|messages|data)[/\\].*\.(js|css|json)$|^(index|join|listen)\.html$/;

/** Writes the .gz files that the command serves. On plain http, browsers accept no better compression. */
export function compress(folder: string): void {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const path = join(folder, name);
    if (LOADED.test(name)) writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
  }
}
