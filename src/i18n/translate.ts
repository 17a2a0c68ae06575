import type { CompiledMessage } from '@lingui/message-utils/compileMessage';
import { activeCatalogue, activeLanguage, keyOf, pluralOf } from './catalogue.ts';
import { markTags } from './marks.ts';
import { exactly, formatWith } from './numbers.ts';
import { parsed } from './parse.ts';

export type Values = Record<string, string | number>;

/** A message that is looked up when it is shown, since a table is made before any language is chosen. */
export type Text = () => string;

function translated(english: CompiledMessage, context?: string): CompiledMessage {
  return activeLanguage() === 'en' ? english : (activeCatalogue()[keyOf(english, context)] ?? english);
}

type Forms = Record<string, CompiledMessage | string | undefined>;

/** Chooses the plurals, in which # is the count, and leaves `{name}` for each value. */
function withSlots(tokens: CompiledMessage, values: Values, count?: number): string {
  const texts = tokens.map((token) => {
    if (typeof token === 'string')
      return token === '#' && count !== undefined ? formatWith(count, {}) : token;
    if (token[1] !== 'plural') return `{${token[0]}}`;
    const forms = token[2] as Forms;
    const own = Number(values[token[0]]);
    const form = forms[own] ?? forms[pluralOf(own)] ?? forms.other ?? '';
    return withSlots(typeof form === 'string' ? [form] : form, values, own);
  });
  return texts.join('');
}

/**
 * A message in the page's language. It must be a literal in ICU syntax, such as `{n, plural, one {# run} other {#
 * runs}} at ε = {eps}`. A `context` tells translators which sense of a short message is meant.
 */
export function t(message: string, values: Values = {}, context?: string): string {
  const tokens = translated(parsed(message), context);
  if (tokens.length === 1 && typeof tokens[0] === 'string') return markTags(tokens[0]);
  return markTags(withSlots(tokens, values)).replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = values[name];
    return typeof value === 'number' ? exactly(value) : value;
  });
}

/** The names in a message's braces, without the forms of its plurals. */
type Names<Message> = Message extends `${string}{${infer Inside}}${infer Rest}`
  ? | (Inside extends `${infer Counted}, plural,${string}`
        ? Counted
        : Exclude<Inside, `#${string}` | `${string} ${string}`>)
    | Names<Rest>
  : never;
type Given<Message> = [Names<Message>] extends [never] ? [] : [Record<Names<Message>, string | number>];

/** The type checker sees to it that the call gives each value. */
export const msg =
  <Message extends string>(message: Message, context?: string) =>
  (...[values]: Given<Message>): string =>
    t(message, values, context);

/** For the texts of the methods' table and the bundled data, which know nothing of languages. */
export const lookUp = (english: string): string => t(english);

/** Whole sentences in a row. A full-width stop, as in Chinese, has its own space. */
export const sentences = (...all: (string | false | undefined)[]): string =>
  all
    .filter((one) => typeof one === 'string' && one !== '')
    .reduce<string>((text, next) => text + (/(^|[。？！][”）]?)$/.test(text) ? '' : ' ') + next, '');
