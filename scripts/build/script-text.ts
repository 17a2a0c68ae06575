import { createHash } from 'node:crypto';
import { build, type Plugin, type Rolldown } from 'vite';
import { BUILD_TARGET } from './browsers.ts';

const SUFFIX = '?script';

/** A file and all that it imports, as one classic script that declares its exports under `name`. */
export async function compileScript(entry: string, name = 'script'): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    build: { target: BUILD_TARGET, write: false, lib: { entry, formats: ['iife'], name } },
  })) as Rolldown.RolldownOutput[];
  return output[0].code;
}

/** How a Content-Security-Policy names an inline script. */
export const hashSource = (code: string): string =>
  `'sha256-${createHash('sha256').update(code).digest('base64')}'`;

/** `import { text, hash } from './file.ts?script'` gives the compiled file, for the Lab's sandbox, which can load nothing. */
export function scriptTexts(): Plugin {
  return {
    name: 'script-texts',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return undefined;
      const text = await compileScript(id.slice(0, -SUFFIX.length));
      return `export const text = ${JSON.stringify(text)}; export const hash = ${JSON.stringify(hashSource(text))};`;
    },
  };
}
