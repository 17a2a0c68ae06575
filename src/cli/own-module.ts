import { access } from 'node:fs/promises';
import { parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Randomise } from '../ldp/audit/asking.ts';

/** An own method whose functions may be passed on alone. */
export interface LoadedMethod {
  id: string;
  randomise: Randomise;
  estimate?: (reports: unknown[], epsilon: number) => ArrayLike<number>;
}

type Exports = Partial<LoadedMethod> & { default?: Partial<LoadedMethod> };

export const isModule = (path: string): boolean => /\.[cm]?[jt]s$/i.test(path);

/** The user's own error, with the line that threw it. */
const explaining =
  <Given extends unknown[], Result>(name: string, call: (...given: Given) => Result) =>
  (...given: Given): Result => {
    try {
      return call(...given);
    } catch (error) {
      const line = error instanceof Error ? /\n +at .*/.exec(error.stack ?? '')?.[0] : undefined;
      throw new Error(`The module's ${name} failed. ${String(error)}${line ?? ''}`, { cause: error });
    }
  };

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
  const { randomise, estimate } = method;
  if (estimate !== undefined && typeof estimate !== 'function')
    throw new Error(`The module "${path}" exports an estimate that is not a function.`);
  return {
    // The id seeds the trials, so it must not depend on the folder.
    id: parse(path).name,
    randomise: explaining('randomise', randomise.bind(method)),
    estimate: estimate && explaining('estimate', estimate.bind(method)),
  };
}
