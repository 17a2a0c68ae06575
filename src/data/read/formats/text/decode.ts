import { t } from '../../../../i18n/translate.ts';
import { checkLineLength, checkSize, explained, KEEP_LESS, READ_LIMITS } from '../../limits.ts';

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

// eslint-disable-next-line no-control-regex -- a terminal's colour codes start with this control character
const COLOUR_CODES = /\x1b\[[\d;]*m/g;

/** The same text, with every line ending as \n and no byte-order mark. */
export function tidied(chunks: Chunks<string>): Chunks<string> {
  return async function* () {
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
    for await (const { content, progress } of chunks()) yield { content: tidy(content), progress };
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
