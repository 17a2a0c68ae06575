import { msg } from '../../../../i18n/translate.ts';
import { ReadError } from '../../limits.ts';
import { elementsOf } from './xml.ts';

const BAD_PART = msg(
  'The workbook is damaged: its part “{name}” is missing or incomplete. Download it again, or save it again as .xlsx or CSV.',
);

export const badPart = (name: string): ReadError => new ReadError(BAD_PART({ name }));

/** One spelling for a part's name. Writers differ in letter case, slashes, escapes and steps such as “../”. */
const partKey = (name: string): string =>
  new URL(`file:///${name.toLowerCase()}`).pathname.replace(/^\/+/, '').toLowerCase();

/** A link from one part to another. */
export interface Relationship {
  id?: string;
  /** The last word of its type, which is alike in strict and transitional workbooks. */
  kind?: string;
  /** The other part's name, from the top of the zip. */
  target: string;
}

/** The files inside a workbook, each unpacked when it is asked for. */
export class Parts {
  private readonly entries: Map<string, string>;

  constructor(
    entries: string[],
    private readonly unpack: (entry: string) => Uint8Array,
  ) {
    this.entries = new Map(entries.map((entry) => [partKey(entry), entry]));
  }

  has(name: string): boolean {
    return this.entries.has(partKey(name));
  }

  optional(name: string): Uint8Array | undefined {
    const entry = this.entries.get(partKey(name));
    return entry === undefined ? undefined : this.unpack(entry);
  }

  required(name: string): Uint8Array {
    const part = this.optional(name);
    if (!part) throw badPart(name);
    return part;
  }

  /** The links from a part, or with no name, from the zip itself. */
  relationshipsOf(name = ''): Relationship[] {
    const folder = name.replace(/[^/\\]*$/, '');
    const links = elementsOf(
      this.optional(`${folder}_rels/${name.slice(folder.length)}.rels`),
      'Relationship',
    );
    return links.map(({ Id, Type, Target = '' }) => ({
      id: Id,
      kind: Type?.split('/').at(-1),
      target: /^[/\\]/.test(Target) ? Target.slice(1) : folder + Target,
    }));
  }
}
