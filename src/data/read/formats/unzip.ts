import { unzipSync } from 'fflate';
import { checkSize } from '../limits.ts';

export type Packed = 'the file' | 'the workbook' | 'the table';

interface Allowance {
  limit: number;
  /** How much of the limit earlier calls have used. */
  unpacked?: number;
  what: Packed;
  advice: string;
}

/** A zip's wanted entries. It is refused as soon as their stated sizes pass the limit, before that one is unpacked. */
export function unzipWithin(
  bytes: Uint8Array,
  isWanted: (name: string) => boolean,
  { limit, unpacked = 0, what, advice }: Allowance,
): Record<string, Uint8Array<ArrayBuffer>> {
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!isWanted(name)) return false;
      checkSize((unpacked += originalSize), limit, `Unpacked, ${what}`, advice);
      return true;
    },
  });
}
