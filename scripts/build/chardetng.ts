import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { deflateRawSync } from 'node:zlib';
import type { Plugin } from 'vite';

const GLUE = 'chardetng-wasm/dist/chardetng_wasm_bg.js';
const WASM = 'chardetng-wasm/dist/chardetng_wasm_bg.wasm';
const WASM_IMPORT = "import * as wasm from './chardetng_wasm_bg.wasm';";

const fileOf = (specifier: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(specifier));

/**
 * The code of `#chardetng`. The package imports its WebAssembly as a module, which neither Node 20 nor a classic script
 * can do. So that import gives way to the bytes themselves, deflated to keep the offline file small, and a way to start them.
 */
export function chardetngCode(): string {
  const glue = fileOf(GLUE).toString();
  if (!glue.includes(WASM_IMPORT)) throw new Error(`${GLUE} no longer imports its WebAssembly as expected.`);
  const deflated = deflateRawSync(fileOf(WASM), { level: 9 }).toString('base64url');
  return `${glue.replace(WASM_IMPORT, 'let wasm;')}
    export const DEFLATED_WASM = '${deflated}';
    export async function instantiate(bytes) {
      const imports = { './chardetng_wasm_bg.js': { __wbindgen_throw } };
      wasm = (await WebAssembly.instantiate(bytes, imports)).instance.exports;
    }`;
}

export function chardetng(): Plugin {
  return {
    name: 'chardetng',
    enforce: 'pre',
    // The dev server would bundle the package ahead of time, without this plugin.
    config: () => ({ optimizeDeps: { exclude: ['#chardetng', 'chardetng-wasm'] } }),
    load: { filter: { id: new RegExp(GLUE) }, handler: chardetngCode },
  };
}
