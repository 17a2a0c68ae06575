import { createRequire } from 'node:module';
import type { BrowserName, CompatData, Identifier } from '@mdn/browser-compat-data';
import { type ESTree, parseSync, Visitor } from 'vite';
import { OLDEST_BROWSERS } from '../build/browsers.ts';

const { api, css, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data') as CompatData;

/** Whether MDN's tables say that one of the oldest supported browsers lacks the feature. */
function isTooNew(feature: Identifier | undefined): boolean {
  const support = feature?.__compat?.support;
  if (!support) return false;
  return Object.entries(OLDEST_BROWSERS).some(([browser, oldest]) =>
    [support[browser as BrowserName] ?? []]
      .flat()
      .every(
        ({ version_added: added, flags, prefix, alternative_name: otherName }) =>
          !added ||
          flags ||
          prefix ||
          otherName ||
          parseFloat(added.replace('≤', '')) > Number(oldest) ||
          added === 'preview',
      ),
  );
}

const childrenOf = (feature: Identifier): [string, Identifier][] =>
  Object.entries(feature).filter(([name]) => name !== '__compat') as [string, Identifier][];

/** A name alone does not tell whose member it is, so it counts only if it is too new wherever it occurs. */
function namesTooNewEverywhere(features: [string, Identifier][]): Set<string> {
  const usable = new Set(features.filter(([, feature]) => !isTooNew(feature)).map(([name]) => name));
  return new Set(features.map(([name]) => name).filter((name) => !usable.has(name)));
}

/** A name of two letters, such as WebNN's `ML`, is the minifier's. */
const GLOBALS = new Map(
  [...childrenOf(api), ...childrenOf(javascript.builtins)].filter(([name]) => name.length > 2),
);
/** Rarer interfaces have methods such as `format` and `estimate`, which any library may have too. */
const EVERYDAY =
  /^((Typed)?Array(Buffer)?|String|Map|Set|Iterator|Blob|(HTML)?Element|Document|Response|ReadableStream)$/;
const NEW_METHODS = namesTooNewEverywhere(
  [...GLOBALS].flatMap(([owner, members]) =>
    childrenOf(members).filter(([, member]) => EVERYDAY.test(owner) || !isTooNew(member)),
  ),
);
const descendantsOf = (feature: Identifier): [string, Identifier][] =>
  childrenOf(feature).flatMap((child) => [child, ...descendantsOf(child[1])]);
const NEW_CSS_FUNCTIONS = namesTooNewEverywhere([...descendantsOf(css.types), ...childrenOf(css.selectors)]);

const LOOKBEHIND = /\(\?<[=!]/;
const MEDIA_RANGE = /\((?:(?:width|height) ?[<>]|[\d.]+\w* ?[<>]=? ?(?:width|height))/;

/** What a built script uses that one of the oldest supported browsers lacks. */
export function tooNewInScript(code: string): string[] {
  const found = new Set<string>();
  const checkText = (text: string): void => {
    if (LOOKBEHIND.test(text)) found.add('regex lookbehind');
    if (MEDIA_RANGE.test(text)) found.add('media range');
  };
  const checkGlobal = (node: ESTree.Node): void => {
    if (node.type === 'Identifier' && isTooNew(GLOBALS.get(node.name))) found.add(node.name);
  };
  new Visitor({
    // The bundler turns a regular expression that is too new into a string, which fails only when it runs.
    Literal: (node) => checkText(node.raw ?? ''),
    TemplateElement: (node) => checkText(node.value.raw),
    NewExpression: ({ callee }) => checkGlobal(callee),
    CallExpression({ callee }) {
      checkGlobal(callee);
      if (callee.type !== 'MemberExpression' || callee.computed) return;
      if (NEW_METHODS.has(callee.property.name)) found.add(`.${callee.property.name}()`);
    },
    MemberExpression({ object, property, computed }) {
      checkGlobal(object);
      if (computed || object.type !== 'Identifier' || property.type !== 'Identifier') return;
      const owner = GLOBALS.get(object.name === 'navigator' ? 'Navigator' : object.name);
      if (isTooNew(owner?.[`${property.name}_static`] ?? owner?.[property.name]))
        found.add(`${object.name}.${property.name}`);
    },
  }).visit(parseSync('built.js', code).program);
  return [...found];
}

/** The same for a built style sheet. */
export function tooNewInStyles(code: string): string[] {
  const namesLike = (pattern: RegExp): string[] => [...code.matchAll(pattern)].map(([, name]) => name);
  const found = [
    ...(MEDIA_RANGE.test(code) ? ['media range'] : []),
    ...namesLike(/[{;]\s*([a-z][a-z-]*):/g).filter((name) => isTooNew(css.properties[name])),
    ...namesLike(/@([a-z-]+)/g).filter((name) => isTooNew(css['at-rules'][name])),
    ...namesLike(/:([a-z][a-z-]*)(?=[^{};]*\{)/g).filter((name) => isTooNew(css.selectors[name])),
    ...namesLike(/([a-z-]+)\(/g).filter((name) => NEW_CSS_FUNCTIONS.has(name)),
  ];
  return [...new Set(found)];
}
