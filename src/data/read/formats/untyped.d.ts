// The package's index compiles WebAssembly as it loads, which a browser may forbid. These files of it do not.
declare module 'hyparquet-compressors/src/brotli.js' {
  export { decompressBrotli } from 'hyparquet-compressors';
}
declare module 'hyparquet-compressors/src/gzip.js' {
  export { gunzip } from 'hyparquet-compressors';
}
declare module 'hyparquet-compressors/src/lz4.js' {
  export { decompressLz4, decompressLz4Raw } from 'hyparquet-compressors';
}

declare module 'saxen' {
  type Decode = (text: string) => string;
  export class Parser {
    on(
      event: 'openTag',
      handle: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): void;
    on(event: 'closeTag' | 'cdata', handle: (text: string) => void): void;
    on(event: 'text', handle: (text: string, decode: Decode) => void): void;
    write(xml: string): void;
    end(): void;
  }
}

// scripts/build/chardetng.ts makes this module, and `imports` in package.json leads to it.
declare module '#chardetng' {
  export { EncodingDetector } from 'chardetng-wasm';
  /** In base64url. */
  export const DEFLATED_WASM: string;
  export function instantiate(wasm: Uint8Array): Promise<void>;
}
