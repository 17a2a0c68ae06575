import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../../../shared/', import.meta.url));

/** Reference material that is kept beside the checkout, not in it. */
export const hasShared = existsSync(`${folder}reference`);
export const NO_SHARED = 'the reference folder ../shared is absent';

export const sharedPath = (path) => folder + path;
export const readShared = (path) => readFileSync(sharedPath(path), 'utf8');

export function readSharedTable(path) {
  const [names, ...rows] = readShared(path)
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(names.map((name, i) => [name, row[i]])));
}
