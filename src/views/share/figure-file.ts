import { BUNDLED_NAMES, type BundledId, loadBundled } from '../../data/bundled.ts';
import { fetchOwnFile } from '../../data/fetch.ts';
import { activeCatalogue, activeLanguage } from '../../i18n/catalogue.ts';
import { type Language, LANGUAGES, TRANSLATED } from '../../i18n/languages.ts';
import { catalogueTag, loadCatalogue } from '../../i18n/load.ts';
import { t } from '../../i18n/translate.ts';
import { writeHash } from '../../state/link.ts';
import { SAVED_FIGURE_ID, type SavedFigure } from '../../state/saved-figure.ts';
import type { Settings } from '../../state/settings.ts';
import { isBundled, STAND_IN } from '../../state/use-histogram.ts';
import { settingsOfStep } from '../lesson/steps.ts';
import { escaped } from './snippet.ts';

/** The built-in sets that a reader of this figure can get to see. */
function setsIn(page: Settings): BundledId[] {
  const { data, hist, controls } = page.embed.includes('lesson') ? settingsOfStep(page).settings : page;
  if (controls.includes('data')) return Object.keys(BUNDLED_NAMES) as BundledId[];
  return isBundled(data) ? [data] : data === 'file' && !hist ? [STAND_IN] : [];
}

/** A script that runs a figure, and the policy that allows it. The offline file can fetch nothing, so it gives its own. */
async function codeTags({ embed }: Settings): Promise<string[]> {
  const template =
    embed.length === 0 ? 'wavelet-ldp-explorer.html' : embed.includes('lesson') ? 'step.html' : 'figure.html';
  const source = document.querySelector('script#code')
    ? document
    : new DOMParser().parseFromString(await (await fetchOwnFile(template)).text(), 'text/html');
  return ['meta[http-equiv]', 'script#code'].map((selector) => {
    const tag = source.querySelector(selector);
    if (!tag)
      throw new Error(t('This site’s {file} is not the one that was built with it.', { file: template }));
    return tag.outerHTML;
  });
}

async function tagOf(id: Language): Promise<string> {
  const catalogue = id === activeLanguage() ? activeCatalogue() : await loadCatalogue('site', id);
  if (!catalogue)
    throw new Error(t('The translation into {language} could not be loaded.', { language: LANGUAGES[id] }));
  return catalogueTag(id, catalogue);
}

/** One page that shows one figure, or the whole site if the settings name none, with nothing to fetch. */
export async function figureFile(settings: Settings, name: string, home: string): Promise<Blob> {
  const [policy, code] = await codeTags(settings);
  const { packHistogram } = await import('../../data/pack.ts');
  const files = await Promise.all(
    setsIn(settings).map(async (id) => {
      const set = await loadBundled(id);
      return [id, { name: set.name, credit: set.credit, packed: packHistogram(set) }] as const;
    }),
  );
  const lang = activeLanguage();
  // Only the whole site has a menu of languages.
  const languages = TRANSLATED.filter((id) => id === lang || settings.embed.length === 0);
  const catalogues = await Promise.all(languages.map(tagOf));
  const saved: SavedFigure = {
    hash: writeHash({ ...settings, lang }),
    home,
    data: Object.fromEntries(files),
  };
  const page = `<!doctype html>
<html lang="${lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${policy}
<title>${escaped(name)}</title>
<link rel="icon" href="data:,">
</head>
<body>
<noscript>${escaped(t('This figure computes in your browser, so it needs JavaScript.'))}</noscript>
<script type="application/json" id="${SAVED_FIGURE_ID}">${JSON.stringify(saved).replaceAll('<', '\\u003c')}</script>
${catalogues.join('\n')}
${code}
</body>
</html>
`;
  return new Blob([page], { type: 'text/html' });
}
