import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { fromBase64Url, toBase64Url } from '../../data/base64url.ts';

/** In bytes. A short link could otherwise unpack to more than the memory holds. */
const LONGEST_CODE = 2 ** 17;

/** Code as text for a link: UTF-8, deflated, in base64url. */
export const packCode = (code: string): string => toBase64Url(deflateSync(strToU8(code), { level: 9 }));

/** Nothing if the text is damaged or too long. */
export function unpackCode(packed: string): string | undefined {
  try {
    const bytes = inflateSync(fromBase64Url(packed), { out: new Uint8Array(LONGEST_CODE) });
    // The editor knows one kind of line break, and a line's number must mean the same to it and to the browser.
    return bytes.length < LONGEST_CODE ? strFromU8(bytes).replace(/\r\n?|[\u2028\u2029]/g, '\n') : undefined;
  } catch {
    return undefined;
  }
}
