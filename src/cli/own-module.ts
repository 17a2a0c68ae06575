import { access } from 'node:fs/promises';
import { parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { OwnMethod } from '../ldp/api/own-method.ts';
import type { Randomise } from '../ldp/audit/asking.ts';

/** Its functions may be passed on alone. */
export type LoadedMethod = Omit<OwnMethod, 'randomise'> & { randomise: Randomise };

type Exports = Partial<OwnMethod> & { default?: Partial<OwnMethod> };

export const isModule = (path: string): boolean => /\.[cm]?[jt]s$/i.test(path);

/** A module that exports `randomise`, and perhaps `estimate`. It runs with the user's rights, as any script of theirs does. */
export async function loadMethod(path: string): Promise<LoadedMethod> {
  await access(path).catch(({ code }: NodeJS.ErrnoException) => {
    throw new Error(`The module "${path}" cannot be opened (${code}).`);
  });
  const exported = (await import(/* @vite-ignore */ pathToFileURL(path).href).catch((error: unknown) => {
    throw new Error(`The module "${path}" cannot be loaded: ${String(error)}`);
  })) as Exports;
  const method = exported.randomise ? exported : exported.default;
  if (typeof method?.randomise !== 'function')
    throw new Error(
      `The module "${path}" must export a function randomise(x, epsilon, random), spelt with an s.`,
    );
  // The id seeds the trials, so it must not depend on the folder.
  return {
    id: parse(path).name,
    randomise: method.randomise.bind(method),
    estimate: method.estimate?.bind(method),
  };
}
