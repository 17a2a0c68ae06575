/** The code pages on offer, under the labels that `TextDecoder` knows. */
export const ENCODINGS = {
  'utf-8': 'UTF-8',
  'windows-1252': 'Western',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'koi8-r': 'Cyrillic, KOI8',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-874': 'Thai',
  macintosh: 'Western, old Mac',
  shift_jis: 'Japanese, Shift JIS',
  'euc-jp': 'Japanese, EUC',
  gb18030: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  'euc-kr': 'Korean',
};
export type Encoding = keyof typeof ENCODINGS;

/** The detector's other names for those, or for pages that they hold. */
const SAME_AS: Record<string, Encoding | undefined> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
};

function decodes(bytes: Uint8Array, encoding: string): boolean {
  try {
    // As a stream, since the bytes may end inside a character.
    new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** The code page of a file's first bytes; nothing for UTF-8. */
export async function detectEncoding(head: Uint8Array): Promise<Encoding | undefined> {
  if (decodes(head, 'utf-8')) return undefined;
  const isHigh = (byte = 0): boolean => byte >= 0x80;
  const high = head.filter(isHigh).length;
  const besideHigh = head.filter(
    (byte, i) => isHigh(byte) && (isHigh(head[i - 1]) || isHigh(head[i + 1])),
  ).length;
  const words = Array.from(head, (byte) => String.fromCharCode(byte))
    .join('')
    .split(/[^a-z\x80-\xff]+/i);
  const hasLatinWords = words.filter((word) => /[\x80-\xff]/.test(word)).join('').length > 2 * high;
  // Accents are too few to tell Latin code pages apart. A file may also be UTF-8 but for a few bytes.
  if (
    hasLatinWords ||
    besideHigh < high / 2 ||
    new TextDecoder().decode(head).split('\ufffd').length < high / 4
  )
    return 'windows-1252';
  const { analyse } = await import('chardet');
  // Digits would drown the few letters that a table has.
  const letters = head.filter((byte, i) => byte >= 0x40 || isHigh(head[i - 1]));
  const guesses = analyse(letters).map(({ name }) => SAME_AS[name.toLowerCase()] ?? name.toLowerCase());
  return guesses.find((name): name is Encoding => name in ENCODINGS && decodes(head, name)) ?? 'windows-1252';
}
