import { preferredLanguage } from '../i18n/languages.ts';
import type { KeyTexts } from './messages.ts';

/** The element's own attribute, and those that HTML gives to every element. */
const NOT_A_KEY = /^(src|id|class|style|slot|part|role|dir|hidden|inert|tabindex|on.*|.*[^a-z].*)$/;

const DEFAULT_FIGURE = 'cdf';

/** The link keys that the named attributes stand for. The explorer checks their values, and ignores unknown ones. */
export function keyTextsOf(element: Element, names: string[]): KeyTexts {
  const texts: KeyTexts = {};
  for (const name of names.filter((one) => !NOT_A_KEY.test(one)))
    texts[name === 'j' ? 'J' : name] = element.getAttribute(name);
  if ('embed' in texts) texts.embed ||= DEFAULT_FIGURE;
  // It is HTML's own attribute too, so “zh-CN” is understood, and a language that the page lacks is no fault.
  if (typeof texts.lang === 'string') texts.lang = preferredLanguage([texts.lang]);
  if (texts.fit === '') texts.fit = '1';
  return texts;
}

export function hashOf(texts: KeyTexts): string {
  const given = Object.entries(texts).filter((pair): pair is [string, string] => pair[1] !== null);
  return `#${new URLSearchParams({ v: '1', ...Object.fromEntries(given) }).toString()}`;
}
