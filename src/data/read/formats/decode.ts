import { t } from '../../../i18n/translate.ts';
import { checkLineLength, checkSize, explained, KEEP_LESS, READ_LIMITS, ReadError } from '../limits.ts';

export interface Chunk<Content> {
  content: Content;
  progress: number;
}

export type Chunks<Content> = () => AsyncGenerator<Chunk<Content>>;

/** Small enough that a chunk's text and rows die young, which costs the garbage collector least. */
export const CHUNK_BYTES = 2 ** 15;
/** Each read from the file has a fixed cost, so it fetches many chunks at once. */
const CHUNKS_A_READ = 32;

export function bytesOf(file: Blob, chunkBytes: number): Chunks<Uint8Array> {
  return async function* () {
    for (let start = 0; start < file.size; start += CHUNKS_A_READ * chunkBytes) {
      const bytes = new Uint8Array(await file.slice(start, start + CHUNKS_A_READ * chunkBytes).arrayBuffer());
      for (let end = 0; end < bytes.length;) {
        const content = bytes.subarray(end, (end = Math.min(bytes.length, end + chunkBytes)));
        yield { content, progress: (start + end) / file.size };
      }
    }
  };
}

/** Deflate can pack a thousand to one, so packed chunks are small. */
const PACKED_CHUNK_BYTES = 2 ** 14;

export function gunzippedBytesOf(file: Blob): Chunks<Uint8Array> {
  return async function* () {
    let start = 0;
    const packed = new ReadableStream<Uint8Array<ArrayBuffer>>({
      async pull(controller) {
        if (start >= file.size) return controller.close();
        const chunk = file.slice(start, (start += PACKED_CHUNK_BYTES));
        controller.enqueue(new Uint8Array(await chunk.arrayBuffer()));
      },
    });
    const unpacker =
      typeof DecompressionStream === 'undefined'
        ? (await import('./gunzip.ts')).gunzipStream()
        : new DecompressionStream('gzip');
    const reader = packed.pipeThrough<Uint8Array>(unpacker).getReader();
    const damaged = (): string =>
      t('The gzip file is damaged, cut short or in several parts. Unpack it, or download it again.');
    try {
      for (let unpacked = 0; ;) {
        const { done, value } = await explained(damaged, () => reader.read());
        if (done) return;
        checkSize((unpacked += value.length), READ_LIMITS.fileBytes, 'Unpacked, the file', KEEP_LESS());
        yield { content: value, progress: Math.min(1, start / file.size) };
      }
    } finally {
      // A damaged stream has already thrown above, and cancelling it only repeats that.
      reader.cancel().catch(() => undefined);
    }
  };
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

export async function firstBytes(chunks: Chunks<Uint8Array>, size: number): Promise<Uint8Array> {
  let head: Uint8Array = new Uint8Array();
  for await (const { content } of chunks()) if ((head = joined(head, content)).length >= size) break;
  return head.subarray(0, size);
}

type Decode = (bytes: Uint8Array, isLast: boolean) => string;

/** Where an unfinished UTF-8 character starts at the end of the bytes; else their length. */
function wholeCharactersEnd(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (byte >= 0xc0)
      return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** UTF-8 where it is valid, else Windows-1252. Decided chunk by chunk, since the first “£” may come late. */
function eightBitDecoder(): Decode {
  const lenient = new TextDecoder('utf-8', { ignoreBOM: true });
  const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const legacy = new TextDecoder('windows-1252');
  let carried: Uint8Array = new Uint8Array();
  return (next, isLast) => {
    const bytes = joined(carried, next);
    const end = isLast ? bytes.length : wholeCharactersEnd(bytes);
    carried = bytes.slice(end);
    // The strict decoder is several times slower in Node, and needed only if the lenient one replaced something.
    const text = lenient.decode(bytes.subarray(0, end));
    try {
      return text.includes('\ufffd') ? strict.decode(bytes.subarray(0, end)) : text;
    } catch {
      // Without `stream`, some versions of Node decode this code page as Latin-1 and lose the euro sign.
      return legacy.decode(bytes.subarray(0, end), { stream: true });
    }
  };
}

export function utf16Of(head: Uint8Array): string | undefined {
  const mark = (head[0] << 8) | head[1];
  if ((mark === 0xfffe && head[2] === 0 && head[3] === 0) || (mark === 0 && head[2] === 0xfe))
    throw new ReadError(t('The text is encoded as UTF-32. Save it as UTF-8.'));
  const isMostlyZero = (parity: number): boolean =>
    head.filter((byte, i) => i % 2 === parity && byte === 0).length > head.length / 4;
  if (mark === 0xfffe) return 'utf-16le';
  return mark === 0xfeff || isMostlyZero(0) ? 'utf-16be' : isMostlyZero(1) ? 'utf-16le' : undefined;
}

function decoderFor(label: string | undefined): Decode {
  if (!label) return eightBitDecoder();
  const decoder = new TextDecoder(label);
  return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast });
}

// eslint-disable-next-line no-control-regex -- a terminal's colour codes start with this control character
const COLOUR_CODES = /\x1b\[[\d;]*m/g;

/** The file's text in pieces, with every line ending as \n and no byte-order mark. */
export function textOfBytes(chunks: Chunks<Uint8Array>, head: Uint8Array, encoding?: string): Chunks<string> {
  return async function* () {
    const decode = decoderFor(encoding ?? utf16Of(head));
    let endedWithReturn = false;
    const tidy = (text: string): string => {
      if (text === '') return text;
      const rest = endedWithReturn && text[0] === '\n' ? text.slice(1) : text;
      endedWithReturn = text.endsWith('\r');
      // Files that were joined have byte-order marks in the middle; DOS files end with Ctrl-Z.
      return (rest.includes('\x1b') ? rest.replace(COLOUR_CODES, '') : rest)
        .replaceAll('\r\n', '\n')
        .replaceAll('\r', '\n')
        .replaceAll('\ufeff', '')
        .replaceAll('\x1a', '');
    };
    for await (const { content, progress } of chunks())
      yield { content: tidy(decode(content, false)), progress };
    yield { content: tidy(decode(new Uint8Array(), true)), progress: 1 };
  };
}

/** Recuts text so that every piece ends with a line break. */
export function wholeLines(chunks: Chunks<string>): Chunks<string> {
  return async function* () {
    let unfinished = '';
    for await (const { content, progress } of chunks()) {
      const end = content.lastIndexOf('\n') + 1;
      if (end > 0) yield { content: unfinished + content.slice(0, end), progress };
      unfinished = end > 0 ? content.slice(end) : unfinished + content;
      checkLineLength(unfinished.length);
    }
    if (unfinished) yield { content: `${unfinished}\n`, progress: 1 };
  };
}

/** At least `length` characters from the start, or all there are. */
export async function firstText(chunks: Chunks<string>, length: number): Promise<string> {
  let text = '';
  for await (const { content } of chunks()) if ((text += content).length >= length) break;
  return text;
}

/** A stray control character is no sign of it. */
export function looksBinary(start: string): boolean {
  const controls = [...start].filter((character) => character < ' ' && !'\t\n\f\v'.includes(character));
  return controls.length > 1 + start.length / 100;
}
