import { Parser } from 'saxen';

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefixes, which writers choose freely. */
export interface XmlVisitor {
  open?: (name: string, attributes: () => Attributes) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

const PIECE_BYTES = 2 ** 18;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Goes through a document in pieces, so that it is never one text in memory. Throws if it is not well formed. */
export function visitXml(bytes: Uint8Array | undefined, { open, text, close }: XmlVisitor): void {
  if (!bytes) return;
  const parser = new Parser();
  parser.on('openTag', (name, attributes, decode) =>
    open?.(localName(name), () => {
      const written = attributes();
      const local = {} as Attributes;
      for (const key in written) local[localName(key)] ??= decode(written[key]);
      return local;
    }),
  );
  parser.on('closeTag', (name) => close?.(localName(name)));
  parser.on('text', (content, decode) => text?.(decode(content)));
  parser.on('cdata', (content) => text?.(content));
  const decoder = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8');
  for (let start = 0; start < bytes.length; start += PIECE_BYTES)
    parser.write(decoder.decode(bytes.subarray(start, start + PIECE_BYTES), { stream: true }));
  parser.end();
}

/** The attributes of every element of one name, perhaps only those inside another. */
export function elementsOf(bytes: Uint8Array | undefined, wanted: string, inside?: string): Attributes[] {
  const found: Attributes[] = [];
  let isInside = inside === undefined;
  visitXml(bytes, {
    open(name, attributes) {
      if (name === wanted && isInside) found.push(attributes());
      isInside ||= name === inside;
    },
    close: (name) => void (isInside &&= name !== inside),
  });
  return found;
}
