import { fetchOwnFile } from '../../data/fetch.ts';
import { activeLanguage } from '../../i18n/catalogue.ts';
import { t } from '../../i18n/translate.ts';
import { writeHash } from '../../settings/link.ts';
import { SAVED_FIGURE_ID, type SavedFigure } from '../../state/saved-figure.ts';
import type { Settings } from '../../settings/settings.ts';
import { escaped } from './snippet.ts';

/** A script that runs any figure, the policy that allows it, and its translations. The offline file gives its own. */
async function builtTags({ embed }: Settings): Promise<string[]> {
  const template = embed.length === 0 ? 'wavelet-ldp-explorer.html' : 'figure.html';
  const source = document.querySelector('script#code')
    ? document
    : new DOMParser().parseFromString(await (await fetchOwnFile(template)).text(), 'text/html');
  return ['meta[http-equiv]', 'script[id^="messages-"]', 'script#code'].map((selector) => {
    const tags = Array.from(source.querySelectorAll(selector), (tag) => tag.outerHTML);
    if (tags.length === 0)
      throw new Error(t('This site’s {file} is not the one that was built with it.', { file: template }));
    return tags.join('\n');
  });
}

/** One page with nothing to fetch. It opens on these settings: a figure, or the whole site if they name none. */
export async function figureFile(settings: Settings, name: string, home: string): Promise<Blob> {
  const [policy, catalogues, code] = await builtTags(settings);
  const lang = activeLanguage();
  const saved: SavedFigure = { hash: writeHash({ ...settings, lang }), home };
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
${catalogues}
${code}
</body>
</html>
`;
  return new Blob([page], { type: 'text/html' });
}
