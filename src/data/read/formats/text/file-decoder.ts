import { msg, t } from '../../../../i18n/translate.ts';
import { ReadError } from '../../limits.ts';
import { type Chunks, firstBytes } from './decode.ts';
import { type Encoding, ENCODINGS } from './encodings.ts';

/** How much is looked at to choose an encoding, from where the file stops being ASCII. */
const SAMPLE_BYTES = 2 ** 16;
const HEAD_BYTES = 2 ** 12;
/** In UTF-16, each digit and separator comes with a zero byte. */
const UTF16_DIGITS = /(?:[\d.,;\t\n]\0){3}/;
const REPLACEMENT = '\ufffd';

const GUESSED = msg(
  'The text was taken to be {encoding} ({label}). If names look wrong, choose another encoding.',
);
const UNREADABLE = msg(
  'Some characters cannot be read as {encoding} ({label}), and show as “�”. Check the encoding.',
);

async function markedEncoding(bytes: Chunks<Uint8Array>): Promise<Encoding | undefined> {
  const head = String.fromCharCode(...(await firstBytes(bytes, HEAD_BYTES)));
  if (head.startsWith('\xff\xfe\0\0') || head.startsWith('\0\0\xfe\xff'))
    throw new ReadError(t('The text is encoded as UTF-32. Save it as UTF-8.'));
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
  if (head.startsWith('\xef\xbb\xbf')) return 'utf-8';
  // The detector does not know UTF-16, and programs written for a release may rely on reading it with no mark.
  const start = head.search(UTF16_DIGITS);
  if (start < 0) return undefined;
  return start % 2 === 0 ? 'utf-16le' : 'utf-16be';
}

const UTF8 = new TextDecoder();

/** The text of bytes that are all ASCII. Decoding finds that out faster than a look at each byte. */
function asciiOf(bytes: Uint8Array): string | undefined {
  const text = UTF8.decode(bytes);
  return text.length === bytes.length && !text.includes(REPLACEMENT) ? text : undefined;
}

/** The bytes from the first chunk that is not all ASCII. */
function pastAscii(bytes: Chunks<Uint8Array>): Chunks<Uint8Array> {
  return async function* () {
    let isPast = false;
    for await (const chunk of bytes()) {
      isPast ||= asciiOf(chunk.content) === undefined;
      if (isPast) yield chunk;
    }
  };
}

function isUtf8(sample: Uint8Array): boolean {
  try {
    // A full sample may end inside a character.
    new TextDecoder('utf-8', { fatal: true }).decode(sample, { stream: sample.length === SAMPLE_BYTES });
    return true;
  } catch {
    return false;
  }
}

/**
 * Turns a file's bytes into text. The encoding is the one given, or that of the byte-order mark, or UTF-8 if the bytes are
 * valid so, or else the detector's guess. ASCII is alike in all the others, so the choice waits until the file leaves it.
 */
export class FileDecoder {
  private isGuessed = false;
  private hasUnreadable = false;

  constructor(
    private readonly readBytes: Chunks<Uint8Array>,
    /** Unknown while all that has been read is ASCII. */
    public encoding?: Encoding,
  ) {}

  /** The text in pieces, from its start each time. */
  async *text(): ReturnType<Chunks<string>> {
    this.encoding ??= await markedEncoding(this.readBytes);
    let decoder = this.encoding && new TextDecoder(this.encoding);
    for await (const { content, progress } of this.readBytes()) {
      const ascii = decoder ? undefined : asciiOf(content);
      if (ascii !== undefined) {
        yield { content: ascii, progress };
        continue;
      }
      decoder ??= new TextDecoder((this.encoding ??= await this.unmarkedEncoding()));
      yield { content: this.noted(decoder.decode(content, { stream: true })), progress };
    }
    yield { content: this.noted(decoder?.decode() ?? ''), progress: 1 };
  }

  /** What may be wrong with the text that has been read so far. */
  warnings(): string[] {
    const label = this.encoding;
    if (!label) return [];
    const names = { encoding: ENCODINGS[label](), label };
    if (this.hasUnreadable) return [UNREADABLE(names)];
    // A notice for every “£” or “é” would teach people to skip notices.
    return this.isGuessed && label !== 'windows-1252' ? [GUESSED(names)] : [];
  }

  private async unmarkedEncoding(): Promise<Encoding> {
    const sample = await firstBytes(pastAscii(this.readBytes), SAMPLE_BYTES);
    if (isUtf8(sample)) return 'utf-8';
    this.isGuessed = true;
    return (await import('./detector.ts')).detectEncoding(sample);
  }

  private noted(text: string): string {
    this.hasUnreadable ||= text.includes(REPLACEMENT);
    return text;
  }
}
