import { ReadingSession } from '../../src/data/read/session.ts';
import { readColumn } from '../../src/index.ts';

export const read = (content, options) => readColumn(new File([content], 'data'), options);
export const valuesOf = async (content, options) => [...(await read(content, options)).values];
export const column = (...cells) => `name;x\n${cells.map((cell) => `a;${cell}\n`).join('')}`;
export const warningsOf = async (content, options) => (await read(content, options)).warnings.join('\n');

/** What the page is told of a column, by default the one that it opens on. */
export async function summaryOf(content, wanted?, choices = {}) {
  const session = new ReadingSession();
  const { suggested, columns } = await session.open(new Blob([content]), {});
  const index = wanted ? columns.findIndex(({ name }) => name === wanted) : suggested;
  return { ...(await session.read(index, choices, () => undefined)), name: columns[index].name };
}

const tables = new Map();

/** Node only decodes, so each character is looked up among all one- and two-byte sequences. */
export function encoded(text, encoding) {
  if (!tables.has(encoding)) {
    const decoder = new TextDecoder(encoding);
    const bytesOf = new Map();
    for (let code = 0xffff; code >= 0; code--) {
      const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
      bytesOf.set(decoder.decode(Uint8Array.from(bytes)), bytes);
    }
    tables.set(encoding, bytesOf);
  }
  return Buffer.from([...text].flatMap((character) => tables.get(encoding).get(character)));
}
