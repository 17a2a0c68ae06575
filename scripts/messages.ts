// Brings each language's PO file up to date with the code, and starts one for a new language.
import { TRANSLATED } from '../src/i18n/languages.ts';
import { pathOf, readPo, translationIn, writePo } from './messages/po.ts';
import { englishMessages } from './messages/sources.ts';

const sources = englishMessages();
for (const language of TRANSLATED) {
  const known = await readPo(language);
  await writePo(language, sources, known);
  const missing = [...sources.keys()].filter((id) => !translationIn(known, id)).length;
  console.log(`${pathOf(language)}: ${missing} of ${sources.size} messages are still to translate.`);
}
