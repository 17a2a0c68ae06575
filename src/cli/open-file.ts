import { openAsBlob } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';

/** `name` is the argument that gave the path, and `allowed` what it may be. */
export async function openFile(path: string, name: string, allowed: string): Promise<Blob> {
  const kind = await stat(path).catch(({ code }: NodeJS.ErrnoException) => {
    throw new Error(`${name} must be ${allowed}, but "${path}" cannot be opened (${code}).`);
  });
  if (kind.isDirectory()) throw new Error(`${name} must be a file, but "${path}" is a folder.`);
  // A pipe has no size, and can be read only once.
  return kind.isFile() ? openAsBlob(path) : new Blob([await readFile(path)]);
}
