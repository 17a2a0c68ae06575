// What `#chardetng` is when Node runs the source with no build, as in the tests.
import type * as Chardetng from '#chardetng';
import { chardetngCode } from './chardetng.ts';

const url = `data:text/javascript,${encodeURIComponent(chardetngCode())}`;

export const { DEFLATED_WASM, EncodingDetector, instantiate } = (await import(url)) as typeof Chardetng;
