import { unzipSync } from 'fflate';
import { READ_LIMITS } from '../limits.ts';
import { type Packed, unzipWithin } from './unzip.ts';

export interface Entry {
  /** As the archive spells it. */
  name: string;
  /** The same with slashes, since some programs on Windows write backslashes. */
  path: string;
  /** Unpacked, in bytes. */
  size: number;
}

/** A zip starts with its first entry's header, and ends with a directory that has a record for each entry. */
const FIRST_HEADER = { flagsOffset: 6 };
/** The signature is the bytes of “PK\1\2”, in their order. */
const DIRECTORY_RECORD = { signature: 0x504b0102, flagsOffset: 8, leastBytes: 46 };
const ENCRYPTED_FLAG = 1;

/** A zip in memory, whose entries are unpacked only when they are asked for. It throws if the zip is damaged. */
export class Archive {
  readonly entries: Entry[] = [];
  private unpackedBytes = 0;

  constructor(private readonly bytes: Uint8Array) {
    // The library lists entries only by offering each to a filter.
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        this.entries.push({ name, path: name.replaceAll('\\', '/'), size: originalSize });
        return false;
      },
    });
  }

  /** Whether any entry is encrypted. The library does not say, so this searches from the end for each entry's record. */
  get isLocked(): boolean {
    const { bytes } = this;
    const isEncrypted = (flagsAt: number): boolean => (bytes[flagsAt] & ENCRYPTED_FLAG) !== 0;
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    let recordsLeft = this.entries.length;
    for (let at = bytes.length - DIRECTORY_RECORD.leastBytes; at >= 0 && recordsLeft > 0; at--) {
      if (view.getUint32(at) !== DIRECTORY_RECORD.signature) continue;
      if (isEncrypted(at + DIRECTORY_RECORD.flagsOffset)) return true;
      recordsLeft--;
    }
    // This still answers if the records were not all found.
    return isEncrypted(FIRST_HEADER.flagsOffset);
  }

  /** The limit is on all entries together. Past it, the message names `what` is too large, and gives the `advice`. */
  unpack(name: string, what: Packed, advice: string): Uint8Array<ArrayBuffer> {
    const allowance = { limit: READ_LIMITS.unzippedBytes, unpacked: this.unpackedBytes, what, advice };
    const content = unzipWithin(this.bytes, (other) => other === name, allowance)[name];
    this.unpackedBytes += content.length;
    return content;
  }
}
