import { type CompiledMessage, compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { TAG } from '../../src/i18n/marks.ts';
import { GLOSSARY } from '../../src/ui/text/glossary.ts';
import type { Use } from './find.ts';

const BUILT_IN_TAGS = ['b', 'i', 'sub', 'sup', ...Object.keys(GLOSSARY)];

type Plural = [name: string, type: 'plural', forms: Record<string, CompiledMessage | undefined>];

const formsOf = ([, , forms]: Plural): [string, CompiledMessage][] =>
  Object.entries(forms).filter((pair): pair is [string, CompiledMessage] => Array.isArray(pair[1]));

const isPlural = (token: CompiledMessage[number]): token is Plural => token[1] === 'plural';

function valuesIn(tokens: CompiledMessage, isNested = false): string[] {
  return tokens.flatMap((token) => {
    if (typeof token === 'string') return [];
    if (token.length === 1) return [token[0]];
    if (!isPlural(token) || isNested)
      throw new Error('only {name} and plurals that are not nested are allowed');
    return [token[0], ...formsOf(token).flatMap(([, form]) => valuesIn(form, true))];
  });
}

function tagsIn(message: string): string[] {
  const open: string[] = [];
  const tags = [...message.matchAll(TAG)].map(([, closes, name]) => {
    if (!closes) open.push(name);
    else if (open.pop() !== name) throw new Error(`</${name}> closes nothing`);
    return name;
  });
  if (open.length > 0) throw new Error(`<${open[0]}> is not closed`);
  return tags;
}

const slotsIn = (message: string): Set<string> =>
  new Set([
    ...valuesIn(compileMessageOrThrow(message)).map((name) => `{${name}}`),
    ...tagsIn(message).map((name) => `<${name}>`),
  ]);

function caught(find: () => string[]): string[] {
  try {
    return find();
  } catch (error) {
    return [(error as Error).message];
  }
}

/** What is wrong with a message as the code uses it. */
export const faultsOfUse = ({ message, isEarly, ...use }: Use): string[] =>
  caught(() => {
    const slots = slotsIn(message);
    const names = use.names ?? valuesIn(compileMessageOrThrow(message));
    const given = [
      ...names.map((name) => `{${name}}`),
      ...[...names, ...BUILT_IN_TAGS].map((name) => `<${name}>`),
    ];
    return [
      ...(isEarly ? ['it is outside any function, so it needs msg'] : []),
      ...[...slots].filter((slot) => !given.includes(slot)).map((slot) => `nothing is given for ${slot}`),
      ...names
        .filter((name) => !slots.has(`{${name}}`) && !slots.has(`<${name}>`))
        .map((name) => `${name} is not used`),
    ];
  });

/** What is wrong with a translation. */
export const faultsOfTranslation = (english: string, translation: string, language: string): string[] =>
  caught(() => {
    if (!translation.trim()) return ['it is not translated'];
    const wanted = slotsIn(english);
    const found = slotsIn(translation);
    const allowed: string[] = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
    const plurals = compileMessageOrThrow(translation).filter(isPlural);
    const counted = compileMessageOrThrow(english)
      .filter(isPlural)
      .map(([name]) => name);
    return [
      ...[...wanted].filter((slot) => !found.has(slot)).map((slot) => `it lacks ${slot}`),
      ...[...found].filter((slot) => !wanted.has(slot)).map((slot) => `the English has no ${slot}`),
      ...plurals.flatMap((plural) => {
        const forms = formsOf(plural).map(([form]) => form);
        return [
          // Any other value may be a number that is already written out.
          ...(counted.includes(plural[0]) ? [] : [`the English does not count {${plural[0]}}`]),
          ...(forms.includes('other') ? [] : ['a plural lacks “other”']),
          ...forms
            .filter((form) => !/^\d/.test(form) && !allowed.includes(form))
            .map((form) => `${language} has no plural “${form}”`),
        ];
      }),
    ];
  });
